package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The main job, as a user types it. */
class CommandIT {
  private static final String ADD = "def add(a, b):\n    return ‸a + b\n";
  private static final String FILLED =
      """
      def add(a, b):
          \"""Add.

          Args:
              a: One.
              b: Two.

          Returns:
              Sum.
          \"""
          return a + b
      """;

  @TestFactory
  Stream<DynamicTest> tabMovesBetweenTheStops() {
    return Nvim.each(
        nvim -> {
          nvim.open("python", ADD).type("\\k");
          assertThat(nvim.mode()).isEqualTo("s");
          assertThat(nvim.selection()).isEqualTo("[summary]");
          nvim.type("Add.").type("<Tab>");
          assertThat(nvim.selection()).isEqualTo("[description]");
          nvim.type("<Tab>")
              .type("Two.")
              .type("<S-Tab>")
              .type("One.")
              .type("<Tab><Tab>")
              .type("Sum.")
              .type("<Tab>");
          assertThat(nvim.text()).isEqualTo(FILLED);

          nvim.type("<Esc>Go<Tab>x<Esc>");
          assertThat(nvim.text()).as("Tab is a tab again").matches("(?s).*\n[ \t]+x\n");
        });
  }

  @TestFactory
  Stream<DynamicTest> keysTypedAheadLandInTheStops() {
    return Nvim.each(
        nvim -> {
          String keys = "\\kAdd.<Tab>One.<Tab>Two.<Tab>Sum.<Esc>";
          assertThat(nvim.open("python", ADD).type(keys).text())
              .as("while the host starts")
              .isEqualTo(FILLED);
          assertThat(nvim.open("python", ADD).type("qq" + keys + "q").text())
              .as("recording")
              .isEqualTo(FILLED);
          assertThat(nvim.open("python", ADD).type("@q").text()).as("a macro").isEqualTo(FILLED);
          nvim.open("python", ADD).lua("vim.cmd.normal(vim.keycode(...))", keys);
          assertThat(nvim.text()).as(":normal").isEqualTo(FILLED);
        });
  }

