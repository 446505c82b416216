package dev.docgen.languages.c.macros;

/** Simplifies the valid expressions that the C++ grammar fails on. */
final class Expressions {
  /** How many tokens the configuration of a kernel launch may take. */
  private static final int LONGEST_LAUNCH = 200;

  private Expressions() {}

  static void simplify(Tokens tokens) {
    for (int at = 0; at < tokens.count(); at++) {
      if (isTriple(tokens, at, "<")) {
        launch(tokens, at);
      } else if (tokens.is(at, "decltype")) {
        lastOperand(tokens, at + 1);
      } else if (tokens.is(at, "delete") && tokens.is(at - 1, "=")) {
        // It knows deleted methods, but no deleted functions.
        tokens.blank(at - 1, tokens.afterCall(at));
      } else if (tokens.is(at, "operator") && tokens.isOneOf(at - 1, ".-")) {
        operatorCall(tokens, at);
      } else if (tokens.is(at, "typename")
          && tokens.isOneOf(at - 1, "(,")
          && tokens.is(at + 2, "::")) {
        tokens.blank(at, at + 1);
      }
    }
  }

  /** Turns {@code a.operator->()} into the call of a method named {@code op}. */
  private static void operatorCall(Tokens tokens, int keyword) {
    int open = tokens.is(keyword + 2, "(") ? keyword + 2 : keyword + 3;
    if (tokens.is(open, "(")) {
      tokens.blank(keyword, open);
      tokens.replace(keyword, "op");
    }
  }

  /** The grammar knows no comma in {@code decltype(a, b)}, whose type is that of {@code b}. */
  private static void lastOperand(Tokens tokens, int open) {
    int close = tokens.after(open) - 1;
    int from = open + 1;
    int at = from;
    while (at < close) {
      if (tokens.is(at, ",")) {
        tokens.blank(from, at + 1);
        from = at + 1;
      }
      at = tokens.is(at, "<") ? tokens.afterAngles(at, close) : tokens.after(at);
    }
  }

  /** Hides CUDA's {@code <<<blocks, threads>>>}. */
  private static void launch(Tokens tokens, int from) {
    for (int at = from; at < from + LONGEST_LAUNCH && !tokens.is(at, ";"); at++) {
      if (isTriple(tokens, at, ">") && tokens.is(at + 3, "(")) {
        tokens.blank(from, at + 3);
        return;
      }
    }
  }

  private static boolean isTriple(Tokens tokens, int at, String token) {
    return tokens.is(at, token) && tokens.is(at + 1, token) && tokens.is(at + 2, token);
  }
}
