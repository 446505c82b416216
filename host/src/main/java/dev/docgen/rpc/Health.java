package dev.docgen.rpc;

import dev.docgen.document.Editor;
import dev.docgen.document.Readers;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Answers {@code :checkhealth} by loading every grammar. */
final class Health {
  private Health() {}

  static Map<String, Object> report(Editor editor) {
    List<String> loaded = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Language language : Languages.all()) {
      try {
        if (!language.parsing().grammar().isEmpty() || !language.parsing().parser().isEmpty()) {
          Readers.grammar(language, editor);
          loaded.add(language.name());
        }
      } catch (Refusal | LinkageError e) {
        faults.add(language.name() + ": " + e.getMessage());
      }
    }
    return Map.of(
        "value",
        Map.of("java", Runtime.version().toString(), "grammars", loaded, "faults", faults));
  }
}
