package dev.docgen.reformat;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The room that comments have.
 *
 * @param width the last column that text may fill
 * @param countsCells whether a wide character takes two columns, as on a screen
 */
public record Ruler(int width, int tabstop, boolean countsCells) {
  public Ruler widenedTo(int columns) {
    return new Ruler(Math.max(width, columns), tabstop, countsCells);
  }

  /** Returns the last column at which a description leaves room to continue under its start. */
  public int lastHang() {
    return width * 3 / 5;
  }

  /** Returns the screen columns that {@code text} takes from the start of a line. */
  public int columns(String text) {
    int columns = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c == '\t') {
        columns += tabstop - columns % tabstop;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        columns += countsCells && isWide(c) ? 2 : 1;
      }
    }
    return columns;
  }

  /** Returns the column after the first {@code length} characters of a comment's line. */
  public int column(Frame frame, List<Line> lines, int index, int length) {
    Line line = lines.get(index);
    boolean followsHead = index == 0 && frame.inline() && !frame.head().isEmpty();
    String margin = followsHead ? frame.indent() + frame.head() : frame.margin(line);
    return columns(margin + line.value().substring(0, length));
  }

  /** Returns the column at which a line's text ends, with the closer if that follows it. */
  public int end(Frame frame, List<Line> lines, int index) {
    int length = lines.get(index).value().stripTrailing().length();
    return column(frame, lines, index, length) + (index == lines.size() - 1 ? closer(frame) : 0);
  }

  /** Returns the column at which a comment's longest line ends. */
  public int longest(DocComment comment) {
    List<Line> lines = comment.lines();
    return IntStream.range(0, lines.size())
        .map(i -> end(comment.frame(), lines, i))
        .max()
        .orElse(0);
  }

  /** Returns the columns that the closer takes on the last line of text. */
  public static int closer(Frame frame) {
    return frame.tail().contains("\n") ? 0 : frame.tail().length();
  }

  /** Whether a character takes two columns: East Asian scripts and emoji do. */
  public static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }
}
