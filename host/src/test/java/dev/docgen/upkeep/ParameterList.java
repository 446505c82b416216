package dev.docgen.upkeep;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a function's parameters, found by brackets and commas alone.
 *
 * @param pieces where each parameter stands, with its type and default
 */
record ParameterList(String source, List<String> names, List<Span> pieces) {
  /** Returns null unless each parameter has a piece of its own that names it. */
  static @Nullable ParameterList of(String source, Declaration function) {
    Span name = function.captures().get("name");
    int open = name == null ? -1 : source.indexOf('(', name.end());
    if (open < 0) {
      return null;
    }
    List<String> names = function.list(Roles.PARAMETERS).stream().map(Item::name).toList();
    List<Span> pieces = new ArrayList<>();
    for (Span piece : split(source, open + 1)) {
      if (pieces.size() < names.size()
          && word(names.get(pieces.size())).matcher(piece.in(source)).find()) {
        pieces.add(piece);
      }
    }
    return pieces.size() == names.size() ? new ParameterList(source, names, pieces) : null;
  }

  String text(int index) {
    return pieces.get(index).in(source);
  }

  /** Returns a parameter's text under another name. */
  String renamed(int index, String name) {
    return word(names.get(index)).matcher(text(index)).replaceFirst(name);
  }

  private static Pattern word(String name) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)");
  }

  private static List<Span> split(String source, int from) {
    List<Span> pieces = new ArrayList<>();
    int depth = 0;
    int start = from;
    for (int i = from; i < source.length() && depth >= 0; i++) {
      char c = source.charAt(i);
      boolean arrow = c == '>' && "=-".indexOf(source.charAt(i - 1)) >= 0;
      depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 && !arrow ? -1 : 0;
      if ((c == ',' && depth == 0) || depth < 0) {
        String piece = source.substring(start, i);
        int first = i - piece.stripLeading().length();
        pieces.add(new Span(first, first + piece.strip().length()));
        start = i + 1;
      }
    }
    return pieces;
  }
}
