package dev.docgen.comment;

import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One line of a comment's text.
 *
 * @param margin the indentation and leader that stood before it, or null for the comment's usual
 * @param origin where the text stood in the source, or -1 for a new line
 */
public record Line(Text text, @Nullable String margin, int origin) {
  public static final Line BLANK = of(Text.EMPTY);

  public static Line of(Text text) {
    return new Line(text, null, -1);
  }

  public String value() {
    return text.value();
  }

  public boolean isBlank() {
    return text.isBlank();
  }

  /** Returns the columns of white space between the margin and the text. */
  public int depth() {
    return Indent.width(Indent.of(value()));
  }

  public Line with(Text newText) {
    return new Line(newText, margin, origin);
  }
}
