package dev.docgen.reformat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.rpc.Nvim;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What the shim adds to format and convert: the buffer's options, and completion. */
class ReformatIT {
  private static final String INDENTED =
      "class A {\n\t/** One two three four five. */\n\tint ‸a;\n}\n";

  @TestFactory
  Stream<DynamicTest> gqFormatsADocCommentAndLeavesTheRestToWhatWasThere() {
    String text =
        "def f(a):\n    \"\"\"Do.\n\n    Args:\n        ‸a: One two three four five six seven.\n    \"\"\"\n    # One two three four five six seven eight.\n";
    return Nvim.each(
        nvim -> {
          nvim.lua("require('docgen').setup({ formatexpr = true })");
          nvim.open("python", text).type(":setlocal textwidth=36<CR>").lua("vim.wait(20)");
          assertThat(nvim.type("gqq").text())
              .contains("        a: One two three four five\n            six seven.\n");
          assertThat(nvim.type("u").text()).isEqualTo(text.replace("‸", ""));
          assertThat(nvim.type("Ggqq").text())
              .contains("    # One two three four five six\n    # seven eight.\n");

          nvim.lua("_G.mine = function() vim.g.mine = vim.v.lnum; return 0 end");
          nvim.lua(
              "vim.api.nvim_create_autocmd('FileType', { command = 'setlocal formatexpr=v:lua.mine()' })");
          nvim.open("python", text).lua("vim.wait(20)");
          assertThat(nvim.type("Ggqq").lua("return vim.g.mine")).isEqualTo(7L);
        });
  }

  @TestFactory
  Stream<DynamicTest> theCommentsThatWereLeftAreListed() {
    String good = "def f(a):\n    \"\"\"Do.\n\n    :param a: One.\n    \"\"\"\n";
    String bad = "def g():\n    \"\"\"Do.\n\n    :return: Like this: that.\n    \"\"\"\n";
    return Nvim.each(
        nvim -> {
          nvim.open("python", "‸" + good + bad + bad).type(":%Codedocs convert google<CR>");
          assertThat(
                  nvim.lua(
                      "return vim.tbl_map(function(item) return item.lnum end, vim.fn.getloclist(0))"))
              .isEqualTo(List.of(8L, 13L));
        });
  }

  @TestFactory
  Stream<DynamicTest> optionsAndCompletionReachTheUser() {
    return Nvim.each(
        nvim -> {
          nvim.open("java", INDENTED)
              .type(":setlocal textwidth=25 tabstop=2<CR>:Codedocs format<CR>");
          assertThat(nvim.text()).contains("\t * One two three four\n\t * five.\n");

          nvim.type(":setlocal tabstop=8<CR>:Codedocs format<CR>");
          assertThat(nvim.text()).contains("\t * One two three\n\t * four five.\n");

          nvim.open("python", "def ‸f(a):\n    \"\"\"Do.\n\n    :param a: One.\n    \"\"\"\n");
          assertThat(nvim.lua("return vim.fn.getcompletion('Codedocs convert ', 'cmdline')"))
              .isEqualTo(List.of("Google", "NumPy", "reST", "Epytext", "Doxygen"));
          assertThat(nvim.type(":Codedocs convert goo<Tab><CR>").text())
              .contains("Args:\n        a: One.");
        });
  }
}
