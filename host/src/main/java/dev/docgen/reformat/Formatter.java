package dev.docgen.reformat;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.document.Part;
import dev.docgen.style.Style;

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
    DocComment ordered = Ordering.order(customs, comment);
    return Wrapping.wrap(customs, Grid.align(customs, ordered, page), page, unit, true);
  }
}
