package dev.docgen.languages.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Outcome;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.language.Skim;
import dev.docgen.syntax.Abridgement;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A skimmed text must parse, and give the findings and the new comments of the whole one. */
class PythonSkimmerTest {

  @Test
  void casesAndRealCodeGetTheSameComments() throws IOException {
    for (String text : texts()) {
      try (Workbench bench = new Workbench()) {
        Document whole = bench.open("python", text, Table.EMPTY);
        // A part that is open stays as it was read.
        whole.partAt(0);
        assertThat(generated(bench.open("python", text, Table.EMPTY)))
            .as(text)
            .isEqualTo(generated(whole));
      }
    }
  }

  @Test
  void aBlockThatSaysNothingOfTheContractBecomesOneName() {
    String text =
        """
    def f(a):
        for one in a:
            g(one)
        else:
            g(a)
        if a:
            g(a)
            g(a)
        else:
            g(a)
            return a
    """;
    assertThat(new Abridgement(PythonSkimmer.skim(text, Skim.FOR_NEW_COMMENTS)).text())
        .isEqualTo("def f(a):\n xx\n if a:\n  xx\n else:\n  xx\n  return a\n");
  }

  private static String generated(Document document) {
    Outcome outcome = Workbench.runOnAll("generate", document, Table.EMPTY);
    return outcome.message()
        + Edit.apply(document.source(), document.source().span(), Edit.sorted(outcome.edits()))
            .value();
  }

  private static List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    Case.all().stream()
        .filter(one -> one.filetype().equals("python"))
        .forEach(one -> texts.addAll(List.of(one.before(), one.after())));
    try (Stream<Path> files =
        Files.walk(Path.of("/usr/lib/python3/dist-packages/pylint/checkers"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".py")).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void casesAndRealCodeKeepTheirFindings() throws IOException {
    long whole = 0;
    long parsed = 0;
    for (String text : texts()) {
      try (Workbench bench = new Workbench()) {
        Document skimmed =
            bench.open("python", text, Workbench.EVERY_RULE).skimmed(Skim.FOR_A_CHECK);
        assertThat(Workbench.report(skimmed))
            .as(text)
            .isEqualTo(Workbench.report(bench.open("python", text, Workbench.EVERY_RULE)));
        String abridged = new Abridgement(PythonSkimmer.skim(text, Skim.FOR_A_CHECK)).text();
        whole += text.length();
        parsed +=
            bench
                    .open("python", abridged, Workbench.EVERY_RULE)
                    .partAt(0)
                    .outline()
                    .root()
                    .hasError()
                ? text.length()
                : abridged.length();
      }
    }
    assertThat(parsed).isLessThan(whole / 2);
  }
}
