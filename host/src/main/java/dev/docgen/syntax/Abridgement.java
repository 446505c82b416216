package dev.docgen.syntax;

import java.util.Arrays;

/**
 * A text with stretches left out, and the way from its offsets to those of the whole. tree-sitter
 * takes its time for every character, even of a string.
 */
public final class Abridgement {
  /** Marks a character that is left out. No parsed text has it. */
  public static final char OMITTED = '\0';

  static final Abridgement NONE = new Abridgement("");

  private final String text;

  /** For each stretch that is kept, where it starts in the short text and in the whole. */
  private int[] starts = new int[1];

  private int[] wholeStarts = new int[1];
  private int count = 1;

  public Abridgement(String marked) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int at = marked.indexOf(OMITTED); at >= 0; at = marked.indexOf(OMITTED, from)) {
      kept.append(marked, from, at);
      from = at;
      while (from < marked.length() && marked.charAt(from) == OMITTED) {
        from++;
      }
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
        wholeStarts = Arrays.copyOf(wholeStarts, 2 * count);
      }
      starts[count] = kept.length();
      wholeStarts[count++] = from;
    }
    this.text = kept.append(marked, from, marked.length()).toString();
  }

  public String text() {
    return text;
  }

  /**
   * A node that starts at a seam starts after what was left out there, and one that ends, before.
   */
  int inWhole(int offset, boolean isEnd) {
    int index = count == 1 ? 0 : stretch(starts, isEnd ? Math.max(0, offset - 1) : offset);
    return wholeStarts[index] + offset - starts[index];
  }

  int inShort(int offset) {
    int index = count == 1 ? 0 : stretch(wholeStarts, offset);
    return Math.min(
        starts[index] + offset - wholeStarts[index],
        index + 1 < count ? starts[index + 1] : Integer.MAX_VALUE);
  }

  private int stretch(int[] offsets, int offset) {
    int found = Arrays.binarySearch(offsets, 1, count, offset);
    return found >= 0 ? found : -found - 2;
  }
}
