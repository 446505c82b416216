package dev.docgen.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Workbench;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"kotlin|fun f() {}§@Suppress(\"DEP", "python|def f(): pass§a = 1 \\"})
  void codeThatBreaksOffKeepsTheDeclarationsBeforeIt(String filetype, String text) {
    try (Workbench bench = new Workbench()) {
      Document document =
          bench.open(filetype, text.replace('§', '\n'), Table.EMPTY).skimmed(Skim.FOR_NEW_COMMENTS);
      assertThat(document.partAt(0).outline().all()).map(Declaration::name).contains("f");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sh, V§=1",
    "lua, V§ = 1",
    "r, V§ <- 1",
    "dart, var V§ = 1;",
    "dart, void V§() {}",
    "rust, #[inline]¶¶fn V§() {}"
  })
  void noDeclarationIsLostOrRepeatedWhereSlicesMeet(String filetype, String template) {
    List<String> names = IntStream.range(0, 3000).mapToObj(i -> "V" + i).toList();
    String text =
        names.stream()
            .map(name -> template.replace("V§", name).replace('¶', '\n') + "\n\n")
            .collect(Collectors.joining());
    try (Workbench bench = new Workbench()) {
      assertThat(bench.open(filetype, text, Table.EMPTY).partAt(0).outline().all())
          .map(Declaration::name)
          .isEqualTo(names);
    }
  }

  @Test
  void aTextOfSeveralSlicesGivesEachDeclarationOnceAndWhole() {
    String template =
        "@cached\ndef f§(a):\n    a += 1\n\n    # "
            + "x".repeat(900)
            + "\n\n    raise KeyError\n\n";
    List<String> names = IntStream.range(0, 700).mapToObj(i -> "f" + i).toList();
    String text =
        names.stream().map(name -> template.replace("f§", name)).collect(Collectors.joining());
    try (Workbench bench = new Workbench()) {
      List<Declaration> all = bench.open("python", text, Table.EMPTY).partAt(0).outline().all();
      assertThat(all).map(Declaration::name).isEqualTo(names);
      assertThat(all).allSatisfy(found -> assertThat(found.list(Roles.RAISES)).hasSize(1));
    }
  }
}
