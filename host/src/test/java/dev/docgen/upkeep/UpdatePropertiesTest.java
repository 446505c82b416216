package dev.docgen.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Action;
import dev.docgen.action.Outcome;
import dev.docgen.action.Request;
import dev.docgen.check.Finding;
import dev.docgen.check.Rule;
import dev.docgen.check.RuleBook;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Tries;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** What holds for every update, in each style of each language. */
@AddLifecycleHook(Tries.class)
class UpdatePropertiesTest {
  @Provide
  Arbitrary<Specimen> specimens() {
    return Arbitraries.of(Specimen.all());
  }

  @Property(seed = "1", shrinking = ShrinkingMode.OFF)
  void aBulkUpdateSettlesWhatCheckReports(
      @ForAll("specimens") Specimen specimen, @ForAll long seed, @ForAll boolean prune) {
    try (Workbench bench = new Workbench()) {
      String before = new Drift(new Random(seed)).apply(specimen.open(bench, specimen.text()));
      Document document = specimen.open(bench, before);
      Table arguments = Table.EMPTY.with("prune", prune);
      Outcome outcome = Workbench.runOnAll("update", document, arguments);
      String after = Workbench.applied(before, outcome);
      Document updated = specimen.open(bench, after);
      String story = specimen.style() + ":\n" + before + "\nbecame\n" + after;

      assertThat(code(updated)).as("the code in %s", story).isEqualTo(code(document));
      assertThat(Workbench.runOnAll("update", updated, arguments).edits())
          .as("a second run in %s", story)
          .isEmpty();
      assertThat(rules(updated))
          .as("the findings in %s", story)
          .isSubsetOf(
              outcome.warning()
                  ? Set.of(
                      RuleBook.PLACEHOLDER,
                      RuleBook.named("stale-param"),
                      RuleBook.named("stale-return"))
                  : Set.of(RuleBook.PLACEHOLDER));
      if (!prune) {
        assertThat(words(after)).as("the prose in %s", story).isEqualTo(words(before));
      }
      if (Set.of(RuleBook.PLACEHOLDER).containsAll(rules(document))) {
        assertThat(after).as("correct comments in %s", story).isEqualTo(before);
      }
    }
  }

  @Property(seed = "2", shrinking = ShrinkingMode.OFF)
  void completingOneCommentLosesNothing(@ForAll("specimens") Specimen specimen, @ForAll long seed) {
    try (Workbench bench = new Workbench()) {
      Random random = new Random(seed);
      String before = new Drift(random).apply(specimen.open(bench, specimen.text()));
      Document document = specimen.open(bench, before);
      int index = random.nextInt(Integer.MAX_VALUE);
      String after = complete(document, index);
      Document updated = specimen.open(bench, after);
      String story = specimen.style() + ":\n" + before + "\nbecame\n" + after;

      assertThat(code(updated)).as("the code in %s", story).isEqualTo(code(document));
      assertThat(words(after)).as("the prose in %s", story).isEqualTo(words(before));
      assertThat(complete(updated, index)).as("a second run in %s", story).isEqualTo(after);
    }
  }

  private static String complete(Document document, int index) {
    List<Span> comments = comments(document);
    String text = document.source().text();
    if (comments.isEmpty()) {
      return text;
    }
    int cursor = comments.get(index % comments.size()).start();
    return Workbench.applied(
        text, Action.named("update").run(new Request(document, cursor, null, Table.EMPTY)));
  }

  private static List<Span> comments(Document document) {
    return document.partAt(0).outline().all().stream()
        .map(declaration -> declaration.site().existing())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** A comment that swallowed code, or closed too early, would show here when read again. */
  private static String code(Document document) {
    return Edit.apply(
            document.source(),
            comments(document).stream().map(span -> new Edit(span, Text.EMPTY)).toList())
        .value();
  }

  private static List<Rule> rules(Document document) {
    return Workbench.runOnAll("check", document, Table.EMPTY).findings().stream()
        .map(Finding::rule)
        .toList();
  }

  private static List<String> words(String text) {
    return Drift.WORD.matcher(text).results().map(MatchResult::group).sorted().toList();
  }
}
