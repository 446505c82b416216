package dev.docgen.reformat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Outcome;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Tries;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;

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
      @ForAll @IntRange(min = 20, max = 120) int width,
      @ForAll boolean reflow) {
    Table arguments = Table.EMPTY.with("width", width).with("reflow", reflow);
    String once = run("format", example, example.text(), arguments);

    assertThat(run("format", example, once, arguments)).isEqualTo(once);
    assertThat(all(Pattern.compile("[\\p{L}\\p{N}]+"), once))
        .containsExactlyInAnyOrderElementsOf(
            all(Pattern.compile("[\\p{L}\\p{N}]+"), example.text()));
    assertKeeps(example, once);
  }

  @Property(seed = "42")
  void formatLeavesNoLineOfPlainWordsPastTheWidth(@ForAll("examples") Comments.Example example) {
    String plain =
        example
            .text()
            .replaceAll("(?m)(?<=\\bw\\d{1,3}x{0,8}) .*(?= w\\d+x*$)", " is a long line".repeat(7));
    String formatted = run("format", example, plain, Table.EMPTY.with("width", 80));

    // Lua's language server ends an entry with its line. Sphinx makes a term of a hanging result,
    // and Go makes code of what hangs below a dash.
    assertThat(
            formatted
                .lines()
                .filter(
                    line -> line.length() > 80 && !line.matches("--- ?@.*|.*str: .*|// (- |  ).*")))
        .as(formatted)
        .noneMatch(line -> line.matches(".* is a long line w\\d+x*"));
  }

  @Property(seed = "44")
  void formatLeavesWhatFits(@ForAll("examples") Comments.Example example) {
    Table options = Table.EMPTY.with("spec_config", Map.of("*", Map.of("order_tags", false)));
    try (Workbench bench = new Workbench()) {
      Document document = bench.open(example.syntax().filetype(), example.text(), options);
      assertThat(Workbench.runOnAll("format", document, Table.EMPTY.with("width", 2000)).edits())
          .isEmpty();
    }
  }

  @Property(seed = "45")
  void aLineThatStartsWithASignIsNeverJoinedOrBroken(
      @ForAll("examples") Comments.Example example,
      @ForAll @IntRange(max = 11) int sign,
      @ForAll boolean reflow) {
    Matcher line = Pattern.compile("(?m)^([ */#-]*+)w\\d+x*\\b.*\\n").matcher(example.text());
    Assume.that(line.find());
    String marker =
        line.group(1) + "+!%$&~^=?;{|".charAt(sign) + "mark it" + " as it is".repeat(12) + "\n";
    String text =
        example.text().substring(0, line.end()) + marker + example.text().substring(line.end());

    assertThat(run("format", example, text, Table.EMPTY.with("reflow", reflow)))
        .contains("\n" + marker);
  }

  @Property(seed = "43")
  void convertKeepsEveryWordAndInventsNoPlaceholder(@ForAll("examples") Comments.Example example) {
    for (String target : example.syntax().targets()) {
      Table arguments = Table.EMPTY.with("name", target);
      String converted = run("convert", example, example.text(), arguments);
      Statistics.collect(!converted.equals(example.text()));
      Statistics.coverage(shares -> shares.check(true).percentage(share -> share > 50));

      assertThat(converted).contains(all(PROSE_WORD, example.text()).toArray(String[]::new));
      assertThat(all(FACT, converted)).as(converted).containsAll(all(FACT, example.text()));
      assertThat(converted).doesNotContain("[summary]", "[description]", "\uE000", "\uE001");
      assertThat(run("convert", example, converted, arguments)).isEqualTo(converted);
      assertKeeps(example, converted);
    }
  }

  /** Runs an action, which must edit nothing but the comment. Only convert may give up on it. */
  private static String run(String action, Comments.Example example, String text, Table arguments) {
    try (Workbench bench = new Workbench()) {
      Outcome outcome =
          Workbench.runOnAll(
              action, bench.open(example.syntax().filetype(), text, Table.EMPTY), arguments);
      assertThat(outcome.warning() && !action.equals("convert"))
          .as("%s%n%s", outcome.message(), text)
          .isFalse();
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
