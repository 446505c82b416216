package dev.docgen.typing;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.rpc.Nvim;
import dev.docgen.style.Style;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The aids of Insert mode. */
class InsertModeIT {
  private static final String ADD = "function add(a, b) {}\n";
  private static final String ADD_DOC =
      "/**\n * Adds.\n *\n * @param {int} a - [description]\n * @param {*} b - [description]\n */\n";

  @TestFactory
  Stream<DynamicTest> withoutTheHost() {
    return Typist.each(
        "",
        (typist, nvim) -> {
          typist.types("lua", "\n", "i---<Tab>", "---\t\n");
          nvim.lua("require('docgen').setup({ typing = true })");
          continuing(typist);
          indenting(typist);
          nvim.lua(
              "require('docgen').setup({ languages = { vala = { filetypes = { 'vapi' } } }, simple_mode = true })");
          typist.types("vapi", "\n", "i/**<CR>x<CR>y", "/**\n * x\n * y\n */\n");
          typist.types("javascript", "\n" + ADD, "i/**<CR>x", "/**\n * x\n */\n" + ADD);
          typist.types(
              "python", "def f():\n", "o\"\"\"<Tab>x", "def f():\n    \"\"\"\n    x\n    \"\"\"\n");
          typist.types("rust", "\nfn f() {}\n", "i///<CR>x", "///\n///x\nfn f() {}\n");
          nvim.lua("require('docgen').setup({ typing = { expand = false, continue = false } })");
          typist.types("python", "\n", "i# a<CR>\"\"\"<CR>b", "# a\n\"\"\"\nb\n");
          typist.hostHasNotStarted();
        });
  }

  private static void continuing(Typist typist) {
    typist.types("python", "\n", "i# a<CR>b<S-CR>c<CR>d", "# a\n# b\nc\nd\n");
    typist.types("go", "\n", "i// a<CR>b", "// a\n// b\n");
    typist.types("c", "\n", "i//! a<CR>b", "//! a\n//! b\n");
    typist.types("java", "\n", "i/// a<CR>b", "/// a\n/// b\n");
    typist.types("lua", "\n", "i--- a<CR>b", "--- a\n--- b\n");
    typist.types(
        "javascript",
        "/**\n *   ‸a\n */\n",
        "A<CR>b me@x.org",
        "/**\n *   a\n *   b me@x.org\n */\n");
    typist.types("javascript", "/**\n * ‸a\n */\n", "A<S-CR>b", "/**\n * a\n b\n */\n");
    // Neither the opener of a comment that is there nor the closer of a docstring starts one.
    typist.types("javascript", "/**\n * a\n */\n" + ADD, "A<CR>b", "/**\n * b\n * a\n */\n" + ADD);
    typist.types("python", "\"\"\"a\n‸\"\"\"\n", "A<CR>b", "\"\"\"a\n\"\"\"\nb\n");
    typist.types("python", "\"\"\"\na\n\"\"\"\n", "A<CR>b", "\"\"\"\nb\na\n\"\"\"\n");
    typist.types("python", "s = \"\"\"\na:\n‸\"\"\"\n", "A<CR>b", "s = \"\"\"\na:\n\"\"\"\nb\n");
    typist.types("rust", "/// a\n‸///\nfn f() {}\n", "A<CR> b", "/// a\n///\n/// b\nfn f() {}\n");
  }

  private static void indenting(Typist typist) {
    String[][] tags = {
      {"javascript", "/**\n * @param {Map<a, b>} [é=1] - ", " * ", "\n */"},
      {"java", "/**\n * @return ", " * ", "\n */"},
      {"php", "<?php\n/**\n * @param array<int, int> $a ", " * ", "\n */"},
      {"c", "/// \\param[in] a ", "/// ", ""},
      {"lua", "---@param a string|nil ", "---", ""},
      {"lua", "--- Sum.\n-- @param a ", "-- ", ""},
      {"ruby", "# @param a [Integer] ", "# ", ""},
      {"python", "\"\"\"Sum.\n\n:param a: ", "", "\n\"\"\""},
    };
    for (String[] tag : tags) {
      String head = tag[1].substring(tag[1].lastIndexOf('\n') + 1);
      String below = tag[2] + " ".repeat(head.length() - tag[2].length());
      typist.types(
          tag[0],
          tag[1] + "‸one" + tag[3] + "\n",
          "A<CR><Tab>two",
          tag[1] + "one\n" + below + "two" + tag[3] + "\n");
    }
    typist.types("c", "/// Sum.\n", "A<CR><Tab>x", "/// Sum.\n/// \tx\n");
  }

