package dev.docgen.language;

import dev.docgen.text.Edit;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a declaration's doc comment is, or goes.
 *
 * @param existing the comment that is there, from its opener to its closer
 * @param gap the white space, mostly none, that a new comment replaces
 * @param before the white space to write before a new comment
 * @param after the white space to write after it
 * @param indent the indentation of the comment's lines
 * @param unit one step of indentation in the code around it
 */
public record DocSite(
    @Nullable Span existing, Span gap, String before, String after, String indent, String unit) {
  DocSite moved(UnaryOperator<Span> way) {
    return new DocSite(
        existing == null ? null : way.apply(existing), way.apply(gap), before, after, indent, unit);
  }

  /** Returns the edit that inserts a comment whose later lines are already indented. */
  public Edit insert(Text comment) {
    return new Edit(gap, comment.prefixed(before).plus(after));
  }
}
