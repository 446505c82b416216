package dev.docgen.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.rpc.Nvim;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Configures a real Neovim as a user does. One of each version serves all tests. */
class ConfigIT {
  private static final String PERSON = "class Person {}";
  private static final String LOG = "function log(text) {}";
  private static final List<Nvim> NVIMS = new ArrayList<>();

  @BeforeAll
  static void start() {
    Nvim.programs().forEach(program -> NVIMS.add(Nvim.start(program)));
  }

  @AfterAll
  static void stop() {
    NVIMS.forEach(Nvim::close);
    NVIMS.clear();
  }

  static Nvim reset(Nvim nvim) {
    nvim.type("<C-\\><C-n>")
        .lua(
            """
            package.loaded["docgen.config"], _G.said = nil, {}
            vim.api.nvim_clear_autocmds({ event = "User" })
            require("docgen").setup({ host = { timeout = 30000 } })
            """);
    return nvim;
  }

  private static Stream<DynamicTest> each(Nvim.Script script) {
    return NVIMS.stream()
        .map(
            nvim ->
                DynamicTest.dynamicTest(
                    "Neovim " + NVIMS.indexOf(nvim), () -> script.run(reset(nvim))));
  }

  private static void setup(Nvim nvim, String options) {
    nvim.lua("require('docgen').setup({ " + options + " })");
  }

  private static void jsdoc(Nvim nvim, String options) {
    setup(nvim, "tree_docs = { enable = true, spec_config = { jsdoc = { " + options + " } } }");
    assertThat(nvim.messages()).isEmpty();
  }

  private static String document(Nvim nvim, String code) {
    return nvim.open("javascript", code).type(":Codedocs<CR><Esc>").text();
  }

  private static String person(String tags) {
    return "/**\n * [summary]\n" + tags + " */\n" + PERSON + "\n";
  }

  @TestFactory
  Stream<DynamicTest> theExamplesOfTreeDocsGiveTheirResults() {
    return each(
        nvim -> {
          jsdoc(nvim, "slots = { class = { author = true } }");
          assertThat(nvim.open("javascript", PERSON).type("gdd<Esc>").text())
              .isEqualTo(person(" *\n * @author\n"));
          jsdoc(nvim, "processors = { author = function() return ' * @author Steven Sojka' end }");
          assertThat(document(nvim, PERSON)).isEqualTo(person(" *\n * @author Steven Sojka\n"));
          jsdoc(
              nvim,
              """
              slots = { class = { see = true } },
              processors = { see = function()
                local ticket = vim.fn.input("Ticket: ")
                return ticket ~= "" and (" * @see " .. ticket) or {}
              end }
              """);
          assertThat(nvim.open("javascript", PERSON).type("gddPROJ-X-123456<CR><Esc>").text())
              .isEqualTo(person(" *\n * @author Steven Sojka\n * @see PROJ-X-123456\n"));
          assertThat(nvim.open("javascript", PERSON).type("gdd<CR><Esc>").text())
              .isEqualTo(person(" *\n * @author Steven Sojka\n"));
          jsdoc(
              reset(nvim),
              """
              slots = { class = { custom = true, author = true } },
              templates = { class = { "doc-start", "custom", "author", "doc-end", "%content%" } }
              """);
          assertThat(document(nvim, PERSON)).isEqualTo(person(" * @custom\n * @author\n"));
          jsdoc(
              nvim,
              """
              processors = { mine = function(ctx) return ctx.get_text(ctx.name.node) end },
              templates = { class = { "mine", "mine" } }
              """);
          assertThat(document(nvim, PERSON)).startsWith("/**\n * Person\n * Person\n */\n");
        });
  }

  @TestFactory
  Stream<DynamicTest> aFunctionSeesTheDeclarationAndKeepsItsCondition() {
    return each(
        nvim -> {
          jsdoc(
              nvim,
              """
              processors = {
                param = { format = function(_, info) return "@param " .. info.item.name end },
                returns = function(ctx, info)
                  local body = ctx["get-text"](ctx.body)
                  return { "@returns {" .. ctx.result.type .. "}", ctx.kind .. info.slot .. body }
                end,
              }
              """);
          assertThat(document(nvim, "function f(a, $b) { return '*/ ${1}' }"))
              .contains(
                  " * @param a\n * @param $b\n * @returns {string}\n"
                      + " * funcreturns{ return '*\\/ ${1}' }\n */");
          assertThat(document(nvim, LOG)).contains("@param text").doesNotContain("@returns");
        });
  }

  @TestFactory
  Stream<DynamicTest> theDeadlineWaitsForAProcessorAndAnUpdateDoesNotRunIt() {
    return each(
        nvim -> {
          document(nvim, LOG);
          jsdoc(
              nvim,
              """
              slots = { func = { see = true } },
              processors = { see = function() _G.runs = _G.runs + 1; return "@see" end }
              """);
          nvim.lua("_G.runs = 0");
          assertThat(document(nvim, "/** Logs. */\n‸" + LOG))
              .contains("@param")
              .doesNotContain("@see");
          assertThat(nvim.lua("return _G.runs")).isEqualTo(0L);
          // The clock jumps by an hour while the processor runs.
          jsdoc(
              nvim,
              """
              processors = { see = function()
                _G.hrtime = vim.uv.hrtime
                vim.uv.hrtime = function() return _G.hrtime() + 3600e9 end
                return "@see later"
              end }
              """);
          assertThat(document(nvim, LOG)).contains("@see later");
          nvim.lua("vim.uv.hrtime = _G.hrtime");
        });
  }

