package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Files as people really save them, and files past the limits. */
class OddBuffersIT {
  @TempDir Path folder;

  /** Each character of a text here stands for one byte of the file. */
  private String documented(Nvim nvim, String name, String bytes, String keys) throws IOException {
    Path file =
        Files.writeString(
            Files.createTempDirectory(folder, "odd").resolve(name),
            bytes,
            StandardCharsets.ISO_8859_1);
    nvim.type(
        "<C-\\><C-n>:edit "
            + (name.contains("raw") ? "++enc=utf-8 ++bad=keep " : "")
            + file
            + "<CR>:setlocal nofixeol noreadonly<CR>"
            + keys
            + "\\k<Esc>:silent write!<CR>");
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  private static String utf8(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  @TestFactory
  Stream<DynamicTest> onlyTheCommentIsNew() {
    String clean = "# note\nx = 1\ndef f(a):\n    pass\n";
    String expected =
        clean.replace(
            "a):\n",
            "a):\n    \"\"\"[summary]\n\n    Args:\n        a: [description]\n    \"\"\"\n");
    Map<String, UnaryOperator<String>> variants =
        Map.of(
            "crlf.py", text -> text.replace("\n", "\r\n"),
            "bom.py", text -> utf8("\ufeff") + text,
            "latin.py",
                text ->
                    text.replace("note", "caf\u00e9")
                        .replace("(a)", "(\u00e4)")
                        .replace(" a:", " \u00e4:"),
            "tabs.py", text -> text.replace("    ", "\t"),
            "noeol.py", String::stripTrailing,
            "raw.py",
                text -> text.replace("note", "\u00ff\u00c3 \0").replace("a):", "a):  # \u00fe\0"),
            "wide.py",
                text ->
                    utf8(
                        text.replace("note", "\ud83d\ude00")
                            .replace("f(a)", "\u95a2\u6570(\u5024)")
                            .replace(" a:", " \u5024:")));
    return Nvim.each(
        nvim -> {
          nvim.lua("vim.o.more = false; vim.o.shortmess = 'aAF'; vim.o.cmdheight = 10");
          for (boolean parsers : List.of(false, true)) {
            for (Map.Entry<String, UnaryOperator<String>> variant : variants.entrySet()) {
              assertThat(documented(nvim, variant.getKey(), variant.getValue().apply(clean), "G$"))
                  .as("%s, parsers: %s", variant.getKey(), parsers)
                  .isEqualTo(variant.getValue().apply(expected));
            }
            nvim.addParsers();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> halfTypedCode() {
    return Nvim.each(
        nvim -> {
          assertThat(
                  nvim.open("python", "def ‸f(a):\n    total = a +\n\ndef g(\n").type("\\k").text())
              .contains("a: [description]");
          assertThat(
                  nvim.open("java", "class A {\n  int ‸f(int a) {\n    return a.\n  }\n")
                      .type("\\k")
                      .text())
              .contains("@param a");
          assertThat(nvim.open("javascript", "function ‸f(a) {\n  if (a) {\n").type("\\k").text())
              .contains("@param {*} a");
          assertThat(nvim.open("lua", "local function ‸f(a)\n").type("\\k").text())
              .contains("@param a");
          assertThat(nvim.open("c", "int ‸f(int a) {\n").type("\\k").text()).contains("@param a");
        });
  }

  @TestFactory
  Stream<DynamicTest> hugeInput() {
    return Nvim.each(
        nvim -> {
          nvim.lua(
              "vim.cmd('syntax off'); require('docgen').setup({ host = { timeout = 50000 } })");
          String minified = "function a(b){return b+1}".repeat(40_000);
          assertThat(nvim.open("javascript", minified + "function ‸last(z){}\n").type("\\k").text())
              .startsWith(minified)
              .contains("@param {*} z");

          IntFunction<String> nested =
              depth ->
                  "function ‸f(a) {\n  return " + "[".repeat(depth) + "]".repeat(depth) + ";\n}\n";
          assertThat(nvim.open("javascript", nested.apply(1000)).type("\\k").text())
              .contains("@returns {Array}");
          assertThat(nvim.open("javascript", nested.apply(100_000)).type("\\k").messages())
              .singleElement()
              .asString()
              .contains("limit of 2000");

          nvim.open("javascript", "")
              .lua(
                  "vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn['repeat']({ ('x'):rep(1000) }, 17000))");
          assertThat(nvim.type("\\k").messages())
              .singleElement()
              .asString()
              .contains("limit of 16 MB");
        });
  }
}
