package dev.docgen.reformat.layout;

import dev.docgen.comment.Line;
import dev.docgen.reformat.Ruler;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Breaks the lines of one paragraph that are too long. What is broken off flows into the next line
 * only if that goes on with the same sentence; any other line stays as it is.
 */
final class LineBreaker {
  /** Text that stays on one line, and the spaces before it. */
  private record Atom(String gap, String text) {}

  private final ScannedLines lines;
  private final Paragraph paragraph;
  private final Ruler ruler;
  private final boolean refills;
  private final LineJoints joints;
  private final List<Line> out = new ArrayList<>();

  /** {@code refills} says that lines which fit are joined too. */
  LineBreaker(ScannedLines lines, Paragraph paragraph, Ruler ruler, boolean refills) {
    this.lines = lines;
    this.paragraph = paragraph;
    this.ruler = ruler;
    this.refills = refills;
    this.joints = new LineJoints(lines, paragraph);
  }

  List<Line> lines() {
    int i = paragraph.from();
    while (i < paragraph.to()) {
      int end = ruler.end(lines.frame(), lines.all(), i);
      if (refills || (end > ruler.width() && isBreakable(i))) {
        i = fill(i);
      } else {
        out.add(lines.all().get(i++));
      }
    }
    // Go takes a lone line with no full stop for a heading.
    boolean title =
        lines.markup().bareTitles()
            && out.size() == 1
            && paragraph.from() > 0
            && !out.get(0).value().matches(".*\\p{Punct}");
    return title ? lines.all().subList(paragraph.from(), paragraph.to()) : out;
  }

  private boolean isBreakable(int i) {
    return ProseEvidence.hasPhrase(lines.mask(i).substring(head(i)));
  }

  /** Fills from a line on, for as long as text flows into the next. Returns the line after that. */
  private int fill(int first) {
    Line line = lines.all().get(first);
    int hang = ruler.columns(paragraph.hang().margin() + paragraph.hang().indent());
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    int column = ruler.column(lines.frame(), lines.all(), first, head(first));
    int i = first;
    do {
      List<Atom> atoms = atoms(i);
      for (int k = 0; k < atoms.size(); k++) {
        Atom atom = atoms.get(k);
        int size = ruler.columns(atom.text) + (k == atoms.size() - 1 ? closer(i) : 0);
        String gap = row.isEmpty() ? "" : atom.gap;
        // What fits on no line may as well stay on this one.
        boolean moves =
            column + gap.length() + size > ruler.width()
                && (hang + size <= ruler.width() || k == 0 || column > ruler.width());
        if (moves && (!row.isEmpty() || canDrop(first, atom, hang + size))) {
          rows.add(row.toString());
          row.setLength(0);
          column = hang;
          gap = "";
        }
        row.append(gap).append(atom.text);
        column += gap.length() + ruler.columns(atom.text);
      }
      i++;
    } while (i < paragraph.to() && flowsInto(i, column, rows.size() - (i - first - 1)));
    // Two spaces at the end are Markdown's line break.
    rows.add(row + (lines.all().get(i - 1).value().endsWith("  ") ? "  " : ""));
    if (rows.size() == 1 && i == first + 1) {
      out.add(line);
      return i;
    }
    String start = line.value().substring(0, head(first));
    out.add(
        line.with(Text.of(rows.get(0).isEmpty() ? start.stripTrailing() : start + rows.get(0))));
    rows.subList(1, rows.size())
        .forEach(text -> out.add(paragraph.hang().line(text, line.origin())));
    return i;
  }

  /** {@code added} is the number of rows beyond one for each line that was read. */
  private boolean flowsInto(int i, int column, int added) {
    if (refills) {
      return joints.isRefilled(i, ruler.end(lines.frame(), lines.all(), i - 1), ruler.width());
    }
    return added > 0
        && column + 1 + ruler.columns(atoms(i).get(0).text) <= ruler.width()
        && joints.continuesSentence(i);
  }

  /** The text may start below a head that fills its line. */
  private boolean canDrop(int line, Atom atom, int end) {
    String masked = lines.mask(line).substring(head(line)).strip().split(" ", -1)[0];
    return paragraph.textMayDrop()
        && line == paragraph.from()
        && end <= ruler.width()
        && ProseEvidence.canStartLine(atom.text, masked, "");
  }

  private int head(int i) {
    return i == paragraph.from() ? paragraph.head() : Indent.end(lines.all().get(i).value(), 0);
  }

  private int closer(int i) {
    return i == lines.all().size() - 1 ? Ruler.closer(lines.frame()) : 0;
  }

  private List<Atom> atoms(int i) {
    String text = lines.all().get(i).value().stripTrailing();
    String mask = lines.mask(i).substring(0, text.length());
    List<Atom> atoms = new ArrayList<>();
    String gap = " ";
    int start = head(i);
    int word = start;
    for (int at = mask.indexOf(' ', start); at >= 0; at = mask.indexOf(' ', word)) {
      int next = Indent.end(mask, at);
      int nextEnd = wordEnd(mask, next);
      int third = Indent.end(mask, nextEnd);
      // TypeScript loses the space between an inline tag and the next line.
      boolean afterTag = lines.markup().commonmark() && text.charAt(at - 1) == '}';
      if (!afterTag
          && ProseEvidence.canEndLine(mask.substring(word, at))
          && ProseEvidence.canStartLine(
              text.substring(next, nextEnd),
              mask.substring(next, nextEnd),
              mask.substring(third, wordEnd(mask, third)))) {
        atoms.add(new Atom(gap, text.substring(start, at)));
        gap = text.substring(at, next);
        start = next;
      }
      word = next;
    }
    atoms.add(new Atom(gap, text.substring(start)));
    return atoms;
  }

  private static int wordEnd(String text, int from) {
    int end = text.indexOf(' ', from);
    return end < 0 ? text.length() : end;
  }
}
