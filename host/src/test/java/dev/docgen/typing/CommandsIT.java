package dev.docgen.typing;

import dev.docgen.rpc.Nvim;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The commands {@code edit}, {@code decorate}, {@code align} and {@code fold}, and highlighting.
 */
class CommandsIT {
  private static final String DOCUMENTED =
      """
      /**
       * Costs $1 or {so}.
       *
       * @param {string} a - First
       *   and more.
       * @returns {number} Sum.
       */
      function f(a) {
        if (a) {
          return 1;
        }
      }
      /**
       * @typedef {Object} Pair
       */
      """;

  @TestFactory
  Stream<DynamicTest> commands() {
    return Typist.each(
        "",
        (typist, nvim) -> {
          edit(typist, nvim);
          decorate(typist, nvim);
          align(typist);
          fold(typist, nvim);
          highlight(typist, nvim);
        });
  }

  private static void edit(Typist typist, Nvim nvim) {
    nvim.open("javascript", DOCUMENTED).lua("vim.bo.modified = false");
    typist.goesOn(":Codedocs edit<CR>", DOCUMENTED);
    typist.expects("modified", nvim.lua("return vim.bo.modified"), false);
    for (String field :
        List.of("Costs $1 or {so}.", "string", "First", "and more.", "number", "Sum.")) {
      typist.expects("the stop", nvim.selection(), field);
      nvim.type("<Tab>");
    }
    typist.types(
        "python",
        "def f(a: int):\n    \"\"\"Old.\n\n    Args:\n        a (int): Old.\n    \"\"\"\n",
        ":Codedocs edit<CR>x<Tab>y",
        "def f(a: int):\n    \"\"\"x\n\n    Args:\n        a (int): y\n    \"\"\"\n");
    refuses(typist, nvim.open("c", "int f();"), "edit", "no doc comment here");
  }

  private static void decorate(Typist typist, Nvim nvim) {
    String box = "  ///////////\n  // 日本  //\n  // three //\n  ///////////\nf();\n";
    typist.types("c", "  // 日本\n  ‸// three\nf();\n", ":Codedocs decorate<CR>", box);
    typist.goesOn(":%Codedocs decorate<CR>", box);
    typist.types("yaml", "# a\n# b\n", ":2Codedocs decorate<CR>", "# a\n#####\n# b #\n#####\n");
    refuses(typist, nvim.open("c", "int f();"), "decorate", "no line comment here");
  }

  private static void align(Typist typist) {
    String before = "a = 1 # one\n\n# own line\nurl = \"#é\"\ns = \"\"\"x\ny\"\"\"      # two\n";
    String after =
        "a = 1       # one\n\n# own line\nurl = \"#é\"  #\ns = \"\"\"x\ny\"\"\"        # two\n";
    typist.types("python", before, ":%Codedocs align<CR>", after);
    typist.goesOn(":%Codedocs align<CR>", after);
    typist.goesOn("u", before);
    typist.types("c", "int a;\n", ":Codedocs align<CR>count", "int a;  // count\n");
    typist.types(
        "c",
        "#define A \\\n  1\nint a; /* a */\n",
        ":%Codedocs align<CR>",
        "#define A \\\n  1     //\nint a;  /* a */\n");
  }

  private static void fold(Typist typist, Nvim nvim) {
    String state =
        """
        local state = { vim.wo.foldmethod, vim.wo.foldtext, vim.wo.foldlevel, vim.wo.foldenable }
        for row = 1, vim.fn.line('$') do
          table.insert(state, vim.fn.foldlevel(row) .. ':' .. vim.fn.foldclosed(row))
        end
        return state
        """;
    for (String folding :
        List.of(
            ":9,11fold<CR>zo:8,12fold<CR>8Gzo9Gzc",
            ":setlocal foldmethod=indent shiftwidth=1 foldlevel=1 foldtext=1<CR>2Gzc",
            ":setlocal nofoldenable<CR>")) {
      Object before = nvim.open("javascript", DOCUMENTED).type(folding).lua(state);
      nvim.type(":Codedocs fold<CR>");
      typist.expects(
          "the folds",
          nvim.lua(
              "return { vim.fn.foldtextresult(1), vim.fn.foldclosedend(1), vim.fn.foldclosed(9), vim.fn.foldclosed(15) }"),
          List.of("/** Costs $1 or {so}. ", 7L, -1L, 13L));
      typist.expects(folding, nvim.type(":Codedocs fold<CR>").lua(state), before);
    }
    nvim.open("python", "def f():\n    \"\"\"\n    Sum.\n    \"\"\"\n").type(":Codedocs fold<CR>");
    typist.expects("a docstring", nvim.lua("return vim.fn.foldtextresult(2)"), "    \"\"\" Sum. ");
    refuses(typist, nvim.open("c", "int f();"), "fold", "no doc comment");
  }

  private static void highlight(Typist typist, Nvim nvim) {
    String marks =
        """
        local settled = false
        vim.schedule(function() settled = true end)
        vim.wait(60000, function() return settled end)
        local namespace = vim.api.nvim_create_namespace('docgen.highlight')
        return table.concat(vim.tbl_map(function(mark)
          return mark[4].hl_group .. ' ' .. vim.fn.getline(mark[2] + 1):sub(mark[3] + 1, mark[4].end_col)
        end, vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })), ', ')
        """;
    nvim.open("javascript", "/** @param {int} a - x */\n// @param b\n");
    typist.expects("by default", nvim.lua(marks), "");
    nvim.lua("require('docgen').setup({ highlight = true })");
    typist.expects("JSDoc", nvim.lua(marks), "DocgenTag @param, DocgenType {int}, DocgenName a");
    nvim.open("python", "def f(a):\n    \"\"\"x\n\n    ‸Args:\n    \"\"\"\n")
        .type("o    a (int): y<Esc>");
    typist.expects("Google", nvim.lua(marks), "DocgenTag Args, DocgenName a, DocgenType int");
    nvim.open("java", "/**\n * @param a x\n */\n");
    typist.expects("beside Vim's Javadoc syntax", nvim.lua(marks), "");
  }

  private static void refuses(Typist typist, Nvim nvim, String command, String cause) {
    String said = String.join("\n", nvim.type(":Codedocs " + command + "<CR>").messages());
    typist.expects(command + " says: " + said, said.contains(cause), true);
  }
}
