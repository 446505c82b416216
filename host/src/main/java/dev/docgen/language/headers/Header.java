package dev.docgen.language.headers;

import dev.docgen.language.Kind;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A match of a {@link Syntax.Shape} that declares something. */
record Header(Kind kind, Level level, int start, Map<String, Span> groups) {
  private static final List<String> GROUPS =
      List.of("name", "type", "generics", "parameters", "throws", "body", "closure", "value");

  static Header of(Kind kind, Level level, Matcher match) {
    Map<String, Span> groups = new HashMap<>();
    for (String name : GROUPS) {
      Span group = Syntax.group(match, name);
      if (group != null) {
        groups.put(name, group);
      }
    }
    return new Header(kind, level, match.start(), groups);
  }

  /** Returns the source of a group, or the empty string. */
  String get(String group) {
    return level.quote(groups.get(group));
  }

  /** Returns what the brackets of a group hold. */
  @Nullable Level inside(String group) {
    Span brackets = groups.get(group);
    return brackets == null ? null : level.inside(brackets.start());
  }

  /** Returns the indexes of the name; those of an anonymous class are empty. */
  Span name() {
    return groups.getOrDefault("name", new Span(start, start));
  }
}
