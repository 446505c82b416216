package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.reformat.Ruler;
import dev.docgen.style.Markup;
import dev.docgen.style.Style;
import java.util.ArrayList;
import java.util.List;

/** Wraps the paragraphs of a comment, and moves its delimiters where the new lines need that. */
final class LineWrapper {
  private final Style style;
  private final Ruler ruler;
  private final String unit;
  private final boolean refills;

  /**
   * Prepares to wrap comments of one style.
   *
   * @param unit one step of the code's indentation
   * @param refills whether paragraphs that fit are refilled too
   */
  LineWrapper(Style style, Ruler ruler, String unit, boolean refills) {
    this.style = style;
    this.ruler = ruler;
    this.unit = unit;
    this.refills = refills;
  }

  DocComment wrap(DocComment comment) {
    if (!refills && ruler.longest(comment) <= ruler.width()) {
      return comment;
    }
    Frame frame = comment.frame();
    List<Line> lines = wrapped(comment);
    if (lines.equals(comment.lines()) || changesBrief(comment, lines)) {
      return comment;
    }
    if (comment.lines().size() == 1) {
      DocComment opened = new DocComment(frame.opened(), comment.blocks());
      lines = wrapped(opened);
      // Where text shares the opener's line, moving the closer alone is not worth it.
      return lines.size() == 1 && frame.form().inline()
          ? comment
          : style.read(opened.frame(), lines);
    }
    if (lines.size() == 1 && frame.inline() && frame.form().inline() && frame.form().isBlock()) {
      return onOneLine(comment, lines);
    }
    return style.read(frame, lines);
  }

  /**
   * Whether a lone line would become several, or the reverse, where that alone marks the summary.
   */
  private boolean changesBrief(DocComment comment, List<Line> lines) {
    return Markup.of(style).loneLineIsBrief()
        && !comment.frame().form().isBlock()
        && (lines.size() == 1) != (comment.lines().size() == 1)
        && comment.blocks().get(0) instanceof Block.Prose;
  }

  /** Black puts the closing quotes of a single line beside it. */
  private DocComment onOneLine(DocComment comment, List<Line> lines) {
    Frame frame = comment.frame();
    String close = frame.tail().strip();
    DocComment closed = style.read(frame.withTail(close), lines);
    return ruler.longest(closed) > ruler.width()
            || lines.get(0).value().endsWith(close.substring(0, 1))
        ? comment
        : closed;
  }

  private List<Line> wrapped(DocComment comment) {
    ScannedLines lines = new ScannedLines(style, comment);
    List<Line> out = new ArrayList<>();
    int at = 0;
    for (Paragraph paragraph : ParagraphFinder.in(style, comment, lines, ruler, unit)) {
      out.addAll(lines.all().subList(at, paragraph.from()));
      out.addAll(new LineBreaker(lines, paragraph, ruler, refills).lines());
      at = paragraph.to();
    }
    out.addAll(lines.all().subList(at, lines.all().size()));
    return out;
  }
}
