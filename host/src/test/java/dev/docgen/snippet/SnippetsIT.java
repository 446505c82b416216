package dev.docgen.snippet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Outcome;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.rpc.Nvim;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Snippets in Neovim, and before real compilers. Their text is in the snippet.case files. */
class SnippetsIT {
  @TestFactory
  Stream<DynamicTest> stopsCompletionAndBody() {
    return Nvim.each(
        nvim -> {
          nvim.lua("require('docgen').setup({ host = { timeout = 30000 } })");
          nvim.open("go", "package p\n\nfunc f() (x.T, error) {\n\t‸err := g()\n}\n");
          assertThat(nvim.lua("return vim.fn.getcompletion('Codedocs snippet ', 'cmdline')"))
              .isEqualTo(List.of("bug", "fixme", "iferr", "print-params", "todo"));
          assertThat(nvim.lua("return require('docgen').snippet('iferr')"))
              .isEqualTo("if err != nil {\n\treturn ${1:*new(x.T)}, err\n\\}");
          assertThat(nvim.type(":Codedocs snippet iferr<CR>none").text())
              .contains("\t\treturn none, err\n");

          String text =
              nvim.open("cpp", "")
                  .type(":Codedocs snippet class exception<CR>Fails.<Tab>Oops<Tab>")
                  .text();
          assertThat(text)
              .startsWith("#include <stdexcept>\n#include <string>\n")
              .contains("@brief Fails.", "class Oops :", "explicit Oops(");
          assertThat(nvim.type("<Esc>").messages()).isEmpty();
        });
  }

  @Test
  void everyLanguageHasKeywordComments() {
    try (Workbench bench = new Workbench()) {
      for (Language language : Languages.all()) {
        if (!language.styles().isEmpty()) {
          Document document =
              bench.open(language.recognition().filetypes().get(0), "\n", Table.EMPTY);
          Outcome outcome =
              Workbench.runOnAll("snippet", document, Table.EMPTY.with("name", "fixme"));
          assertThat(Workbench.applied("\n", outcome))
              .as(language.key())
              .matches("\\p{Punct}+ FIXME\\(.+, \\d{4}-\\d\\d-\\d\\d\\): \\[description]\n");
        }
      }
    }
  }

  @Test
  void goCompilesEveryResult(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("go.mod"), "module cases\n\ngo 1.18\n");
    List<String> results = results("go");
    for (int i = 0; i < results.size(); i++) {
      Files.writeString(
          Files.createDirectory(folder.resolve("p" + i)).resolve("p.go"), results.get(i));
    }
    compile(folder, "go", "build", "./...");
  }

  @Test
  void gppCompilesEveryResult(@TempDir Path folder) throws Exception {
    // One file, as each would read the same headers. The cases' own includes stay at the top level.
    StringBuilder all = new StringBuilder();
    List<String> results = results("cpp");
    for (int i = 0; i < results.size(); i++) {
      String result = results.get(i);
      result
          .lines()
          .filter(line -> line.startsWith("#include"))
          .forEach(line -> all.append(line).append('\n'));
      all.append("namespace case").append(i).append(" {\n").append(result).append("}\n");
    }
    Files.writeString(folder.resolve("all.cpp"), all);
    compile(folder, "g++", "-std=c++17", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "all.cpp");
  }

  private static List<String> results(String language) {
    try (Workbench bench = new Workbench()) {
      List<String> results =
          Case.read(Path.of("spec/cases", language, "snippet.case")).stream()
              .filter(example -> example.all("error").isEmpty())
              .map(example -> Workbench.applied(example.before(), bench.run(example)))
              .toList();
      assertThat(results).isNotEmpty();
      return results;
    }
  }

  private static void compile(Path folder, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
