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
