package dev.docgen.reformat;

import dev.docgen.comment.Entry;
import dev.docgen.data.Table;
import dev.docgen.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a style is laid out and converted. These are its {@code reformat} keys, over its dialect's.
 */
record Customs(Style style, Table data) {
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  static Customs of(Style style) {
    return new Customs(style, style.keys().reformat());
  }

  /** Whether the list under {@code option} holds a tag or a title, in any case. */
  boolean lists(String option, String word) {
    return data.list(option).contains(word.toLowerCase(Locale.ROOT));
  }

  /** Returns the place of a tag among the user's own, or -1. */
  int userRank(String tag) {
    return style.keys().sorting().userTags().stream()
        .map(own -> own.replaceFirst("^[@\\\\]", ""))
        .toList()
        .indexOf(tag);
  }

  /** Whether an entry's text is prose. That of an unknown tag may be an annotation or YAML. */
  boolean isProse(Entry entry) {
    return !entry.role().isEmpty()
        || lists("prose_tags", entry.tagText())
        || userRank(entry.tagText()) >= 0;
  }

  String dialect() {
    return style.keys().dialect();
  }

  String sigil() {
    return style.writing().sigil();
  }

  /** Whether one of the patterns under {@code option} matches the start of {@code text}. */
  boolean finds(String option, String text) {
    return match(option, text) != null;
  }

  @Nullable Matcher match(String option, String text) {
    for (String pattern : data.strings(option)) {
      Matcher found = PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(text);
      if (found.lookingAt()) {
        return found;
      }
    }
    return null;
  }

  /** Applies the rules under {@code option}, each a pattern {@code from} and its {@code to}. */
  String rewrite(String option, String text) {
    String result = text;
    for (Table rule : data.tables(option)) {
      result =
          PATTERNS
              .computeIfAbsent(rule.string("from"), Pattern::compile)
              .matcher(result)
              .replaceAll(rule.string("to"));
    }
    return result;
  }

  /** Returns this style's title or tag for another style's, or the empty string. */
  String title(String foreign, Body body) {
    List<String> candidates = new ArrayList<>(List.of(foreign));
    for (Object group : data.list("synonyms")) {
      if (group instanceof List<?> words && words.contains(foreign.toLowerCase(Locale.ROOT))) {
        words.forEach(word -> candidates.add(String.valueOf(word)));
      }
    }
    List<String> own = new ArrayList<>(style.reading().tags().keySet());
    own.addAll(data.strings("more_titles"));
    for (String candidate : candidates) {
      for (String title : own) {
        if (title.equalsIgnoreCase(candidate) && accepts(title, body)) {
          return title;
        }
      }
    }
    return data.flag("any_title", false) ? foreign : "";
  }

  /** Some sections have a syntax of their own, which each line that is not indented must follow. */
  private boolean accepts(String title, Body body) {
    String syntax = title.toLowerCase(Locale.ROOT) + " lines";
    return !data.has(syntax)
        || body.lines().stream().allMatch(line -> line.isBlank() || finds(syntax, line));
  }
}
