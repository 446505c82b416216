package dev.docgen.languages.c.macros;

/** Mends code that is still being typed, so that it does not swallow the declarations below it. */
final class Unfinished {
  private Unfinished() {}

  /** Whether a signature with neither a semicolon nor a body ends before a token. */
  static boolean lacksEnd(Tokens tokens, int next) {
    return tokens.is(next - 1, ")")
        && (next == tokens.count()
            || tokens.is(next, "}")
            || (tokens.isWord(next) && tokens.followsEmptyLine(next)));
  }

  /** Blanks a declaration up to the end of the line of a parenthesis that is never closed. */
  static int dropLine(Tokens tokens, int from, int open) {
    int end = open + 1;
    while (tokens.breaksBefore(end) == 0 && !tokens.is(end, "{")) {
      end++;
    }
    tokens.blank(from, end);
    return end;
  }

  /** Empties a body that is never closed, and closes it where its indentation ends. */
  static int closeBody(Tokens tokens, int from, int brace) {
    int end = brace + 1;
    while (end < tokens.count() && tokens.breaksBefore(end) == 0) {
      end++;
    }
    int indent = tokens.indent(from);
    while (end < tokens.count() && (tokens.breaksBefore(end) == 0 || tokens.indent(end) > indent)) {
      end++;
    }
    end += tokens.is(end, "}") ? 1 : 0;
    tokens.blank(brace + 1, end);
    tokens.replace(end - 1, end - 1 == brace ? ";" : "}");
    return end;
  }
}