  @TestFactory
  Stream<DynamicTest> stopsAreSelectedWhateverTheModeAndTheOptions() {
    String filling = "Add.<Tab>One.<Tab>Two.<Tab>Sum.<Esc>";
    return Nvim.each(
        nvim -> {
          for (String keys : List.of("i<C-o>:Codedocs<CR>", "i<Cmd>Codedocs<CR>")) {
            assertThat(nvim.open("python", ADD).type(keys + filling).text())
                .as(keys)
                .isEqualTo(FILLED);
          }
          for (String option :
              List.of("selection=exclusive", "selectmode=cmd", "virtualedit=all")) {
            nvim.open("python", ADD.replace("    ", "\t")).type(":set " + option + "<CR>");
            assertThat(nvim.type("\\k" + filling).text())
                .as(option)
                .isEqualTo(FILLED.replace("    ", "\t"));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> globalDocumentsEveryMatch() {
    return Nvim.each(
        nvim -> {
          String before = "def a():\n    pass\ndef b():\n    pass\ndef c():\n    pass\n";
          String after = before.replace(":\n", ":\n    \"\"\"[summary]\"\"\"\n");
          for (String command : List.of(":g/^def/Codedocs<CR>", ":g/^def/normal \\k<CR>")) {
            assertThat(nvim.open("python", before).type(command).text())
                .as(command)
                .isEqualTo(after);
            assertThat(nvim.type("<Esc>u").text()).as(command).isEqualTo(before);
          }
          assertThat(nvim.open("python", before).type("Vjj\\k").text())
              .isEqualTo(after.replace("c():\n    \"\"\"[summary]\"\"\"", "c():"));
          assertThat(nvim.messages()).containsExactly("docgen: documented 2 declarations");
        });
  }

  @TestFactory
  Stream<DynamicTest> undoLeavesTheCursorNearby() {
    return Nvim.each(
        nvim -> {
          String before =
              "int a;\n".repeat(50)
                  + "int f(int x) {\n"
                  + "  x++;\n".repeat(50)
                  + "  return ‸x;\n}\n";
          nvim.open("c", before).type("\\k").type("<Esc>u");
          assertThat(nvim.text()).isEqualTo(before.replace("‸", ""));
          Nvim.await("the cursor's return", () -> nvim.lua("return vim.fn.line('.')").equals(102L));
        });
  }

  @TestFactory
  Stream<DynamicTest> theCodeDecidesTheIndentation() {
    return Nvim.each(
        nvim -> {
          nvim.open("python", "def ‸f(a: Literal[1 ^ 2], b):\n\tpass\n")
              .type(":setlocal expandtab shiftwidth=2<CR>\\k");
          assertThat(nvim.text())
              .isEqualTo(
                  "def f(a: Literal[1 ^ 2], b):\n\t\"\"\"[summary]\n\n\tArgs:\n\t\ta (Literal[1 ^ 2]): [description]\n\t\tb: [description]\n\t\"\"\"\n\tpass\n");
          nvim.open("python", "def ‸f():\n\tpass\n").type(":setlocal expandtab<CR>\\kDo.");
          assertThat(nvim.text()).isEqualTo("def f():\n\t\"\"\"Do.\"\"\"\n\tpass\n");
          assertThat(nvim.lua("return vim.bo.expandtab")).isEqualTo(true);
          assertThat(nvim.open("lua", "if a then\n  ‸run()\nend\n").type("\\knote<Esc>").text())
              .isEqualTo("if a then\n  -- note\n  run()\nend\n");
        });
  }

  @TestFactory
  Stream<DynamicTest> luaFunctions() {
    return Nvim.each(
        nvim -> {
          assertThat(Table.of(nvim.lua("return require('docgen').status()")).flag("running", true))
              .isFalse();
          nvim.open("python", "class Größe:\n    def f(self, n: int = 1):\n        return ‸n\n");
          Table method = Table.of(nvim.lua("return require('docgen').declaration_at()"));
          assertThat(method.toMap())
              .containsEntry("kind", "func")
              .containsEntry("name", "f")
              .containsEntry("range", List.of(1L, 4L, 2L, 16L));
          assertThat(method.tables("parameters").get(0).toMap())
              .containsEntry("name", "n")
              .containsEntry("type", "int")
              .containsEntry("default", "1");
          assertThat(
                  nvim.lua(
                      "return require('docgen').declaration_at({ buf = 0, pos = { 2, 9 }, kind = 'class' }).name"))
              .isEqualTo("Größe");
          assertThat(nvim.lua("return require('docgen').declaration_at({ kind = 'type' })"))
              .isNull();
          assertThat(nvim.hostPid()).isPositive();

          assertThat(nvim.lua("return require('docgen').generate({ style = 'REST' })"))
              .isEqualTo(true);
          assertThat(nvim.text()).contains(":param n: [description]");
          nvim.open("python", ADD)
              .lua(
                  "require('codedocs').setup({ default_styles = { python = 'NumPy' } }); require('codedocs').insert_docs()");
          assertThat(nvim.text()).contains("Parameters\n    ----------");
        });
  }

  @TestFactory
  Stream<DynamicTest> mappingsAndCompletion() {
    return Nvim.each(
        nvim -> {
          nvim.open("python", ADD);
          assertThat(
                  (List<?>) nvim.lua("return vim.fn.getcompletion('Codedocs style=n', 'cmdline')"))
              .isEqualTo(List.of("style=NumPy"));
          assertThat(nvim.lua("return vim.fn.getcompletion('%Codedocs ', 'cmdline')").toString())
              .contains("class", "update", "restart");
          nvim.lua(
              "vim.keymap.set('n', 'gd', '<Plug>(docgen)'); vim.keymap.set('n', '<Leader>k', 'dd'); vim.g.loaded_docgen = nil; vim.cmd.runtime('plugin/docgen.lua')");
          assertThat(nvim.lua("return vim.fn.maparg('<Leader>k', 'n')")).isEqualTo("dd");
          assertThat(nvim.type("gd").text()).contains("[summary]");
        });
  }

  @TestFactory
  Stream<DynamicTest> eachRefusalIsOneMessage() {
    return Nvim.each(
        nvim -> {
          assertThat(nvim.open("python", ADD).type(":setlocal nomodifiable<CR>\\k").messages())
              .singleElement()
              .asString()
              .contains("'modifiable'");
          assertThat(nvim.open("python", ADD).type(":Codedocs fnuc<CR>").messages())
              .singleElement()
              .asString()
              .contains("\"fnuc\"", "func");
          assertThat(nvim.open("", ADD).type("\\k").messages())
              .singleElement()
              .asString()
              .contains("no filetype");
          nvim.lua("require('docgen').declaration_at({ pos = { 99, 0 } })");
          assertThat(nvim.messages()).singleElement().asString().contains("pos: expected");
        });
  }

  @TestFactory
  Stream<DynamicTest> healthAndHelp() {
    return Nvim.each(
        nvim -> {
          nvim.type(":checkhealth docgen<CR>");
          Nvim.await("the report", () -> nvim.text().contains("log: "));
          assertThat(nvim.text())
              .containsPattern("OK Java \\d+")
              .contains("the host answers", "Python", "Lua")
              .doesNotContain("ERROR");

          assertThat(nvim.type(":help docgen<CR>").text()).contains("*:Codedocs*");
        });
  }
}
