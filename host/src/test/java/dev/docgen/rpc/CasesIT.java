package dev.docgen.rpc;

import dev.docgen.data.Table;
import dev.docgen.testing.Case;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Types every case into each Neovim, with and without Neovim's parsers. */
class CasesIT {
  @TestFactory
  Stream<DynamicTest> withoutParsers() {
    return Nvim.each(CasesIT::runAll);
  }

  @TestFactory
  Stream<DynamicTest> withParsers() {
    return Nvim.each(nvim -> runAll(nvim.addParsers()));
  }

  private static void runAll(Nvim nvim) {
    org.assertj.core.api.SoftAssertions softly = new org.assertj.core.api.SoftAssertions();
    for (Case example : Case.all()) {
      nvim.lua(
          "vim.cmd('silent! bwipeout!'); package.loaded['docgen.config'] = nil;"
              + " require('docgen').setup(...)",
          example.options().merge(Table.EMPTY.with("host", Map.of("timeout", 30_000))).toMap());
      nvim.open(
          example.filetype(),
          new StringBuilder(example.before()).insert(example.cursor(), '‸').toString());
      // Some filetypes set a width of their own.
      nvim.lua("vim.bo.textwidth = 0");
      nvim.type(example.command() + "<CR>");
      softly.assertThat(nvim.text()).as(example.name()).isEqualTo(example.after());
      softly
          .assertThat(String.join("\n", nvim.messages()))
          .as(example.name())
          .contains(example.header("error", example.header("message", "")));
      softly
          .assertThat(nvim.type("<C-\\><C-n>u").text())
          .as("%s: after u", example.name())
          .isEqualTo(example.before());
    }
    softly.assertAll();
  }
}
