package dev.docgen.action;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.check.Finding;
import dev.docgen.check.RuleBook;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every case, and holds each to the properties that all results have. */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Case.all().stream()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.name(),
                    () -> {
                      try (Workbench bench = new Workbench()) {
                        run(example, bench);
                      }
                    }));
  }

  private static void run(Case example, Workbench bench) {
    Outcome outcome;
    try {
      outcome = bench.run(example);
    } catch (Refusal e) {
      assertThat(e.getMessage())
          .as(example.name())
          .contains(example.header("error", "(the case expects no error)"));
      return;
    }
    assertThat(example.all("error")).as("%s: errors", example.name()).isEmpty();
    assertThat(Workbench.applied(example.before(), outcome))
        .as(example.name())
        .isEqualTo(example.after());
    assertThat(outcome.message()).as(example.name()).contains(example.header("message", ""));
    Source source = new Source(example.before());
    assertThat(
            outcome.findings().stream()
                .map(
                    finding ->
                        (source.row(finding.span().start()) + 1) + " " + finding.rule().key()))
        .as(example.name())
        .containsExactlyInAnyOrderElementsOf(example.all("finding"));
    Document after = bench.open(example, example.after());
    readsAndWritesWithoutLoss(example, after);
    if (Set.of("generate", "update", "format", "convert").contains(example.action())) {
      assertThat(hasError(after) && !hasError(bench.open(example, example.before())))
          .as("%s: gains a syntax error", example.name())
          .isFalse();
      secondRunChangesNothing(example, outcome, after);
    }
    if (example.action().equals("generate") && !outcome.warning()) {
      passesTheCheck(example, bench, after);
    }
  }

  private static boolean hasError(Document document) {
    return document.parts(document.source().span()).stream()
        .map(part -> part.outline().root())
        .anyMatch(root -> root != null && root.hasError());
  }

  private static void readsAndWritesWithoutLoss(Case example, Document document) {
    for (Part part : document.parts(document.source().span())) {
      for (Declaration declaration : part.outline().all()) {
        Part.Documented read = part.read(declaration, "");
        if (read != null) {
          assertThat(read.comment().write().value())
              .as(example.name())
              .isEqualTo(part.outline().source().text(read.span()));
        }
      }
    }
  }

  private static void secondRunChangesNothing(Case example, Outcome first, Document after) {
    Request again = example.request(after, example.cursor());
    if (first.edits().isEmpty() || (again.range() != null && !example.command().startsWith(":%"))) {
      return;
    }
    Edit edit = first.edits().get(0);
    int cursor =
        example.cursor() < edit.span().start()
            ? example.cursor()
            : Math.max(example.cursor(), edit.span().end() - 1)
                + edit.text().length()
                - edit.span().length();
    again = example.request(after, Math.min(cursor, example.after().length() - 1));
    // Only the empty line comment, which documents nothing, may come twice.
    boolean lineComment =
        edit.text().stops().size() == 1 && edit.text().stops().get(0).length() == 0;
    if (!lineComment) {
      assertThat(Workbench.applied(example.after(), Action.named(example.action()).run(again)))
          .as("%s: a second run", example.name())
          .isEqualTo(example.after());
    }
  }

  private static void passesTheCheck(Case example, Workbench bench, Document after) {
    List<String> known = messages(bench.open(example, example.before()));
    assertThat(messages(after)).as("%s: new findings", example.name()).isSubsetOf(known);
  }

  private static List<String> messages(Document document) {
    return Workbench.runOnAll("check", document, Table.EMPTY).findings().stream()
        .filter(finding -> finding.rule() != RuleBook.PLACEHOLDER)
        .map(Finding::message)
        .toList();
  }
}
