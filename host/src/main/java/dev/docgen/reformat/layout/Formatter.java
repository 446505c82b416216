package dev.docgen.reformat.layout;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.document.Part;
import dev.docgen.reformat.MarginLeveller;
import dev.docgen.reformat.Rereading;
import dev.docgen.reformat.Result;
import dev.docgen.reformat.Ruler;
import dev.docgen.style.Markup;
import dev.docgen.style.Style;

/** Orders, aligns and wraps one comment. */
public final class Formatter {
  /** Wrapping can change what a later pass finds; a comment settles in two or three. */
  private static final int MOST_PASSES = 8;

  private Formatter() {}

  /** {@code reflow} asks for whole paragraphs to be refilled. */
  public static Result format(Part.Documented documented, Ruler ruler, boolean reflow) {
    Style style = documented.style();
    DocComment before = MarginLeveller.level(style, documented.comment());
    if (before.has(Entry.UNREADABLE)) {
      boolean due = reflow || style.spacing().ownAlign() || ruler.longest(before) > ruler.width();
      return due ? Result.UNREADABLE : new Result.Rewritten(documented.comment());
    }
    LineWrapper wrapper =
        new LineWrapper(style, ruler, documented.declaration().site().unit(), reflow);
    DocComment comment = before;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      DocComment laid = ColumnAligner.align(style, TagOrder.applyIfWanted(style, comment), ruler);
      DocComment next = wrapper.wrap(laid);
      if (next.write().equals(comment.write())) {
        return new Result.Rewritten(comment);
      }
      comment = Rereading.reread(style, next);
      if (comment == null
          || !Rereading.saysTheSame(before, comment)
          || !rendersAlike(style, laid, comment)) {
        break;
      }
    }
    return new Result.Left("wrapping would change how it is read; lay it out by hand");
  }

  /** Breaks a comment's long lines, if the witnesses agree that this changes nothing else. */
  public static DocComment wrapped(Style style, DocComment comment, Ruler ruler, String unit) {
    DocComment wrapped = new LineWrapper(style, ruler, unit, false).wrap(comment);
    DocComment read = wrapped.equals(comment) ? null : Rereading.reread(style, wrapped);
    return read != null
            && Rereading.saysTheSame(comment, read)
            && rendersAlike(style, comment, read)
        ? wrapped
        : comment;
  }

  private static boolean rendersAlike(Style style, DocComment before, DocComment after) {
    return !Markup.of(style).commonmark() || MarkdownWitness.rendersAlike(before, after);
  }
}
