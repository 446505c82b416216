package dev.docgen.languages.python;

import dev.docgen.text.Span;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds Python's top-level statements by lexing alone, which is far quicker than parsing. */
final class PythonStatements {
  private static final Pattern CONTINUES =
      Pattern.compile("(?:else|elif|except|finally)\\b|[\"'rRuU]?[\"']");

  private PythonStatements() {}

  /**
   * Returns the top-level statement at {@code offset}, with the comments and decorators before it
   * and any docstring after it. Returns null if the text before its end does not lex.
   */
  static @Nullable Span around(String text, int offset) {
    int start = 0;
    int lead = -1;
    int depth = 0;
    boolean decorated = false;
    boolean lineStart = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (lineStart && depth == 0 && c != '\n') {
        if (c == '#') {
          lead = lead < 0 ? at : lead;
        } else if (c > ' ' && !decorated && !continues(text, at)) {
          int next = lead < 0 ? at : lead;
          if (next > offset) {
            return new Span(start, next);
          }
          start = next;
        }
        lead = c == '#' ? lead : -1;
        decorated = c == '@' || (decorated && c == '#');
      }
      lineStart = c == '\n';
      switch (c) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        case '\\' -> at++;
        case '#' -> at = text.indexOf('\n', at) - 1;
        case '"', '\'' -> at = closingQuote(text, at);
        default -> {}
      }
      if (depth < 0 || at < 0) {
        return null;
      }
    }
    return depth == 0 ? new Span(start, text.length()) : null;
  }

  private static boolean continues(String text, int at) {
    return "ef\"'rRuU".indexOf(text.charAt(at)) >= 0
        && CONTINUES.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Returns the offset of a string's last quote, or -1 if it does not close. */
  private static int closingQuote(String text, int open) {
    char quote = text.charAt(open);
    String triple = quote == '"' ? "\"\"\"" : "'''";
    boolean isLong = text.startsWith(triple, open);
    for (int at = open + (isLong ? 3 : 1); at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == quote && (!isLong || text.startsWith(triple, at))) {
        return isLong ? at + 2 : at;
      } else if (c == '\n' && !isLong) {
        break;
      }
    }
    return -1;
  }
}
