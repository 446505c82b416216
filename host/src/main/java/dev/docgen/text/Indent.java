package dev.docgen.text;

/** Runs of spaces and tabs. */
public final class Indent {
  private Indent() {}

  /** Returns the spaces and tabs that {@code line} starts with. */
  public static String of(String line) {
    return line.substring(0, end(line, 0));
  }

  /** Returns the end of the run of spaces and tabs at {@code from}. */
  public static int end(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Returns the columns that {@code text} takes, with a tab stop at every fourth. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      width += text.charAt(i) == '\t' ? 4 - width % 4 : 1;
    }
    return width;
  }
}