  @TestFactory
  Stream<DynamicTest> withTheHost() {
    return Typist.each(
        "typing = true",
        (typist, nvim) -> {
          expanding(typist);
          oneLine(typist);
          completing(typist, nvim);
          everyLanguage(typist, nvim);
        });
  }

  private static void expanding(Typist typist) {
    String fill = "Adds.<Tab>int";
    typist.types("javascript", "\n" + ADD, "i/**<CR>" + fill, ADD_DOC + ADD);
    typist.types("javascript", "\n" + ADD, "i/**<Tab>" + fill, ADD_DOC + ADD);
    typist.types("javascript", "/**‸ */\n" + ADD, "i<CR>" + fill, ADD_DOC + ADD);
    typist.types("javascript", "/**\n */\n" + ADD, "A<CR>" + fill, ADD_DOC + ADD);
    String later = "/** Later. */\nlet x;\n";
    typist.types("javascript", "\n" + ADD + later, "i/**<CR>" + fill, ADD_DOC + ADD + later);
    typist.types(
        "vue",
        "<script>\n‸/**\n" + ADD + "</script>\n",
        "A<CR>" + fill,
        "<script>\n" + ADD_DOC + ADD + "</script>\n");
    typist.types(
        "markdown",
        "```js\n‸/**\n" + ADD + "```\n",
        "A<CR>" + fill,
        "```js\n" + ADD_DOC + ADD + "```\n");
    typist.types("javascript", "\nadd();\n", "i/**<CR>x", "/**\n * x\n */\nadd();\n");
    typist.types(
        "coffee",
        "\nf = ->\n###\nold\n###\n",
        "i###*<CR>x",
        "###*\n * x\n###\nf = ->\n###\nold\n###\n");
    typist.types("rust", "\n\nfn f() {}\n", "i///<CR>x", "///\n///x\n\nfn f() {}\n");
    typist.types("c", "\nvoid f();\n", "i/*!<CR>x", "/*!\n * @brief x\n */\nvoid f();\n");
    String rule = "#".repeat(39) + "\n";
    typist.types("sh", "\nf() { :; }\n", "i###<CR>x", rule + "# x\n" + rule + "f() { :; }\n");
    typist.types("c", "\nvoid f();\n", "i///<CR>x", "/// @brief x\nvoid f();\n");
    typist.types("lua", "\nfunction f() end\n", "i---<CR>x", "--- x\nfunction f() end\n");

    String next = "\ndef g():\n    \"\"\"\n    Later.\n    \"\"\"\n";
    for (String closer : List.of("", "\"", "\"\"\"")) {
      typist.types(
          "python",
          "def f(a):\n    \"\"\"‸" + closer + "\n    pass\n" + next,
          (closer.isEmpty() ? "A" : "i") + "<CR>x<Tab>y",
          "def f(a):\n    \"\"\"x\n\n    Args:\n        a: y\n    \"\"\"\n    pass\n" + next);
    }
    typist.types("python", "class A:\n  ‸#:\n  a = 1\n", "A<CR>x", "class A:\n  #: x\n  a = 1\n");
    typist.types("python", "def f():\n  ‸r'''\n", "A<CR>x", "def f():\n  r'''x'''\n");
    String method = "    def f(self):\n        \"\"\"\n        Later.\n        \"\"\"\n";
    typist.types(
        "python",
        "class A:\n    ‸\"\"\"\n" + method,
        "A<CR>x",
        "class A:\n    \"\"\"x\"\"\"\n" + method);
    typist.types(
        "python", "a = 1\n‸\nb = 2\n", "i\"\"\"<CR>x", "a = 1\n\"\"\"\nx\n\"\"\"\nb = 2\n");
  }

  private static void oneLine(Typist typist) {
    typist.types(
        "javascript",
        "\nlet n = 1;\n",
        "i/** Count.",
        "/** @type {number} Count. */\nlet n = 1;\n");
    typist.types(
        "java",
        "class A {\n  ‸/***/\n  int n;\n}\n",
        "3li x",
        "class A {\n  /** x */\n  int n;\n}\n");
    typist.types("javascript", "\n" + ADD, "i/** x", "/** x\n" + ADD);
  }

