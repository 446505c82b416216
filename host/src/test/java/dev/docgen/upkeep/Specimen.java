package dev.docgen.upkeep;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Code from the cases with a new comment, in one style, on every declaration. */
record Specimen(String filetype, String style, String text) {
  private static final int PER_STYLE = 8;

  private static final class All {
    static final List<Specimen> SPECIMENS = collect();
  }

  /** Returns a few for each style of each language, so that one added to the data is covered. */
  static List<Specimen> all() {
    return All.SPECIMENS;
  }

  Document open(Workbench bench, String source) {
    Language language = Objects.requireNonNull(Languages.forFiletype(filetype));
    return bench.open(
        filetype, source, Table.EMPTY.with("default_styles", Map.of(language.key(), style)));
  }

  private static List<Specimen> collect() {
    List<Case> cases = new ArrayList<>(Case.all());
    cases.removeIf(
        example ->
            !example.action().equals("generate")
                || !example.options().isEmpty()
                || !example.all("error").isEmpty()
                || example.file().endsWith("pitfalls.case"));
    // The cases that write the most are those with the richest signatures.
    cases.sort(
        Comparator.comparingLong(
            example -> example.before().lines().count() - example.after().lines().count()));
    List<Specimen> specimens = new ArrayList<>();
    for (Language language : Languages.all()) {
      List<Case> own =
          cases.stream()
              .filter(example -> language.recognition().filetypes().contains(example.filetype()))
              .limit(PER_STYLE)
              .toList();
      for (String style : language.styles()) {
        own.forEach(example -> specimens.add(documented(example, style)));
      }
    }
    return specimens;
  }

  private static Specimen documented(Case example, String style) {
    try (Workbench bench = new Workbench()) {
      Document bare = new Specimen(example.filetype(), style, "").open(bench, example.before());
      return new Specimen(
          example.filetype(),
          style,
          Workbench.applied(example.before(), Workbench.runOnAll("generate", bare, Table.EMPTY)));
    }
  }
}
