package dev.docgen.reformat;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of one comment on a page. It measures them and refills runs of them.
 *
 * @param eager whether paragraphs that fit are refilled too
 */
record Sheet(Page page, Frame frame, List<Line> lines, BitSet verbatim, boolean eager) {
  /** What the later lines of a paragraph start with. */
  record Hang(String margin, String indent) {
    int depth() {
      return Indent.width(indent);
    }

    Line line(String text, int origin) {
      return new Line(Text.of(indent + text), margin, origin);
    }
  }

  static Sheet of(Page page, DocComment comment, boolean eager) {
    List<Line> lines = comment.lines();
    return new Sheet(page, comment.frame(), lines, Verbatim.in(lines), eager);
  }

  String text(int i) {
    return lines.get(i).value().strip();
  }

  int depth(int i) {
    return lines.get(i).depth();
  }

  boolean isProse(int i) {
    return !lines.get(i).isBlank() && !verbatim.get(i);
  }

  /** Returns the column after the first {@code length} characters of a line. */
  int column(int i, int length) {
    String margin = followsHead(i) ? frame.indent() + frame.head() : frame.margin(lines.get(i));
    return page.columns(margin + lines.get(i).value().substring(0, length));
  }

  /** Returns the column at which a line ends, with the closer if that follows it. */
  int end(int i) {
    return column(i, lines.get(i).value().length()) + closer(i + 1);
  }

  /** Returns the hang that lines up with the start of line {@code i}, plus {@code more}. */
  Hang hang(int i, String more) {
    Line line = lines.get(i);
    boolean tight = !frame.form().tight().isEmpty() && text(i).startsWith(frame.form().tight());
    String margin = followsHead(i) || tight ? usualMargin() : frame.margin(line);
    return new Hang(margin, Indent.of(line.value()) + more);
  }

  /** Returns the hang that lines up with a place in line {@code i}. */
  Hang hangUnder(int i, int offset) {
    Hang start = hang(i, "");
    int more = column(i, offset) - page.columns(start.margin + start.indent);
    return hang(i, " ".repeat(Math.max(0, more)));
  }

  /** Refills some lines as one paragraph, after the first one's {@code head} characters. */
  List<Line> fill(int from, int to, int head, Hang hang) {
    if (!eager && IntStream.range(from, to).allMatch(i -> end(i) <= page.width())) {
      return lines.subList(from, to);
    }
    Line first = lines.get(from);
    StringBuilder text = new StringBuilder(first.value().substring(head).strip());
    for (int i = from + 1; i < to; i++) {
      text.append(' ').append(text(i));
    }
    List<String> rows =
        rows(
            Words.of(text.toString()),
            column(from, head),
            page.columns(hang.margin + hang.indent),
            closer(to));
    // Two spaces at the end are Markdown's line break.
    if (lines.get(to - 1).value().endsWith("  ")) {
      rows.add(rows.remove(rows.size() - 1) + "  ");
    }
    List<Line> filled = new ArrayList<>();
    String start = first.value().substring(0, head);
    filled.add(
        first.with(Text.of(rows.get(0).isEmpty() ? start.stripTrailing() : start + rows.get(0))));
    rows.subList(1, rows.size()).forEach(row -> filled.add(hang.line(row, first.origin())));
    return filled;
  }

  private List<String> rows(List<Words.Word> words, int firstColumn, int laterColumn, int closer) {
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder(words.get(0).text());
    int column = firstColumn + page.columns(words.get(0).text());
    int moved = laterColumn + column - firstColumn;
    if (column > page.width() && moved <= page.width() && !Markup.cannotStartLine(row + " ")) {
      // The head fills its line, so the text starts below it.
      rows.add("");
      column = moved;
    }
    for (int i = 1; i < words.size(); i++) {
      Words.Word word = words.get(i);
      int size = page.columns(word.text());
      int room = page.width() - column - size - (i == words.size() - 1 ? closer : 0);
      if (room < 1) {
        rows.add(row.toString());
        row.setLength(0);
        column = laterColumn;
      } else {
        String gap = word.gap().length() <= room ? word.gap() : " ";
        row.append(gap);
        column += gap.length();
      }
      row.append(word.text());
      column += size;
    }
    rows.add(row.toString());
    return rows;
  }

  private boolean followsHead(int i) {
    return i == 0 && frame.inline() && !frame.head().isEmpty();
  }

  /** Returns the columns of the closer, if it is on the last line before {@code end}. */
  private int closer(int end) {
    return end == lines.size() && !frame.tail().contains("\n") ? frame.tail().length() : 0;
  }

  private String usualMargin() {
    return frame.margin(Line.of(Text.of("text")));
  }
}
