package dev.docgen.spec;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a format string can name: the item's properties, else the declaration's, else the request's
 * variables and the style's options. A list's name is set if it has items.
 */
record Fields(Style style, Declaration declaration, @Nullable Item item, Table variables) {
  /** A longer default value would bury the description. */
  private static final int LONGEST_DEFAULT = 40;

  Fields of(Item newItem) {
    return new Fields(style, declaration, newItem, variables);
  }

  /** Whether a field is set, or with a leading {@code !}, whether it is not. */
  boolean has(String name) {
    if (name.startsWith("!")) {
      return !has(name.substring(1));
    }
    if (name.equals("type")) {
      return style.data().flag("include_types", true)
          && (!value(name).isEmpty() || style.data().has("unknown_type"));
    }
    return !value(name).isEmpty()
        || !declaration.list(name).isEmpty()
        || style.data().flag(name, false);
  }

  Text text(String name) {
    String value = value(name);
    if (!value.isEmpty()) {
      boolean prose = name.equals("summary") || name.equals("description");
      Text text = Text.of(prose ? value : escape(value));
      return item != null && item.is(name + "_guessed") ? Text.stop(text.value()) : text;
    }
    return switch (name) {
      case "summary", "description" -> Text.stop(style.placeholder(name));
      case "type" -> Text.stop(style.data().string("unknown_type"));
      default -> Text.EMPTY;
    };
  }

  private String value(String name) {
    if (item != null
        && (item.is(name)
            || name.equals("name")
            || name.equals("type")
            || name.equals("description"))) {
      String value = item.get(name);
      return name.equals("default") && value.length() > LONGEST_DEFAULT ? "" : value;
    }
    if (declaration.is(name) || name.equals("name")) {
      return declaration.get(name);
    }
    return name.equals("kind")
        ? declaration.kind().key()
        : style.data().string(name, variables.string(name));
  }

  /** Text from the code must not end the comment or turn into markup. */
  private String escape(String text) {
    String escaped = text;
    Table escapes = style.data().table("escapes");
    for (String raw : escapes.keys()) {
      escaped = escaped.replace(raw, escapes.string(raw));
    }
    return escaped;
  }
}
