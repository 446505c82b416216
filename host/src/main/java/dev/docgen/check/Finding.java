package dev.docgen.check;

import dev.docgen.text.Span;
import dev.docgen.upkeep.Mending;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a comment, and where.
 *
 * @param declaration its name, after those of the declarations around it
 * @param about the item or the word, or the empty string
 */
public record Finding(
    Rule rule, Span span, String declaration, String about, String message, @Nullable Mend mend) {
  /** The one safe way to put a finding right, and its title in a menu. */
  public record Mend(String title, Consumer<Mending> step) {}

  public Finding mendedBy(String title, Consumer<Mending> step) {
    return new Finding(rule, span, declaration, about, message, new Mend(title, step));
  }

  /** Returns this finding at another place. Its mend is for the old text, and so is dropped. */
  public Finding at(Span place) {
    return new Finding(rule, place, declaration, about, message, null);
  }

  public Finding in(String path) {
    return new Finding(rule, span, path, about, message, mend);
  }
}
