package dev.docgen.check;

import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first place at which a comment is not well-formed XML. The compiler then drops all of it. An
 * XML parser would tell only where it gave up, and not which element is at fault.
 */
public record XmlFault(Span span, String says) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "<!--.*?-->|<!\\[CDATA\\[.*?]]>|&#?\\w++;"
              + "|<(?<end>/?)(?<name>[\\p{L}_][\\w:.-]*+)(?:[^<>\"'/]++|\"[^\"<]*+\"|'[^'<]*+')*+(?<empty>/?)>"
              + "|(?<bare>[<&])",
          Pattern.DOTALL);

  public static @Nullable XmlFault in(String text) {
    Deque<MatchResult> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String name = token.group("name");
      if (token.group("bare") != null) {
        return at(
            token,
            token.group().equals("<")
                ? "starts no element; write &lt;"
                : "starts no entity; write &amp;");
      }
      if (name == null || !token.group("empty").isEmpty()) {
        continue;
      }
      if (token.group("end").isEmpty()) {
        open.push(token.toMatchResult());
      } else if (open.stream().noneMatch(start -> start.group(2).equals(name))) {
        return at(token, "closes nothing");
      } else if (open.element().group(2).equals(name)) {
        open.pop();
      } else {
        break;
      }
    }
    return open.isEmpty() ? null : at(open.element(), "is never closed");
  }

  private static XmlFault at(MatchResult token, String says) {
    return new XmlFault(new Span(token.start(), token.end()), says);
  }
}
