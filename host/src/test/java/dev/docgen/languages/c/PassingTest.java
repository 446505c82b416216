package dev.docgen.languages.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Text;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PassingTest {
  @Test
  void onlyAGuessedDirectionIsATabStop() {
    Table options =
        Table.of(Map.of("spec_config", Map.of("doxygen", Map.of("param_direction", true))));
    try (Workbench bench = new Workbench()) {
      Document document =
          bench.open("cpp", "void f(int a, const T &b, T &c, T **d, T e);\n", options);

      Text comment = Workbench.runOnAll("generate", document, Table.EMPTY).edits().get(0).text();

      assertThat(comment.stops())
          .map(stop -> stop.in(comment.value()))
          .filteredOn(text -> !text.startsWith("["))
          .containsExactly("in,out", "out", "in");
    }
  }
}
