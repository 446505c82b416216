package dev.docgen.document;

import dev.docgen.data.Bundle;
import dev.docgen.text.Refusal;

/** What is too large to work on. Past these, parsing could take minutes or all memory. */
public final class Limits {
  /** The most characters in a text. The shim and the command line count bytes against it. */
  public static final int SIZE = Bundle.table("protocol.json").integer("size_limit", 0);

  private static final int DEPTH = 2000;

  private Limits() {}

  static void checkSize(String text) {
    if (text.length() > SIZE) {
      throw new Refusal("the text is larger than the limit of " + (SIZE >> 20) + " MB; split it");
    }
  }

  static void checkDepth(String text) {
    // Strings and prose hold lone brackets, so only a climb that also comes down again counts.
    int depth = 0;
    int peak = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == '[' || c == '{') {
        peak = Math.max(peak, ++depth);
      } else if ((c == ')' || c == ']' || c == '}') && depth > 0 && peak - --depth > DEPTH) {
        throw new Refusal(
            "brackets are nested deeper than the limit of " + DEPTH + "; simplify the code");
      }
    }
  }
}
