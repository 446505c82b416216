package dev.docgen.languages.c.macros;

/** Hides what C++20's modules add to declarations, which the grammar does not know. */
final class Modules {
  private Modules() {}

  /** Returns the token after what was hidden, or {@code from} if no such thing starts there. */
  static int hide(Tokens tokens, int from) {
    int at = tokens.is(from, "export") ? from + 1 : from;
    if (namesModule(tokens, at)) {
      int end = at + 1;
      while (!tokens.is(end - 1, ";") && tokens.breaksBefore(end) == 0) {
        end++;
      }
      tokens.blank(from, end);
      return end;
    }
    if (at > from && tokens.is(at, "{")) {
      tokens.blank(from, at + 1);
      tokens.blank(tokens.after(at) - 1, tokens.after(at));
      return at + 1;
    }
    if (at > from && (tokens.isWord(at) || tokens.is(at, "["))) {
      tokens.mark(from, at);
      return at;
    }
    return from;
  }

  /** In C, both words may also name a type or a function. */
  private static boolean namesModule(Tokens tokens, int at) {
    return (tokens.is(at, "module") || tokens.is(at, "import"))
        && (tokens.isOneOf(at + 1, ";:<\"")
            || (tokens.isWord(at + 1) && tokens.isOneOf(at + 2, ";.:")));
  }
}