  @TestFactory
  Stream<DynamicTest> aFailingProcessorIsNamedAndChangesNothing() {
    return each(
        nvim -> {
          for (String body : List.of("error('no ticket')", "return 5")) {
            jsdoc(nvim, "processors = { param = function() " + body + " end }");
            assertThat(document(nvim, LOG)).isEqualTo(LOG + "\n");
            assertThat(nvim.messages())
                .singleElement()
                .asString()
                .contains("processor \"param\" of jsdoc");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aBufferMayHaveFunctionsAndItsOwnStylesComplete() {
    return each(
        nvim -> {
          nvim.open("javascript", LOG)
              .lua(
                  """
                  local house = { extends = "jsdoc", processors = { param = function() return "@mine" end } }
                  vim.b.docgen = { spec_config = { house = house } }
                  require("docgen").declaration_at()
                  collectgarbage()
                  """);
          assertThat(nvim.type(":Codedocs style=house<CR>").text()).contains("@mine");
          assertThat(nvim.lua("return vim.fn.getcompletion('Codedocs style=h', 'cmdline')"))
              .isEqualTo(List.of("style=house"));
        });
  }

  @TestFactory
  Stream<DynamicTest> keymapsAreSetAndReplaced() {
    return each(
        nvim -> {
          setup(nvim, "keymaps = { doc_node_at_cursor = 'gy', doc_all_in_range = 'gz' }");
          assertThat(nvim.open("javascript", LOG).type("gy<Esc>").text()).contains("@param");
          assertThat(nvim.open("javascript", LOG + "\n" + PERSON).type("Vjgz").text())
              .endsWith(person(""));
          setup(nvim, "keymaps = { doc_node_at_cursor = false }");
          assertThat(nvim.lua("return vim.fn.maparg('gy', 'n')")).isEqualTo("");
        });
  }

  @TestFactory
  Stream<DynamicTest> eachLayerBeatsTheOneBefore(@TempDir Path folder) {
    return each(
        nvim -> {
          Path acme = Files.createTempDirectory(folder, "acme");
          Path file = Files.createDirectory(acme.resolve("src")).resolve("a.js");
          Path other = Path.of(acme + "-other", "a.js");
          nvim.lua(
              """
              function _G.saying(text) return { jsdoc = { placeholders = { summary = text } } } end
              require("docgen").setup({
                lang_config = { javascript = saying("setup") },
                projects = { [...] = { spec_config = saying("projects") } },
              })
              """,
              acme.toString());
          assertThat(summary(nvim, other, "")).isEqualTo("setup");
          assertThat(summary(nvim, file, "")).isEqualTo("projects");
          for (String text : List.of("file", "edit")) {
            Files.writeString(
                acme.resolve(".docgen.json"),
                "{\"spec_config\": {\"*\": {\"placeholders\": {\"summary\": \"" + text + "\"}}}}");
            assertThat(summary(nvim, file, "")).isEqualTo(text);
          }
          nvim.lua("vim.b.docgen = { spec_config = saying('buffer') }");
          assertThat(summary(nvim, other, "")).isEqualTo("setup");
          assertThat(summary(nvim, file, "")).isEqualTo("buffer");
          assertThat(summary(nvim, file, "spec_config = saying('call')")).isEqualTo("call");
          assertThat(nvim.type(":checkhealth docgen<CR>").text())
              .containsSubsequence("a.js", "setup()", "projects[", ".docgen.json", "vim.b.docgen");
          nvim.type(":bwipeout!<CR>");
          Files.writeString(acme.resolve(".docgen.json"), "{\"host\": {\"java\": \"./mine\"}}");
          nvim.messages();
          assertThat(summary(nvim, file, "")).isEmpty();
          assertThat(nvim.messages())
              .singleElement()
              .asString()
              .contains(".docgen.json: host: a project file cannot");
        });
  }

  private static String summary(Nvim nvim, Path file, String call) {
    nvim.lua(
        "vim.cmd.buffer(vim.fn.bufadd(...)); vim.bo.filetype = 'javascript';"
            + "vim.api.nvim_buf_set_lines(0, 0, -1, true, { 'class A {}' });"
            + "require('docgen').generate({ snippet_engine = 'none', "
            + call
            + " })",
        file.toString());
    return nvim.text().lines().skip(1).findFirst().orElse("").replace(" * ", "");
  }

  @TestFactory
  Stream<DynamicTest> badOptionsAreRefusedBeforeTheyAreStored() {
    Map<String, String> faults =
        Map.of(
            "spec_config = { jsdoc = { algin = 'deep' } }",
            "spec_config.jsdoc.algin: unknown option \"algin\"; did you mean \"align\"?",
            "spec_config = { jsdoc = { align = 'depp' } }",
            "expected \"none\" or \"shallow\" or \"deep\", got \"depp\"; did you mean \"deep\"?",
            "spec_config = { jsdok = {} }",
            "unknown style \"jsdok\"; did you mean \"jsdoc\"?",
            "spec_config = { a = { extends = 'b' }, b = { extends = 'a' } }",
            "lead in a circle",
            "default_styles = { pyton = 'numpy' }",
            "default_styles.pyton: unknown language \"pyton\"; did you mean \"python\"?",
            "default_styles = { python = 'jsdoc' }",
            "default_styles.python: unknown style \"jsdoc\"; expected one of doxygen,",
            "styles = { python = { Google = { func = { general = { item_gap = 1 } } } } }",
            "styles.python.Google.func.general.item_gap: expected boolean, got 1",
            "projects = { acme = { host = {} } }",
            "projects.acme.host: only the top level of setup() can set this",
            "spec_config = { jsdoc = { templates = { func = { 'param', 3 } } } }",
            "templates.func[2]: expected string, got 3",
            "'numpy'",
            "expected table, got list");
    Map<String, String> all = new HashMap<>(faults);
    all.put(
        "spec_config = { jsdoc = { comment = { close = '*/' } } }", "one of the keys open, leader");
    all.put(
        "spec_config = { jsdoc = { processors = { param = '{{#type}}${1:{{type}}}' } } }",
        "processors.param: the format \"{{#type}}${1:{{type}}}\" lacks a closing {{/type}}");
    all.put(
        "spec_config = { jsdoc = { extra_tags = { func = { '@a', '@b{{/name}}' } } } }",
        "extra_tags.func[2]: the format \"@b{{/name}}\" has {{/name}} without its opening");
    all.put("spec_config = { jsdoc = { extends = 'tsdoc' } }", "a name of its own");
    return each(
        nvim -> {
          all.forEach(
              (options, fault) -> {
                setup(nvim, options);
                assertThat(nvim.messages()).singleElement().asString().contains(fault);
              });
          assertThat(nvim.lua("return vim.tbl_keys(require('docgen.config').get(0))"))
              .isEqualTo(List.of("host"));
          nvim.open("javascript", LOG).lua("vim.b.docgen = { snipet_engine = 'none' }");
          assertThat(nvim.type(":Codedocs<CR>").text()).isEqualTo(LOG + "\n");
          assertThat(nvim.messages())
              .singleElement()
              .asString()
              .contains("vim.b.docgen: snipet_engine");
        });
  }

  @TestFactory
  Stream<DynamicTest> hooksCarryTheDeclarationAndTheRange() {
    return each(
        nvim -> {
          nvim.lua(
              """
              _G.seen = {}
              vim.api.nvim_create_autocmd("User", { pattern = { "DocgenPre", "DocgenPost" }, callback = function(event)
                local data = event.data
                table.insert(seen, ("%s %s %d-%d"):format(event.match, data.declaration.name, unpack(data.range)))
              end })
              """);
          nvim.open("python", "class A:\n    def f(self):\n        pass").type(":%Codedocs<CR>");
          document(nvim, LOG);
          assertThat(nvim.lua("return seen"))
              .isEqualTo(
                  List.of(
                      "DocgenPre A 1-3",
                      "DocgenPre f 2-3",
                      "DocgenPost A 2-3",
                      "DocgenPost f 5-5",
                      "DocgenPre log 1-1",
                      "DocgenPost log 1-5"));
          nvim.type(":autocmd User DocgenPre call append(0, '')<CR>");
          assertThat(document(nvim, PERSON)).isEqualTo("\n" + person(""));
        });
  }

  @TestFactory
  Stream<DynamicTest> theEngineIsChosen() {
    return each(
        nvim -> {
          setup(nvim, "snippet_engine = 'none'");
          assertThat(nvim.open("javascript", PERSON).type(":Codedocs<CR>").mode()).isEqualTo("n");
          assertThat(nvim.text()).isEqualTo(person(""));
          setup(
              nvim,
              "snippet_engine = function(body) vim.api.nvim_put(vim.split(body, '\\n'), 'c', true, true) end");
          assertThat(document(nvim, PERSON))
              .isEqualTo(person("").replace("[summary]", "${1:[summary]}"));
          setup(nvim, "snippet_engine = function() error('broken') end");
          assertThat(document(nvim, PERSON)).isEqualTo(person(""));
          assertThat(nvim.messages())
              .singleElement()
              .asString()
              .contains("engine failed", "broken");
          for (String engine : List.of("luasnip", "mini", "snippy", "vsnip")) {
            setup(nvim, "snippet_engine = '" + engine + "'");
            assertThat(document(nvim, PERSON)).isEqualTo(PERSON + "\n");
            assertThat(nvim.messages())
                .singleElement()
                .asString()
                .contains(engine + "\" is not loaded");
          }
        });
  }
}
