package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Action;
import dev.docgen.action.Request;
import dev.docgen.data.Table;
import dev.docgen.testing.Workbench;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** With Neovim's parser only a window is sent, and the result is that of the whole text. */
class WindowIT {
  private static final String SPY =
      """
      local notify = vim.rpcnotify
      _G.sent = 0
      vim.rpcnotify = function(job, method, payload)
        for _, chunk in ipairs((payload.window or payload.value or {}).chunks or {}) do
          _G.sent = _G.sent + chunk.rows
        end
        return notify(job, method, payload)
      end
      """;

  private static String repeat(String format, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> format.replace("§", "" + i))
        .collect(Collectors.joining());
  }

  @TestFactory
  Stream<DynamicTest> theWindowFollowsTheDeclaration() {
    String methods = repeat("  int m§(int a) {\n    return a;\n  }\n", 300);
    String body = repeat("    step(§);\n", 60);
    return Nvim.each(
        nvim -> {
          nvim.addParsers().lua(SPY);
          // With no style configured, the text is also sent once, to detect the file's.
          nvim.lua(
              "require('docgen').setup({ default_styles = { c = 'Doxygen', java = 'JavaDoc',"
                  + " typescript = 'TSDoc', lua = 'EmmyLua' } })");
          expect(
              nvim,
              "java",
              "class A {\n"
                  + methods
                  + "  @Override\n  int f(int b) {\n    return ‸b;\n  }\n"
                  + methods
                  + "}\n",
              8);
          expect(
              nvim,
              "java",
              "class A {\n"
                  + methods
                  + "  /**\n   * ‸Runs.\n   */\n  // Note.\n  int f(int b) {}\n"
                  + methods
                  + "}\n",
              10);
          expect(
              nvim,
              "java",
              "class A {\n"
                  + methods
                  + "  void f() {\n    if (a) throw new First();\n"
                  + body
                  + "    ‸run();\n"
                  + body
                  + "    throw new Last();\n  }\n"
                  + methods
                  + "}\n",
              140);
          expect(
              nvim,
              "c",
              "#ifndef A\n#define A\n" + methods + "int ‸f(int b);\n" + methods + "#endif\n",
              5);
          expect(
              nvim,
              "typescript",
              "export class A {\n"
                  + repeat("  m§() {}\n", 99)
                  + "  @‸Get()\n  f(b) {}\n"
                  + repeat("  n§() {}\n", 99)
                  + "}\n",
              8);
          expect(
              nvim,
              "lua",
              repeat("local function f§() end\n", 99)
                  + "function M.g(a)\n  ‸run()\n"
                  + repeat("  step(§)\n", 60)
                  + "  return a\nend\nreturn M\n",
              75);
        });
  }

  @TestFactory
  Stream<DynamicTest> commentsDoNotMeetAcrossAGap() {
    String go = repeat("func f§() {\n}\n", 40);
    String lua = repeat("local function f§() end\n", 40);
    String ecma = repeat("function f§() {}\n", 40);
    String python = repeat("    x§ = 1\n", 40);
    return Nvim.each(
        nvim -> {
          nvim.addParsers().lua(SPY);
          nvim.lua(
              "require('docgen').setup({ default_styles = { typescript = 'TSDoc', lua = 'EmmyLua' }"
                  + " })");
          expect(nvim, "go", "// Copyright.\n\npackage a\n" + go + "func ‸g() {}\n" + go, 3);
          expect(nvim, "lua", "--- A module.\n" + lua + "function ‸M.g(a) end\n" + lua, 3);
          expect(nvim, "typescript", "/** First. */\n" + ecma + "function ‸g(a) {}\n" + ecma, 3);
          expect(nvim, "typescript", "// @ts-ignore\n" + ecma + "function ‸g(a) {}\n" + ecma, 3);
          expect(
              nvim,
              "typescript",
              "// A note.\n" + ecma + "/** Its own. */\n\nfunction ‸g(a) {}\n" + ecma,
              100);
          expect(nvim, "python", "class A:\n    #: First.\n" + python + "    ‸y = 1\n", 100);
        });
  }

  @TestFactory
  Stream<DynamicTest> languagesWithOddTreesTakeAWindowToo() {
    String kotlin = repeat("fun f§(a: Int) = a\n\n", 200);
    String scala = repeat("  def f§(a: Int): Int = a\n\n", 200);
    String ruby = repeat("  def f§(a)\n    a\n  end\n\n", 200);
    String dart = repeat("int f§(int a) {\n  return a;\n}\n\n", 200);
    String r = repeat("f§ <- function(a) {\n  a\n}\n\n", 200);
    String elixir = repeat("  def f§(a), do: a\n\n", 200);
    String clauses = repeat("  def g(§, b), do: b\n\n", 60);
    return Nvim.each(
        nvim -> {
          nvim.addParsers().lua(SPY);
          nvim.lua(
              "require('docgen').setup({ default_styles = { ruby = 'YARD', elixir = 'exdoc' } })");
          expect(nvim, "kotlin", kotlin + "fun ‸g(b: Int) = b\n\n" + kotlin, 5);
          expect(nvim, "kotlin", "import a.B\n\n/** Own. */\nfun ‸g(b: Int) = b\n" + kotlin, 5);
          expect(
              nvim, "scala", "class A {\n" + scala + "  def ‸g(b: Int) = b\n" + scala + "}\n", 8);
          expect(nvim, "ruby", "class A\n" + ruby + "  def ‸g(b)\n  end\n" + ruby + "end\n", 12);
          expect(nvim, "dart", dart + "int ‸g(int b) {\n  return b;\n}\n" + dart, 8);
          String steps = repeat("  step(§);\n", 40);
          expect(
              nvim,
              "dart",
              dart + "void g() {\n  ‸run();\n" + steps + "  throw Last();\n}\n" + dart,
              60);
          expect(nvim, "r", r + "‸g <- function(b) b\n" + r, 5);
          String module = "defmodule A do\n" + elixir + "%s" + elixir + "end\n";
          expect(nvim, "elixir", module.formatted("  def g(0), do: 0\n  def ‸g(b), do: b\n"), 100);
          expect(nvim, "elixir", module.formatted(clauses + "  def ‸g(a, b), do: a\n"), 1100);
        });
  }

  @TestFactory
  Stream<DynamicTest> aDocAfterItsDeclarationIsFoundInALongText() {
    String others = repeat("variable§ = 1\n", 400);
    return Nvim.each(
        nvim -> {
          nvim.addParsers().open("python", others + "x = 1\n\"\"\"X.\n\n‸More.\n\"\"\"\n" + others);
          assertThat(nvim.lua("return require('docgen').declaration_at().name")).isEqualTo("x");
        });
  }

  @TestFactory
  Stream<DynamicTest> anOverloadOutsideTheWindowKeepsItsEntry() {
    String others = repeat("def p§(): pass\n", 40);
    String text =
        others
            + "@overload\ndef f(a): ...\ndef ‸f(x):\n"
            + "    \"\"\"Do.\n\n    Args:\n        x: X.\n        a: A.\n    \"\"\"\n"
            + others;
    return Nvim.each(
        nvim -> {
          assertThat(nvim.open("python", text).type(":Codedocs!<CR>").text()).contains("a: A.");
          nvim.addParsers().open("python", text).lua("pcall(vim.treesitter.start)");
          assertThat(nvim.type(":Codedocs!<CR>").text()).contains("a: A.");
          nvim.open("python", text.replace("f(a)", "g(a)"));
          assertThat(nvim.type(":Codedocs!<CR>").text()).doesNotContain("a: A.");
        });
  }

  @TestFactory
  Stream<DynamicTest> aClassIsSentWholeForItsAttributes() {
    String text =
        "class A:\n    def __init__(self):\n        self.first = 1\n"
            + repeat("    def m§(self):\n        pass\n", 40)
            + "    def f(self):\n        ‸pass\n    last = 2\n";
    return Nvim.each(
        nvim -> {
          nvim.addParsers().open("python", text).type(":Codedocs class<CR>");
          assertThat(nvim.text()).contains("first (int)", "last (int)");
        });
  }

  @TestFactory
  Stream<DynamicTest> theStyleIsDetectedFarFromTheCursor() {
    String text =
        "def a(x):\n    \"\"\"A.\n\n    :param x: X.\n    \"\"\"\n"
            + repeat("def f§():\n    pass\n", 900)
            + "def ‸z(y):\n    pass\n";
    return Nvim.each(
        nvim ->
            assertThat(nvim.addParsers().open("python", text).type("\\k").text())
                .contains(":param y: [description]"));
  }

  private static void expect(Nvim nvim, String filetype, String marked, int mostRows) {
    String text = marked.replace("‸", "");
    String whole;
    try (Workbench bench = new Workbench()) {
      whole =
          Workbench.applied(
              text,
              Action.named("generate")
                  .run(
                      new Request(
                          bench.open(filetype, text, Table.EMPTY),
                          marked.indexOf('‸'),
                          null,
                          Table.EMPTY)));
    }
    nvim.open(filetype, marked).lua("_G.sent = 0");
    assertThat(nvim.type("\\k").text()).as(filetype).isEqualTo(whole).isNotEqualTo(text);
    // Neovim 0.10 cannot load every grammar that the jar has.
    if (nvim.lua("return require('docgen.request.window').parser(0) and true") != null) {
      assertThat((Long) nvim.lua("return _G.sent"))
          .as("%s: rows sent", filetype)
          .isBetween(1L, (long) mostRows);
    }
  }
}
