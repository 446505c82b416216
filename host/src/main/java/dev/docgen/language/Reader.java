package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declarations of one source. */
public interface Reader {

  /**
   * Returns the declarations that touch {@code range}, outer before inner. One that reaches out of
   * the range may lack items. Local variables may be left out unless {@code locals} is set.
   */
  List<Declaration> read(Span range, boolean locals);

  /** Returns the declarations of the whole source, whose span is given, without local variables. */
  default List<Declaration> readAll(Span whole) {
    return read(whole, false);
  }

  /** Returns the comment at an offset, without white space at its end. */
  @Nullable Span commentAt(int offset);

  /** Returns the syntax errors that touch a range. */
  default List<Span> errors(Span range) {
    return SyntaxErrors.in(root(), range);
  }

  /** Returns the root of the syntax tree, if the language has a grammar. */
  default @Nullable Node root() {
    return null;
  }
}
