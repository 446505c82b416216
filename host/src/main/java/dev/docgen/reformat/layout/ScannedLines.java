package dev.docgen.reformat.layout;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.reformat.Ruler;
import dev.docgen.style.Markup;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of one comment, each with its mask and with what it has been shown to be. */
final class ScannedLines {
  static final String SHORT_HANG = "    ";

  private static final Pattern NEWLINE = Pattern.compile("(?<!\\\\)\\\\n");

  private final Frame frame;
  private final List<Line> lines;
  private final BitSet opaque;
  private final List<String> masks;
  private final Markup markup;
  private final int base;

  ScannedLines(Style style, DocComment comment) {
    this.frame = comment.frame();
    this.lines = comment.lines();
    this.opaque = OpaqueRegions.in(lines);
    boolean escapes = frame.form().leader().isEmpty() && frame.head().startsWith("\"");
    if (escapes && lines.stream().anyMatch(line -> NEWLINE.matcher(line.value()).find())) {
      // The doc tool sees other lines than these, and so another indentation.
      opaque.set(0, lines.size());
    }
    if (frame.tail().startsWith("  ") && !lines.isEmpty()) {
      // The closer is padded to a column, and Doxygen reads a line break there.
      opaque.set(lines.size() - 1);
    }
    this.markup = Markup.of(style);
    for (int i = 0; markup.commonmark() && !frame.leader().isBlank() && i < lines.size(); i++) {
      // A line without the leader keeps its indentation, which can make it code.
      String margin = lines.get(i).margin();
      if (margin != null
          && margin.isBlank()
          && margin.length() >= frame.leader().length() + ProseReader.CODE_INDENT) {
        opaque.set(i);
      }
    }
    this.masks = InlineMask.of(lines, opaque);
    this.base =
        IntStream.range(followsHead(0) ? 1 : 0, lines.size())
            .filter(i -> !isBlank(i))
            .map(i -> lines.get(i).depth())
            .min()
            .orElse(0);
  }

  Frame frame() {
    return frame;
  }

  List<Line> all() {
    return lines;
  }

  Markup markup() {
    return markup;
  }

  /** Returns the depth of the comment's own prose. */
  int base() {
    return base;
  }

  String text(int i) {
    return lines.get(i).value().strip();
  }

  /** Returns a whole line with its inline markup masked. */
  String mask(int i) {
    return masks.get(i);
  }

  /** The line beside the opener has no indentation of its own, and counts as one of the rest. */
  int depth(int i) {
    return followsHead(i) ? base : lines.get(i).depth();
  }

  boolean isBlank(int i) {
    return i < 0 || i >= lines.size() || lines.get(i).isBlank();
  }

  boolean isOpaque(int i) {
    return opaque.get(i);
  }

  /** Judges a line from an offset on, such as the end of a list's marker. */
  ProseEvidence.Verdict judge(int i, int from) {
    if (opaque.get(i) || isBlank(i)) {
      return ProseEvidence.Verdict.OTHER;
    }
    if (lacksSpace(i) || markup.labels().matcher(text(i)).lookingAt()) {
      return ProseEvidence.Verdict.MARKER;
    }
    return ProseEvidence.judge(
        masks.get(i).substring(from).strip(), isLabelled(i - 1) || isLabelled(i + 1));
  }

  private boolean isLabelled(int i) {
    return !isBlank(i) && ProseEvidence.startsWithLabel(masks.get(i).strip());
  }

  /** Text that touches the leader, among lines that have a space, is meant for a tool. */
  private boolean lacksSpace(int i) {
    String margin = lines.get(i).margin();
    return margin != null
        && frame.spaces() > 0
        && !margin.isBlank()
        && !Character.isWhitespace(margin.charAt(margin.length() - 1))
        && lines.get(i).depth() == 0;
  }

  boolean followsHead(int i) {
    return i == 0 && frame.inline() && !frame.head().isEmpty();
  }

  /** Returns all that stands before the text of a line that lines up with line {@code i}. */
  Paragraph.Hang hang(int i, String more) {
    Line line = lines.get(i);
    boolean tight = !frame.form().tight().isEmpty() && text(i).startsWith(frame.form().tight());
    String margin = frame.margin(followsHead(i) || tight ? Line.of(Text.of("text")) : line);
    return new Paragraph.Hang(
        margin, (followsHead(i) ? " ".repeat(base) : Indent.of(line.value())) + more);
  }

  /** Returns the hang under a place in line {@code i}, or a short one if that is too far right. */
  Paragraph.Hang hangUnder(int i, int offset, Ruler ruler) {
    Paragraph.Hang start = hang(i, "");
    int column = ruler.column(frame, lines, i, offset);
    int more = column - ruler.columns(start.margin() + start.indent());
    return hang(i, column <= ruler.lastHang() ? " ".repeat(Math.max(0, more)) : SHORT_HANG);
  }

  /** Returns the least depth of some lines, or -1 if all are blank. */
  int leastDepth(int from, int to) {
    return IntStream.range(from, to).filter(i -> !isBlank(i)).map(this::depth).min().orElse(-1);
  }
}
