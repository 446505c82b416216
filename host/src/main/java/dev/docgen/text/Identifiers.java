package dev.docgen.text;

/** Finds names in a text, in no language's syntax. */
public final class Identifiers {
  private Identifiers() {}

  /** Whether a name stands in a text as a whole word. */
  public static boolean occurs(String name, String text) {
    return next(name, text, 0) >= 0;
  }

  /** Returns where a name next stands as a whole word, or -1. */
  public static int next(String name, String text, int from) {
    for (int at = name.isEmpty() ? -1 : text.indexOf(name, from);
        at >= 0;
        at = text.indexOf(name, at + 1)) {
      if (!isPart(text, at - 1) && !isPart(text, at + name.length())) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isPart(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
  }
}
