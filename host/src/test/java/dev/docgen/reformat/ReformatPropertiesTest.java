package dev.docgen.reformat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Outcome;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Tries;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** What holds for any comment. {@code -Ddocgen.tries=N} runs each property N times. */
@AddLifecycleHook(Tries.class)
class ReformatPropertiesTest {
  private static final Pattern PROSE_WORD = Pattern.compile("\\bw\\d+x*\\b");
  private static final Pattern FACT =
      Pattern.compile(
          "\\b(alpha|beta|integer|optional|list|dict|total|Map|Array|out|3|\\w+Error|IOException)\\b");

  @Provide
  Arbitrary<Comments.Example> examples() {
    return Combinators.combine(Arbitraries.of(Comments.SYNTAXES), Arbitraries.longs())
        .as(Comments::example);
  }

  @Property(seed = "41")
  void formatIsIdempotentAndKeepsEveryWord(
      @ForAll("examples") Comments.Example example,
      @ForAll @IntRange(min = 20, max = 120) int width) {
    Table arguments = Table.EMPTY.with("width", width);
    String once = run("format", example, example.text(), arguments);

    assertThat(run("format", example, once, arguments)).isEqualTo(once);
    assertThat(all(Pattern.compile("[\\p{L}\\p{N}]+"), once))
        .containsExactlyInAnyOrderElementsOf(
            all(Pattern.compile("[\\p{L}\\p{N}]+"), example.text()));
    assertKeeps(example, once);
  }

  @Property(seed = "42")
  void formatLeavesNoPlainWordPastTheWidth(@ForAll("examples") Comments.Example example) {
    String formatted = run("format", example, example.text(), Table.EMPTY);

    assertThat(formatted.lines().filter(line -> line.length() > 80 && !line.contains(" x x")))
        .as(formatted)
        .noneMatch(line -> line.matches(".*\\bw\\d+x* w\\d+x* w\\d+x*"));
  }

  @Property(seed = "43")
  void convertKeepsEveryWordAndInventsNoPlaceholder(@ForAll("examples") Comments.Example example) {
    for (String target : example.syntax().targets()) {
      Table arguments = Table.EMPTY.with("name", target);
      String converted = run("convert", example, example.text(), arguments);

      assertThat(converted).contains(all(PROSE_WORD, example.text()).toArray(String[]::new));
      assertThat(all(FACT, converted)).as(converted).containsAll(all(FACT, example.text()));
      assertThat(converted).doesNotContain("[summary]", "[description]", "\uE000", "\uE001");
      assertThat(run("convert", example, converted, arguments)).isEqualTo(converted);
      assertKeeps(example, converted);
    }
  }

  /** Runs an action, which must not give up on the comment, and must edit nothing else. */
  private static String run(String action, Comments.Example example, String text, Table arguments) {
    try (Workbench bench = new Workbench()) {
      Outcome outcome =
          Workbench.runOnAll(
              action, bench.open(example.syntax().filetype(), text, Table.EMPTY), arguments);
      assertThat(outcome.warning()).as("%s%n%s", outcome.message(), text).isFalse();
      String result = Workbench.applied(text, outcome);
      assertThat(code(bench, example, result)).isEqualTo(code(bench, example, text));
      return result;
    }
  }

  /** Returns the text without the comment, as the grammar finds it. */
  private static String code(Workbench bench, Comments.Example example, String text) {
    Document document = bench.open(example.syntax().filetype(), text, Table.EMPTY);
    List<Span> comments =
        document.partAt(0).outline().all().stream()
            .map(declaration -> declaration.site().existing())
            .filter(Objects::nonNull)
            .toList();
    assertThat(comments).as(text).hasSize(1);
    return text.substring(0, comments.get(0).start()) + text.substring(comments.get(0).end());
  }

  private static void assertKeeps(Comments.Example example, String result) {
    for (String piece : example.unbroken()) {
      Pattern literal = Pattern.compile(piece, Pattern.LITERAL);
      assertThat(all(literal, result).size())
          .as("%s in%n%s", piece, result)
          .isGreaterThanOrEqualTo(all(literal, example.text()).size());
    }
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
