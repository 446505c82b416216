package dev.docgen.language;

import java.util.Map;

/** The properties of a declaration or an item: free text by name. A flag is one that is present. */
public interface Traits {
  Map<String, String> properties();

  /** Returns a property, or the empty string. */
  default String get(Property property) {
    return get(property.key());
  }

  /** As {@link #get(Property)}, for one that only a language or a template knows. */
  default String get(String property) {
    return properties().getOrDefault(property, "");
  }

  default boolean has(Property property) {
    return is(property.key());
  }

  default boolean is(Flag flag) {
    return is(flag.key());
  }

  /** As {@link #is(Flag)}, for one that only a language or a template knows. */
  default boolean is(String property) {
    return properties().containsKey(property);
  }

  default String name() {
    return get(Property.NAME);
  }
}
