package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one language needs beyond its query. One instance serves all threads: keep no state. */
public interface Rules {
  /** Returns the text to parse: of the same length, with what misleads the grammar blanked out. */
  default String prepare(String text) {
    return text;
  }

  /**
   * Returns a text of the same length in which what a purpose does not need is marked as {@code
   * Abridgement.OMITTED}. Declarations and comments must keep their first and last characters.
   */
  default String skimmed(String text, Skim purpose) {
    return text;
  }

  /** Returns whole lines around an offset that parse as they do within the text, or null. */
  default @Nullable Span standalone(String text, int offset) {
    return null;
  }

  /** May give an anonymous function a kind, a name and a {@code start_point}. */
  default void bind(Draft function) {}

  /** Adjusts a declaration that has its captured items, before {@link Conventions} sum them up. */
  default void refine(Draft declaration) {}

  /** Adjusts a declaration after the conventions. */
  default void finish(Draft declaration) {}

  /** Returns new comments' edits with the white space that the standard formatter wants. */
  default List<Edit> spaced(List<Edit> insertions, Outline outline) {
    return insertions;
  }

  /** Whether {@link #spaced} would look at the code beside this declaration. */
  default boolean spacesNeighbours(Declaration declaration, Source source) {
    return false;
  }

  /** Returns the type of a value, or null to look its node type up under {@code literals}. */
  default @Nullable String typeOf(Node value) {
    return null;
  }
}
