package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A name as a comment gives it.
 *
 * @param name without any member: {@code options} for {@code options.retries}; empty if the entry
 *     has no name
 * @param entry the first entry that has the name
 */
record Mention(String name, Entry entry) {
  /** Returns each name of the entries once, in their order. */
  static List<Mention> in(List<Entry> entries, Style style) {
    Set<String> seen = new HashSet<>();
    List<Mention> mentions = new ArrayList<>();
    for (Entry entry : entries) {
      for (String name : roots(entry, style)) {
        if (name.isEmpty() || seen.add(name)) {
          mentions.add(new Mention(name, entry));
        }
      }
    }
    return mentions;
  }

  static List<String> roots(Entry entry, Style style) {
    List<String> roots = new ArrayList<>();
    for (String name : entry.nameTexts()) {
      roots.add(name.equals(style.reading().noName()) ? "" : root(name, style));
    }
    return roots.isEmpty() ? List.of("") : roots;
  }

  static String root(String name, Style style) {
    if (style.reading().dottedNames()) {
      return name;
    }
    int end = 0;
    while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '[') {
      end++;
    }
    return end == 0 ? name : name.substring(0, end);
  }

  /** Returns the stars that mark the name as that of all other arguments: {@code **kwargs}. */
  String stars() {
    String text = entry.text().value();
    for (Span span : entry.names()) {
      if (span.in(text).equals(name)) {
        int start = span.start();
        while (start > 0 && "*\\".indexOf(text.charAt(start - 1)) >= 0) {
          start--;
        }
        return text.substring(start, span.start()).replace("\\", "");
      }
    }
    return "";
  }
}
