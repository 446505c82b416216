package dev.docgen.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read-only JSON object or Lua table. Lua cannot tell an empty list from an empty map, nor does
 * anyone mind a string where a list of one is meant, so neither does this.
 */
public final class Table {
  public static final Table EMPTY = new Table(Map.of());

  private final Map<?, ?> values;

  private Table(Map<?, ?> values) {
    this.values = values;
  }

  /** Wraps a map with string keys; anything else gives the empty table. */
  public static Table of(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? new Table(map) : EMPTY;
  }

  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      map.put(entry.getKey().toString(), entry.getValue());
    }
    return map;
  }

  public List<String> keys() {
    List<String> keys = new ArrayList<>(values.size());
    for (Object key : values.keySet()) {
      keys.add(key.toString());
    }
    return keys;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public boolean has(String key) {
    return values.get(key) != null;
  }

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  /** Returns a string, or the empty one. */
  public String string(String key) {
    return string(key, "");
  }

  public String string(String key, String otherwise) {
    return values.get(key) instanceof String value ? value : otherwise;
  }

  public boolean flag(String key, boolean otherwise) {
    return values.get(key) instanceof Boolean value ? value : otherwise;
  }

  public int integer(String key, int otherwise) {
    return values.get(key) instanceof Number value ? value.intValue() : otherwise;
  }

  public Table table(String key) {
    return of(values.get(key));
  }

  public List<?> list(String key) {
    return asList(values.get(key));
  }

  /** Returns a list as it is, and any other value as a list of one. */
  public static List<?> asList(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    return value == null || (value instanceof Map<?, ?> map && map.isEmpty())
        ? List.of()
        : List.of(value);
  }

  public List<String> strings(String key) {
    List<String> strings = new ArrayList<>();
    for (Object value : list(key)) {
      strings.add(String.valueOf(value));
    }
    return strings;
  }

  public List<Table> tables(String key) {
    List<Table> tables = new ArrayList<>();
    for (Object value : list(key)) {
      tables.add(of(value));
    }
    return tables;
  }

  public Table with(String key, Object value) {
    Map<String, Object> map = toMap();
    map.put(key, value instanceof Table table ? table.values : value);
    return new Table(map);
  }

  public Table without(Collection<String> keys) {
    Map<String, Object> map = toMap();
    keys.forEach(map::remove);
    return new Table(map);
  }

  /** Lays {@code stronger} over this table: maps merge key by key, and other values replace. */
  public Table merge(Table stronger) {
    if (stronger.isEmpty()) {
      return this;
    }
    Map<String, Object> map = toMap();
    for (Map.Entry<String, Object> entry : stronger.toMap().entrySet()) {
      Object value = entry.getValue();
      boolean mapLike = value instanceof Map || (value instanceof List<?> list && list.isEmpty());
      Object weaker = map.get(entry.getKey());
      map.put(
          entry.getKey(),
          mapLike && weaker instanceof Map ? of(weaker).merge(of(value)).values : value);
    }
    return new Table(map);
  }
}
