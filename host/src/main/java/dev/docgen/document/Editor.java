package dev.docgen.document;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.text.Source;
import org.jspecify.annotations.Nullable;

/** Whoever made the request, Neovim or the command line, for what only they know. */
public interface Editor {
  /** Knows no answers. */
  Editor NONE = (question, arguments) -> Table.EMPTY;

  /**
   * Asks a question and waits for the answer, which is empty if there is none. Neovim's answers are
   * the files of {@code lua/docgen/answers}.
   */
  Table ask(String question, Table arguments);

  /** Returns the style that the whole text uses, which can be more than a document holds. */
  default @Nullable Style detect(Styles styles, Language language, Source source) {
    return styles.detect(source.text());
  }
}
