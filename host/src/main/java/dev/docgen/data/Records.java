package dev.docgen.data;

import dev.docgen.text.Refusal;
import dev.docgen.text.Regex;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table into a record, so that the record is the one list of the keys. The component {@code
 * lineComment} takes the key {@code line_comment}. An absent key gives an empty string, list or
 * map, false or 0; for a boxed type, an {@code Object} or a record, it gives null.
 */
public final class Records {
  /** Marks a record whose keys stand in the table of the record that holds it. */
  public interface Group {}

  private record Layout(Constructor<?> constructor, List<String> keys, List<Type> types) {}

  private static final Map<Class<?>, Layout> LAYOUTS = new ConcurrentHashMap<>();

  private final String origin;
  private final boolean strict;

  private Records(String origin, boolean strict) {
    this.origin = origin;
    this.strict = strict;
  }

  /** Refuses a key that the record lacks. {@code origin} names the table in that message. */
  public static <T extends Record> T read(Class<T> type, Table table, String origin) {
    return type.cast(new Records(origin, true).record(type, table));
  }

  /** Passes over unknown keys, for a table in which users have always been free to have them. */
  public static <T extends Record> T readKnown(Class<T> type, Table table) {
    return type.cast(new Records("", false).record(type, table));
  }

  private Object record(Class<?> type, Table table) {
    Map<String, Object> rest = table.toMap();
    Object record = take(type, rest);
    if (strict && !rest.isEmpty()) {
      throw new Refusal(
          origin
              + ": unknown key \""
              + rest.keySet().iterator().next()
              + "\"; see "
              + type.getSimpleName());
    }
    return record;
  }

  private Object take(Class<?> type, Map<String, Object> rest) {
    Layout layout = LAYOUTS.computeIfAbsent(type, Records::layout);
    @Nullable Object[] values = new Object[layout.keys.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          layout.types.get(i) instanceof Class<?> inner && Group.class.isAssignableFrom(inner)
              ? take(inner, rest)
              : convert(layout.types.get(i), rest.remove(layout.keys.get(i)));
    }
    try {
      return layout.constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(origin, e);
    }
  }

  private static Layout layout(Class<?> type) {
    List<String> keys = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    List<Class<?>> classes = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      StringBuilder key = new StringBuilder();
      for (char c : component.getName().toCharArray()) {
        key.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
      }
      keys.add(key.toString());
      types.add(component.getGenericType());
      classes.add(component.getType());
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(classes.toArray(new Class<?>[0]));
      constructor.setAccessible(true);
      return new Layout(constructor, keys, types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private @Nullable Object convert(Type type, @Nullable Object value) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class
          ? map(arguments[1], Table.of(value))
          : list(arguments[0], Table.asList(value));
    }
    if (type == String.class || type == Regex.class) {
      String text = value instanceof String given ? given : "";
      return type == Regex.class ? new Regex(text) : text;
    }
    if (type == boolean.class) {
      return value instanceof Boolean given && given;
    }
    if (type == int.class) {
      return value instanceof Number given ? given.intValue() : 0;
    }
    if (type == Words.class) {
      return new Words(Table.asList(value).stream().map(String::valueOf).toList());
    }
    if (type == Table.class) {
      return Table.of(value);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return value == null ? null : record(plain, Table.of(value));
    }
    return plain.isInstance(value) ? value : null;
  }

  private Map<String, @Nullable Object> map(Type type, Table table) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (String key : table.keys()) {
      map.put(key, convert(type, table.get(key)));
    }
    return Collections.unmodifiableMap(map);
  }

  private List<@Nullable Object> list(Type type, List<?> values) {
    List<@Nullable Object> list = new ArrayList<>();
    for (Object value : values) {
      list.add(convert(type, value));
    }
    return Collections.unmodifiableList(list);
  }
}
