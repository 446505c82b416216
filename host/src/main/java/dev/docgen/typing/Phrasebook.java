package dev.docgen.typing;

import dev.docgen.language.Language;
import java.util.List;

/** What the comments of a project say. */
public interface Phrasebook {
  /** Returns the phrases of one language on a {@link Phrase#topic}. */
  List<Phrase> on(Language language, String topic);
}