  private static void completing(Typist typist, Nvim nvim) {
    String start = "/**\n * @param {*} a - x\n * ";
    String end = "\n */\n" + ADD;
    String open = start.replaceFirst(" $", "‸ ") + end;
    typist.types("javascript", open, "A@", start + "@" + end);
    typist.expects(
        "the menu", menu(nvim).containsAll(List.of("@param", "@param b", "@throws")), true);
    typist.goesOn("thr<C-n><C-y>Fault<Tab>y", start + "@throws {Fault} y" + end);
    typist.types(
        "javascript", open, "A@param<C-n><CR>int<Tab><Tab>y", start + "@param {int} b - y" + end);
    typist.types(
        "javascript", open, "A@typedef<C-n><C-y>T<Tab>U<Tab>y", start + "@typedef {T} U y" + end);
    typist.types("javascript", open, "A    @asy<C-n><C-y>", start + "@async" + end);
    typist.types("javascript", open, "A@async<CR>y", start + "@async\n * y" + end);
    typist.types("javascript", open, "A@param ", start + "@param " + end);
    typist.expects("the parameters", menu(nvim), List.of("b"));
    typist.goesOn("{int} <C-n><C-y> y", start + "@param {int} b y" + end);
    typist.expects(
        "completeopt", nvim.lua("return vim.o.completeopt:find('noselect') ~= nil"), false);
    typist.types(
        "c", "/// a\n‸/// \nint f();\n", "A\\ret<C-n><C-y>y", "/// a\n/// \\return y\nint f();\n");
    typist.types(
        "python",
        "def f(a):\n    \"\"\"x\n\n   ‸ \n    \"\"\"\n",
        "A@Rai<C-n><C-y>Fault<Tab>y",
        "def f(a):\n    \"\"\"x\n\n    Raises:\n        Fault: y\n    \"\"\"\n");
    typist.types(
        "cs",
        "class A {\n  /// <summary>x</summary>\n  ‸/// \n  void F(int a) {}\n}\n",
        "A@param<C-n><C-y><Tab>y",
        "class A {\n  /// <summary>x</summary>\n  /// <param name=\"a\">y</param>\n  void F(int a) {}\n}\n");
    typist.types("python", "\n", "i@", "@\n");
    typist.expects("the menu in code", menu(nvim), List.of());
  }

  private static List<?> menu(Nvim nvim) {
    return (List<?>)
        nvim.lua(
            "return vim.tbl_map(function(item) return item.word end, vim.fn.complete_info().items)");
  }

  /** In each language and style, an opener gives what the command gives, on a case's source. */
  private static void everyLanguage(Typist typist, Nvim nvim) {
    Set<String> done = new HashSet<>();
    Set<String> styles = new HashSet<>();
    try (Workbench bench = new Workbench()) {
      for (Case example : Case.all()) {
        Document document = bench.open(example.filetype(), example.before(), Table.EMPTY);
        Language language = document.language();
        if (language == null
            || done.contains(language.key())
            || !example.action().equals("generate")) {
          continue;
        }
        Part part = document.partAt(0);
        part.outline().all().stream()
            .filter(found -> found.kind() == Kind.FUNC && found.site().existing() == null)
            .filter(found -> found.site().gap().length() == 0)
            .findFirst()
            .ifPresent(
                function -> {
                  done.add(language.key());
                  // Languages share styles: each is tried in its default, and in those not yet
                  // seen.
                  for (Style style : part.styles().all()) {
                    if (styles.add(style.key()) || style.key().equals(language.styles().get(0))) {
                      expandsIn(style, part, function, typist, nvim);
                    }
                  }
                });
      }
    }
    for (Language language : Languages.all()) {
      boolean covered = language.styles().isEmpty() || done.contains(language.key());
      typist.expects(language.key() + " has a case with a function", covered, true);
    }
  }

  private static void expandsIn(
      Style style, Part part, Declaration function, Typist typist, Nvim nvim) {
    Source source = part.outline().source();
    String filetype = part.language().recognition().filetypes().get(0);
    Map<String, String> chosen = Map.of(part.language().key(), style.key());
    nvim.lua("require('docgen').setup(...)", Map.of("default_styles", chosen));
    Edit opener = function.site().insert(Text.of("‸" + style.form(Kind.FUNC).opener()));
    Edit comment = part.insert(function, style, part.render(style, function));
    typist.types(
        filetype,
        Edit.apply(source, List.of(opener)).value(),
        "A<CR>",
        Edit.apply(source, List.of(comment)).value());
  }
}
