package dev.docgen.reformat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.testing.Workbench;
import org.junit.jupiter.api.Test;

/** No pattern may recurse on a comment's length. */
class LargeCommentsTest {
  @Test
  void oneLongLineOfUnclosedMarkupIsKeptAndConverted() {
    String line = "word {@link [a ( <b $c {d end. ".repeat(5_000) + "last";
    String text = "def f(a):\n    \"\"\"Do.\n\n    Args:\n        a: " + line + "\n    \"\"\"\n";

    assertThat(run("format", text, Table.EMPTY)).isEqualTo(text);
    assertThat(
            run(
                    "format",
                    text.replace(line, "word [a (b c end. ".repeat(5_000) + "last"),
                    Table.EMPTY)
                .lines())
        .hasSizeGreaterThan(1_000);
    assertThat(run("convert", text, Table.EMPTY.with("name", "rest")))
        .contains(":param a: word", "last\n");
  }

  private static String run(String action, String text, Table arguments) {
    try (Workbench bench = new Workbench()) {
      return Workbench.applied(
          text, Workbench.runOnAll(action, bench.open("python", text, Table.EMPTY), arguments));
    }
  }
}
