package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.spec.Alignment;
import dev.docgen.spec.Style;

/** Orders, aligns and wraps one comment. */
public final class Formatter {
  /** Wrapping can change how a later pass reads a line; a comment settles in two or three. */
  private static final int MOST_PASSES = 5;

  private final Customs customs;
  private final Page page;
  private final String unit;

  private Formatter(Style style, Page page, String unit) {
    this.customs = Customs.of(style);
    this.page = page;
    this.unit = unit;
  }

  public static Result format(Part.Documented documented, Page page) {
    if (documented.comment().has(Entry.UNREADABLE)) {
      return Result.UNREADABLE;
    }
    Style style = documented.style();
    Formatter formatter = new Formatter(style, page, documented.declaration().site().unit());
    DocComment before = Margins.level(style, documented.comment());
    DocComment comment = before;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      DocComment next = formatter.pass(comment);
      if (next.write().equals(comment.write())) {
        return new Result.Rewritten(comment);
      }
      comment = Proof.reread(style, next);
      if (comment == null || !Proof.saysTheSame(before, comment)) {
        break;
      }
    }
    return new Result.Left("wrapping would change how it is read; lay it out by hand");
  }

  private DocComment pass(DocComment comment) {
    return Wrapping.wrap(customs, aligned(Ordering.order(customs, comment)), page, unit, true);
  }

  /** Columns are given up where they would push the descriptions against the right edge. */
  private DocComment aligned(DocComment comment) {
    Style style = customs.style();
    if (!style.data().has("align") && !customs.data().flag("columns", false)) {
      return comment;
    }
    Alignment wanted = style.data().has("align") ? Alignment.of(style) : Alignment.DEEP;
    DocComment aligned = wanted.apply(comment);
    return Wrapping.leavesRoom(page, lastColumn(aligned)) ? aligned : Alignment.NONE.apply(comment);
  }

  /** Returns the rightmost column at which a description starts beside its entry's head. */
  private int lastColumn(DocComment comment) {
    int last = 0;
    for (Block block : comment.blocks()) {
      Line first = block.lines().get(0);
      if (block instanceof Entry entry && entry.description().start() < first.value().length()) {
        String head = first.value().substring(0, entry.description().start());
        last = Math.max(last, page.columns(comment.frame().margin(first) + head));
      }
    }
    return last;
  }
}
