package dev.docgen.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One thing that a comment lists: a parameter, a result, an exception, an attribute.
 *
 * @param members the parts of a destructured parameter
 */
public record Item(Map<String, String> properties, List<Item> members) implements Traits {
  public static Item of(String name, String type) {
    return new Item(Map.of(), List.of()).with(Property.NAME, name).with(Property.TYPE, type);
  }

  public String type() {
    return get("type");
  }

  public Item with(Property property, String value) {
    return with(property.key(), value);
  }

  public Item with(Flag flag, boolean on) {
    return with(flag.key(), on ? "true" : "");
  }

  /** Returns a copy with one property set, or removed if {@code value} is empty. */
  public Item with(String property, String value) {
    Map<String, String> copy = new HashMap<>(properties);
    if (value.isEmpty()) {
      copy.remove(property);
    } else {
      copy.put(property, value);
    }
    return new Item(copy, members);
  }

  /** Returns this item as plain maps and lists, for Lua. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = plain(properties);
    if (!members.isEmpty()) {
      map.put("members", members.stream().map(Item::toMap).toList());
    }
    return map;
  }

  static Map<String, Object> plain(Map<String, String> properties) {
    Map<String, Object> map = new HashMap<>();
    properties.forEach(
        (key, value) ->
            map.put(key, value.equals("true") && !key.equals("default") ? (Object) true : value));
    return map;
  }
}
