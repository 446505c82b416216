package dev.docgen.check;

import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an HTML element that sets a font or makes a link, and lacks its other half. */
public final class InlineElements {
  /** In capitals, a single letter may be a type parameter. */
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)(a(?=\\s|(?<=/a)>)|[bi](?=>)|(?i:code|tt|em|strong)(?=[\\s>]))[^<>]*+(?<!/)>");

  private InlineElements() {}

  /** Returns the first tag with no partner, or null. Elements may overlap, as browsers allow. */
  public static @Nullable Span unpaired(String text) {
    Deque<MatchResult> open = new ArrayDeque<>();
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      String name = nameOf(tag);
      MatchResult start =
          open.stream().filter(one -> nameOf(one).equals(name)).findFirst().orElse(null);
      if (tag.group(1).isEmpty()) {
        open.push(tag.toMatchResult());
      } else if (start == null) {
        return new Span(tag.start(), tag.end());
      } else {
        open.remove(start);
      }
    }
    return open.isEmpty() ? null : new Span(open.getLast().start(), open.getLast().end());
  }

  private static String nameOf(MatchResult tag) {
    return tag.group(2).toLowerCase(Locale.ROOT);
  }
}
