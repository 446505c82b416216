package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Filling in a comment, as a user types it. */
class StopsIT {
  private static final String ONE = "def ‸f(a):\n    pass\n";

  private static String docstring(String summary, String entry) {
    return "def f(a):\n    \"\"\""
        + summary
        + "\n\n    Args:\n        a:"
        + entry
        + "\n    \"\"\"\n    pass\n";
  }

  @TestFactory
  Stream<DynamicTest> backspaceEmptiesAStopAndGoesOnInserting() {
    return Nvim.each(
        nvim ->
            assertThat(nvim.open("python", ONE).type("\\k<BS>Do it.<Tab><Del>dd one<Esc>").text())
                .isEqualTo(docstring("Do it.", " dd one")));
  }

  @TestFactory
  Stream<DynamicTest> aNewLineInAStopHangs() {
    return Nvim.each(
        nvim -> {
          assertThat(
                  nvim.open("python", ONE).type("\\kDo.<Tab>One<CR>two<CR><CR>three<Esc>").text())
              .isEqualTo(docstring("Do.", " One\n            two\n\n            three"));
          assertThat(nvim.type("u").text()).isEqualTo(docstring("Do.", " [description]"));
          nvim.open("python", ONE)
              .type(":setlocal textwidth=24<CR>\\kDo.<Tab>One two three four five six<Esc>");
          assertThat(nvim.text())
              .isEqualTo(
                  docstring("Do.", " One two three\n            four five\n            six"));
          for (String flags : List.of("", "cro")) {
            nvim.open("java", "class A {\n  void ‸f(int a, int b) {}\n}\n")
                .type(":setlocal formatoptions=" + flags + "<CR>");
            assertThat(nvim.type("\\kDo<CR>it.<Tab>One<CR>more<Tab>Two<Esc>").text())
                .contains(
                    "   * Do\n   * it.\n   *\n   * @param a One\n   *   more\n   * @param b Two\n");
            nvim.open("rust", "fn ‸f() {}\n").type(":setlocal formatoptions=" + flags + "<CR>");
            assertThat(nvim.type("\\kDo<CR>it.<Esc>").text())
                .isEqualTo("/// Do\n/// it.\nfn f() {}\n");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theKeyResumesAtTheFirstPlaceholder() {
    return Nvim.each(
        nvim -> {
          nvim.open("python", docstring("[summary]", " [description]"))
              .type(":setlocal nomodified<CR>\\k");
          assertThat(nvim.selection()).isEqualTo("[summary]");
          assertThat(nvim.lua("return vim.bo.modified")).isEqualTo(false);
          assertThat(nvim.type("Do.<Tab>One<CR>two<Tab>.<Esc>").text())
              .isEqualTo(docstring("Do.", " One\n            two."));
          assertThat(nvim.type("\\k").messages())
              .containsExactly("docgen: the comment is up to date");
        });
  }

  @TestFactory
  Stream<DynamicTest> tabWalksTheCommentsOfARange() {
    return Nvim.each(
        nvim -> {
          nvim.open("python", ONE + ONE.replace("‸", "")).type(":%Codedocs<CR>");
          assertThat(nvim.mode()).isEqualTo("n");
          assertThat(nvim.type("<Tab>A.<Tab>x<Tab>C.<S-Tab>B.<Esc><Tab>D.<Esc>").text())
              .isEqualTo(docstring("A.", " B.") + docstring("C.", " D."));
        });
  }

  @TestFactory
  Stream<DynamicTest> ctrlOReturnsToWhereTheUserWas() {
    return Nvim.each(
        nvim -> {
          nvim.open("c", "int f(int x) {\n  x++;\n  return ‸x;\n}\n").type("\\kDo.<Esc><C-o>");
          assertThat(nvim.lua("return vim.fn.getline('.'):sub(vim.fn.col('.'))")).isEqualTo("x;");
        });
  }

  /** Each real engine does one of these things. */
  @TestFactory
  Stream<DynamicTest> anEngineKeepsTabsBracesAndOneUndo() {
    return Nvim.each(
        nvim -> {
          nvim.lua(
              """
              package.preload.snippy = function()
                return { expand_snippet = function(body)
                  body = vim.bo.expandtab and body:gsub("\\t", "  ") or body
                  vim.go.undolevels = vim.go.undolevels
                  local row = vim.fn.line(".") - 1
                  vim.api.nvim_buf_set_text(0, row, 0, row, 0, vim.split(body:gsub("%${%d+:(.-)}", "%1"), "\\n"))
                end }
              end
              require("docgen").setup({ snippet_engine = "snippy" })
              """);
          String before = "function f(a = 1) {\n\tfunction ‸g(b = 1) {}\n}\n";
          nvim.open("javascript", before).type(":setlocal expandtab undolevels<lt><CR>\\k");
          assertThat(nvim.text()).contains("\n\t * @param {number} [b=1] - [description]\n");
          assertThat(nvim.lua("return vim.bo.expandtab")).isEqualTo(true);
          assertThat(nvim.type("u").text()).isEqualTo(before.replace("‸", ""));
        });
  }

  /** mini.snippets writes only in Insert mode, and snippy selects with keys that it appends. */
  @TestFactory
  Stream<DynamicTest> anEngineHasFinishedBeforeTheNextKey() {
    return Nvim.each(
        nvim -> {
          nvim.lua(
              """
              _G.MiniSnippets = { config = { expand = {} }, default_insert = function(snippet)
                if vim.fn.mode() == "i" then
                  vim.api.nvim_set_current_line((snippet.body:gsub("%${%d+:(.-)}", "%1")))
                  vim.fn.search("[", "W")
                end
              end }
              require("docgen").setup({ snippet_engine = "mini" })
              """);
          assertThat(nvim.open("python", "def ‸f():\n\tpass\n").type("\\kDo<Esc>").text())
              .isEqualTo("def f():\n\t\"\"\"Do[summary]\"\"\"\n\tpass\n");
        });
  }

  @TestFactory
  Stream<DynamicTest> aProjectRunsNoCodeAndAsksForNoEndlessComment(@TempDir Path folder) {
    return Nvim.each(
        nvim -> {
          Files.writeString(folder.resolve("snippy.lua"), "vim.g.ran = true; return {}");
          Files.writeString(
              folder.resolve(".docgen.json"),
              "\uFEFF{\"snippet_engine\": \"snippy\"}",
              StandardCharsets.UTF_16LE);
          nvim.lua("vim.fn.chdir(...)", folder.toString());
          assertThat(nvim.open("python", ONE).type("\\k").messages())
              .singleElement()
              .asString()
              .contains("is not loaded");
          nvim.type(":checkhealth docgen<CR>");
          Nvim.await("the report", () -> nvim.text().contains("log: "));
          assertThat(nvim.text()).contains("snippet_engine").doesNotContain("not valid JSON");
          assertThat(nvim.lua("return vim.g.ran")).isNull();

          Files.writeString(
              folder.resolve(".docgen.json"),
              "{\"spec_config\": {\"*\": {\"processors\": {\"x\": \"%s\"}, \"templates\": {\"func\": [%s\"x\"]}}}}"
                  .formatted("$1".repeat(800), "\"x\",".repeat(99)));
          assertThat(nvim.open("python", ONE).type("\\k").messages())
              .singleElement()
              .asString()
              .contains("more than 1010 lines or tab stops");
        });
  }

  @TestFactory
  Stream<DynamicTest> aCallbackThatSwitchesWindowsHarmsNoBuffer() {
    return Nvim.each(
        nvim -> {
          for (String command : List.of("edit", "snippet print-params", "align")) {
            nvim.open("python", docstring("Do.", " One.").replace("pass", "‸pass"));
            nvim.lua(
                """
                vim.schedule(function()
                  vim.cmd.new()
                  vim.fn.setline(1, vim.fn["repeat"]({ "other" }, 9))
                end)
                vim.cmd("Codedocs " .. ...)
                """,
                command);
            assertThat(nvim.text()).as(command).isEqualTo("other\n".repeat(9));
            assertThat(nvim.messages()).singleElement().asString().contains("the window changed");
          }
        });
  }
}
