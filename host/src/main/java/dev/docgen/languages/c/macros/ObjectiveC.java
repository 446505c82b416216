package dev.docgen.languages.c.macros;

import java.util.List;

/** Hides the macros, and the generics, in the declarations that Objective-C adds to C. */
final class ObjectiveC {
  private ObjectiveC() {}

  /** Whether a directive such as {@code @interface}, or a method, starts at a token. */
  static boolean starts(Tokens tokens, int at) {
    return tokens.breaksBefore(at) > 0
        && (tokens.is(at, "@")
            ? tokens.isWord(at + 1)
            : (tokens.is(at, "-") || tokens.is(at, "+")) && !tokens.isOneOf(at - 1, "=,"));
  }

  /** Cleans what {@link #starts} here, and returns the token after it, or its body's brace. */
  static int hide(Tokens tokens, int at) {
    boolean method = !tokens.is(at, "@");
    boolean property = tokens.is(at + 1, "property");
    int end = at + 2;
    if (method || property) {
      for (end = at + 1; end < tokens.count() && !tokens.isOneOf(end, ";{}@"); ) {
        end = tokens.after(end);
      }
    } else if (List.of("interface", "implementation", "protocol").contains(tokens.text(at + 1))) {
      end = classHeaderEnd(tokens, end);
    }
    if (property) {
      int type = tokens.afterCall(at + 1);
      tokens.blank(at + 2, type);
      new Head(tokens, Term.read(tokens, type, end), "", false).hideMacros();
    } else if (method) {
      selector(tokens, at + 1, end);
    }
    for (int i = at; i < end; i++) {
      if (tokens.is(i, "<") || WordKinds.sort(tokens.text(i)) == WordKinds.Sort.ATTRIBUTE) {
        int next = tokens.is(i, "<") ? tokens.afterAngles(i, end) : i + 1;
        tokens.blank(i, next);
        i = next - 1;
      }
    }
    return end;
  }

  private static int classHeaderEnd(Tokens tokens, int from) {
    int at = from;
    boolean listing = false;
    while (at < tokens.count()
        && !tokens.isOneOf(at, ";{@")
        && (listing || tokens.breaksBefore(at) == 0 || tokens.isOneOf(at, "<:"))) {
      listing = tokens.is(at, "<") || (listing && !tokens.is(at, ">"));
      at = tokens.after(at);
    }
    return at;
  }

  /** A word that is neither a keyword nor a parameter's name is a macro. */
  private static void selector(Tokens tokens, int from, int end) {
    boolean expected = true;
    for (int at = from; at < end; at = tokens.after(at)) {
      if (tokens.is(at, ":")) {
        expected = true;
      } else if (tokens.isWord(at) && WordKinds.sort(tokens.text(at)) == WordKinds.Sort.ATTRIBUTE) {
        tokens.blank(at, tokens.afterCall(at));
      } else if (tokens.isWord(at)) {
        if (!expected && !tokens.is(at + 1, ":")) {
          tokens.blank(at, tokens.afterCall(at));
        }
        expected = false;
      }
    }
  }

  /** Turns {@code typedef NS_ENUM(Base, Name)} into an enum, and says whether it was there. */
  static boolean enumeration(Tokens tokens, int from, int end) {
    String macro = tokens.is(from, "typedef") ? tokens.text(from + 1) : "";
    if (!(macro.endsWith("_ENUM") || macro.endsWith("_OPTIONS")) || !tokens.is(from + 2, "(")) {
      return false;
    }
    int name = tokens.after(from + 2) - 2;
    tokens.replace(from, "enum");
    tokens.blank(from + 1, name);
    tokens.blank(name + 1, end);
    return true;
  }
}
