package dev.docgen.language;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a declaration is. Of two that start at one place, the earlier kind here wins. */
public enum Kind {
  FUNC("function", "method"),
  CLASS,
  TYPE,
  VAR("variable", "member"),
  FILE("module");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> aliases;

  Kind(String... aliases) {
    this.aliases = List.of(aliases);
  }

  /** Returns the name that users, queries and styles know this kind by. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Finds a kind by its key or by nvim-tree-docs' name for it. */
  public static @Nullable Kind named(String name) {
    for (Kind kind : values()) {
      if (kind.name().equalsIgnoreCase(name) || kind.aliases.contains(name)) {
        return kind;
      }
    }
    return null;
  }
}
