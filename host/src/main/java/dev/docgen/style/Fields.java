package dev.docgen.style;

import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a format string can name: the item's properties, else the declaration's, else the context's
 * variables and the style's options. A list's name is set if it has items.
 *
 * @param typed whether types are shown
 * @param escapes text from the code that would end the comment or turn into markup, and its cure
 */
record Fields(
    Style style,
    Declaration declaration,
    @Nullable Item item,
    Context context,
    boolean typed,
    Map<String, String> escapes) {
  /** A longer default value would bury the description. */
  private static final int LONGEST_DEFAULT = 40;

  Fields of(Item newItem) {
    return new Fields(style, declaration, newItem, context, typed, escapes);
  }

  /** Whether a field is set, or with a leading {@code !}, whether it is not. */
  boolean has(String name) {
    return name.startsWith("!") ? !isSet(name.substring(1)) : isSet(name);
  }

  private boolean isSet(String name) {
    if (name.equals("type")) {
      return typed && (!value(name).isEmpty() || style.types().unknownType() != null);
    }
    return !value(name).isEmpty()
        || !declaration.list(name).isEmpty()
        || (style.field(name) instanceof Boolean on && on);
  }

  Text text(String name) {
    String value = value(name);
    if (!value.isEmpty()) {
      boolean prose = name.equals("summary") || name.equals("description");
      String text = prose ? value : escape(value, escapes);
      String flag = name + "_guessed";
      return (item == null ? declaration.is(flag) : item.is(flag))
          ? Text.stop(text)
          : Text.of(text);
    }
    return switch (name) {
      case "summary", "description", "author" -> Text.stop(style.placeholder(name));
      case "type" -> Text.stop(style.types().unknown());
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
    return name.equals("kind") ? declaration.kind().key() : context.variable(style, name);
  }

  /** Replaces in one pass, so that no cure is itself escaped. */
  static String escape(String text, Map<String, String> escapes) {
    List<String> raws = List.copyOf(escapes.keySet());
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      String found = "";
      for (String raw : raws) {
        found = raw.length() > found.length() && text.startsWith(raw, at) ? raw : found;
      }
      if (found.isEmpty()) {
        out.append(text.charAt(at++));
      } else {
        out.append(escapes.get(found));
        at += found.length();
      }
    }
    return out.toString();
  }
}
