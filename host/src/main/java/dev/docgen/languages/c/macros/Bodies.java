package dev.docgen.languages.c.macros;

/**
 * Hides macros between braces that hold no declarations of their own: code, values, enumerators.
 */
final class Bodies {
  private Bodies() {}

  /** Errors in a body matter only where they unbalance the grammar's view of its braces. */
  static void code(Tokens tokens, int from, int to) {
    for (int at = from; at < to; at++) {
      char first = tokens.first(at);
      if (first == '#' && !tokens.isOneOf(at - 1, ";}")) {
        tokens.blank(at, at + 1);
      } else if (first == '_' && WordKinds.sort(tokens.text(at)) == WordKinds.Sort.ATTRIBUTE) {
        attribute(tokens, at);
      } else if (tokens.isOneOf(at - 1, ";{}") && tokens.isWord(at) && lacksSemicolon(tokens, at)) {
        tokens.blank(at, tokens.afterCall(at));
        at = tokens.afterCall(at) - 1;
      }
    }
  }

  /** Finds a macro that is a statement or a loop by itself. */
  private static boolean lacksSemicolon(Tokens tokens, int word) {
    int next = tokens.afterCall(word);
    if (tokens.is(next, "{") || (tokens.isWord(next) && tokens.breaksBefore(next) > 0)) {
      String name = tokens.text(word);
      return WordKinds.isMacro(name) || (next > word + 1 && name.contains("each"));
    }
    return tokens.is(next, "}") && WordKinds.isMacro(tokens.text(word));
  }

  private static void attribute(Tokens tokens, int word) {
    // In `[] __device__ (int i)`, the parentheses are the lambda's.
    boolean ofLambda = tokens.is(word - 1, "]") && !tokens.is(word + 2, "(");
    if (!tokens.text(word).contains("asm")) {
      tokens.mark(word, ofLambda ? word + 1 : tokens.afterCall(word));
    }
  }

  /** Leaves each enumerator its name and its value. */
  static void enumerators(Tokens tokens, int from, int to) {
    boolean named = false;
    boolean valued = false;
    int at = from;
    while (at < to) {
      int next = tokens.isWord(at) ? tokens.afterCall(at) : tokens.after(at);
      if (tokens.is(at, ",")) {
        tokens.blank(at, named ? at : next);
        named = false;
        valued = false;
      } else if (named && (valued || tokens.is(at, "=")) && tokens.first(at) != '#') {
        valued = true;
      } else if (!named && tokens.isWord(at) && next == at + 1) {
        named = true;
      } else {
        tokens.blank(at, next);
      }
      at = next;
    }
  }
}
