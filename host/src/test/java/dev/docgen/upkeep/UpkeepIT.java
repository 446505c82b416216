package dev.docgen.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.rpc.Nvim;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Check and update as a user meets them. The steps share one Neovim, which is slow to start. */
class UpkeepIT {
  private static final String DRIFTED =
      """
      def ‸größe(a, b):
          '''Measure.

          Args:
              a: The first.
          '''

      def walk():
          '''Walk.

          Args:
              old: The old one.
          '''
      """;

  @TestFactory
  Stream<DynamicTest> checksAndUpdates(@TempDir Path folder) {
    return Nvim.each(
        nvim -> {
          findingsBecomeDiagnostics(nvim);
          newEntriesAreTabStops(nvim);
          aBangRemovesStaleProse(nvim);
          aCommentSilencesOneDeclaration(nvim);
          severitiesFollowTheOptions(nvim);
          writingChecksOnlyByOption(nvim, Files.createTempDirectory(folder, "save"));
        });
  }

  private static void findingsBecomeDiagnostics(Nvim nvim) {
    nvim.open("python", DRIFTED).type(":Codedocs check<CR>");
    assertThat(diagnostics(nvim))
        .containsExactly("WARN missing-param größe", "WARN stale-param old");
    assertThat(nvim.messages()).singleElement().asString().contains("2 findings");

    nvim.type(":1,6Codedocs check<CR>");
    assertThat(diagnostics(nvim)).as("after a check of a range").hasSize(2);

    nvim.type(":%Codedocs update<CR><Esc>");
    assertThat(diagnostics(nvim))
        .containsExactly("INFO placeholder [description]", "WARN stale-param old");
  }

  private static void newEntriesAreTabStops(Nvim nvim) {
    nvim.open("python", DRIFTED.replace("(a, b)", "(z, a, b)")).type(":Codedocs<CR>");
    assertThat(nvim.selection()).isEqualTo("[description]");
    nvim.type("Before.").type("<Tab>").type("After.<Esc>");
    assertThat(nvim.text())
        .contains("        z: Before.\n        a: The first.\n        b: After.\n");
  }

  private static void aBangRemovesStaleProse(Nvim nvim) {
    nvim.open("python", DRIFTED).type("G:Codedocs<CR>");
    assertThat(nvim.text()).contains("The old one.");
    assertThat(nvim.messages()).singleElement().asString().contains("`old`", ":Codedocs!");
    nvim.type(":Codedocs!<CR>");
    assertThat(nvim.text()).doesNotContain("old");
    nvim.type("u");
    assertThat(nvim.text()).contains("The old one.");
  }

  private static void aCommentSilencesOneDeclaration(Nvim nvim) {
    nvim.open("python", DRIFTED).type("A  # docgen: ignore<Esc>:Codedocs check<CR>");
    assertThat(diagnostics(nvim)).containsExactly("WARN stale-param old");
  }

  private static void severitiesFollowTheOptions(Nvim nvim) {
    nvim.lua(
        "require('docgen').setup({ check = { rules = { ['missing-param'] = 'off', ['stale-param'] = 'error', ['missing-doc'] = 'hint' } } })");
    nvim.open("python", DRIFTED + "def bare(): pass\n").type(":Codedocs check<CR>");
    assertThat(diagnostics(nvim)).containsExactly("ERROR stale-param old", "HINT missing-doc bare");
  }

  private static void writingChecksOnlyByOption(Nvim nvim, Path folder) {
    nvim.open("python", DRIFTED).type(":write " + folder.resolve("a.py") + "<CR>");
    assertThat(diagnostics(nvim)).isEmpty();
    nvim.lua("require('docgen').setup({ check = { on_save = true } })");
    nvim.type(":write<CR>");
    assertThat(diagnostics(nvim)).containsExactly("ERROR stale-param old");

    nvim.open("text", "No code.\n").type(":write " + folder.resolve("a.txt") + "<CR>");
    assertThat(nvim.messages()).as("on writing a filetype that has no docs").isEmpty();
  }

  /** Returns each one's severity, rule and the text that it marks, from top to bottom. */
  private static List<String> diagnostics(Nvim nvim) {
    List<?> all =
        (List<?>)
            nvim.lua(
                """
                local all = vim.diagnostic.get(0)
                table.sort(all, function(a, b) return a.lnum < b.lnum end)
                return vim.tbl_map(function(one)
                  local text = vim.api.nvim_buf_get_text(0, one.lnum, one.col, one.end_lnum, one.end_col, {})
                  return table.concat({ vim.diagnostic.severity[one.severity], one.code, text[1] }, " ")
                end, all)
                """);
    return all.stream().map(String::valueOf).toList();
  }

  @TestFactory
  Stream<DynamicTest> findingsFollowEdits() {
    String stale = "/** @param a A */\nfunction f(b) {}\n";
    String rows =
        "return table.concat(vim.fn.sort(vim.tbl_map(function(d) return d.lnum end, vim.diagnostic.get(0))), ' ')";
    return Nvim.each(
        nvim -> {
          nvim.open("javascript", stale.repeat(3))
              .type(":1,2Codedocs check<CR>ggO<Esc>:6,7Codedocs check<CR>");
          assertThat(nvim.lua(rows)).isEqualTo("1 2 5 6");
          nvim.type(":3s/(b)/(a)/<CR>");
          Nvim.await("the mended finding's end", () -> nvim.lua(rows).equals("5 6"));
          nvim.type(":%s/(b)/(a)/<CR>:Codedocs check<CR>");
          assertThat(nvim.lua(rows)).isEqualTo("");
          nvim.type("u");
          Nvim.await("new findings", () -> nvim.lua(rows).equals("3 4 5 6"));
        });
  }
}
