package dev.docgen.languages.c.macros;

import java.util.Set;

/** Cuts a source into tokens. A {@code #define} is one token, and other directives are blanked. */
final class Lexer {
  private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
  private static final Set<String> PAIRS = Set.of("::", "->", "<=", "==", "&&", "||");
  private static final int LONGEST_RAW_DELIMITER = 16;

  private final String text;
  private final Tokens tokens;
  private final Conditionals conditionals;

  private Lexer(String text) {
    this.text = text;
    this.tokens = new Tokens(text);
    this.conditionals = new Conditionals(tokens);
  }

  static Tokens read(String text) {
    return new Lexer(text).all();
  }

  private Tokens all() {
    boolean lineStart = true;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = commentEnd(at);
      if (c <= ' ' || c == '\\' || c == '\uFEFF') {
        lineStart |= c == '\n';
        end = at + 1;
      } else if (c == '#' && lineStart) {
        end = directive(at);
      } else if (end == at) {
        end = tokenEnd(at);
        tokens.add(at, end);
        conditionals.token(c);
        lineStart = false;
      }
      at = end;
    }
    conditionals.end();
    tokens.pair();
    return tokens;
  }

  /** Returns the end of the comment that starts here, else the offset itself. */
  private int commentEnd(int at) {
    if (text.charAt(at) != '/') {
      return at;
    }
    if (text.startsWith("/*", at)) {
      return past("*/", at + 2);
    }
    return text.startsWith("//", at) ? lineEnd(at) : at;
  }

  private int tokenEnd(int start) {
    char c = text.charAt(start);
    if (c == '"' || c == '\'') {
      return quotedEnd(start);
    }
    if (!Character.isJavaIdentifierPart(c)) {
      boolean pair =
          ":-<=&|".indexOf(c) >= 0
              && start + 2 <= text.length()
              && PAIRS.contains(text.substring(start, start + 2));
      return start + (pair ? 2 : 1);
    }
    int end = start + 1;
    while (end < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(end))
            || (Character.isDigit(c) && text.charAt(end) == '\''))) {
      end++;
    }
    return text.startsWith("\"", end) && RAW_PREFIXES.contains(text.substring(start, end))
        ? rawEnd(end)
        : end;
  }

  private int quotedEnd(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.charAt(at) == text.charAt(start)) {
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }

  private int rawEnd(int quote) {
    for (int at = quote + 1; at <= quote + 1 + LONGEST_RAW_DELIMITER; at++) {
      if (text.startsWith("(", at)) {
        return past(")" + text.substring(quote + 1, at) + "\"", at);
      }
    }
    return quote;
  }

  /** Reads a directive, and returns the end of its code. */
  private int directive(int hash) {
    int end = hash + 1;
    int at = end;
    while (at < text.length() && text.charAt(at) != '\n' && !text.startsWith("//", at)) {
      int next = commentEnd(at);
      if (next == at && text.charAt(at) > ' ') {
        blankWithinDirective(end, at);
        next = text.startsWith("\\\n", at) ? at + 2 : tokenEnd(at);
        end = next;
      }
      at = Math.max(next, at + 1);
    }
    String code = text.substring(hash + 1, end).strip();
    if (code.startsWith("define")) {
      tokens.add(hash, end);
      closeLineComment(at);
    } else {
      tokens.fill(hash, end, ' ');
      conditionals.directive(code);
    }
    return end;
  }

  /** The grammars end a macro at a block comment inside it. */
  private void blankWithinDirective(int start, int end) {
    for (int at = start; at < end; at++) {
      tokens.write(at, text.charAt(at) == '\n' ? "\n" : text.startsWith("\n", at + 1) ? "\\" : " ");
    }
  }

  /** The grammars take a line comment for a part of a macro's value, but not a block comment. */
  private void closeLineComment(int at) {
    int end = text.startsWith("//", at) ? lineEnd(at) : at;
    if (end - at >= "/**/".length()) {
      tokens.fill(at, end, ' ');
      tokens.write(at, "/*");
      tokens.write(end - 2, "*/");
    }
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private int past(String closer, int from) {
    int end = text.indexOf(closer, from);
    return end < 0 ? text.length() : end + closer.length();
  }
}
