package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the help's example of adding a language, and Neovim's injections. */
class AddedLanguageIT {
  @TempDir Path folder;

  private static String example(String lead) throws IOException {
    Matcher block =
        Pattern.compile(Pattern.quote(lead) + " >\\w+\n(.*?\n)<\n", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("doc/docgen.txt")));
    assertThat(block.find()).as(lead).isTrue();
    return block.group(1).replaceAll("(?m)^\t", "");
  }

  private Path install(Nvim nvim, String path, String query) throws IOException {
    Path file = folder.resolve("queries").resolve(path);
    Files.createDirectories(file.getParent());
    nvim.lua("vim.opt.runtimepath:prepend(...)", folder.toString());
    return Files.writeString(file, query);
  }

  @TestFactory
  Stream<DynamicTest> theHelpsExample() {
    return Nvim.each(
        nvim -> {
          String query = example("In `queries/vim/docs.scm`:");
          Path file = install(nvim, "vim/docs.scm", query);
          nvim.lua(example("In `init.lua`:"));
          String after = example("in a function now gives:");
          assertThat(
                  nvim.open("vim", after.replaceAll("(?m)^\".*\n", "").replace("Hello", "‸Hello"))
                      .type("\\k")
                      .text())
              .isEqualTo(after);
          assertThat(nvim.open("vim", after.replace("(name)", "(‸who)")).type("\\k").text())
              .contains("@param who [description]")
              .doesNotContain("@param name");
          assertThat(nvim.open("vim", "let g:a = 1\nlet s:b = 2\n").type(":%Codedocs<CR>").text())
              .isEqualTo("\"\"\n\" [summary]\nlet g:a = 1\nlet s:b = 2\n");

          Map<String, String> faults =
              Map.of(
                  "(no_such_node) @function.definition",
                  "no such node type",
                  "((comment) @a (#eq? @a))",
                  "expects 2 arguments",
                  "((comment) @a (#lua-match? @a \"x\"))",
                  "unknown predicate");
          for (Map.Entry<String, String> fault : faults.entrySet()) {
            Files.writeString(file, query + fault.getKey() + "\n");
            assertThat(nvim.open("vim", after).type("\\k").messages())
                .singleElement()
                .asString()
                .contains(file + ":" + (query.lines().count() + 1) + ":", fault.getValue());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> startPointDocAndPredicates() {
    return Nvim.each(
        nvim -> {
          assertThat(nvim.addParser("java", "java")).isTrue();
          install(
              nvim,
              "java/docs.scm",
              """
          (class_declaration
            body: (class_body . (method_declaration name: (_) @method.name) @method.definition)
            (#any-of? @method.name "main" "run")) @method.start_point
          ((line_comment) @function.doc . (method_declaration name: (_) @function.name) @function.definition
            (#eq? @function.name "old"))
          """);
          nvim.lua("require('docgen').setup({ languages = { mocha = { parser = 'java' } } })");
          String text =
              "class A {\n  void run() {}\n  // Old.\n  void old() {}\n}\nclass B {\n  void other() {}\n}\n";
          assertThat(nvim.open("mocha", text).type(":%Codedocs<CR>").text())
              .isEqualTo("/**\n * [summary]\n */\n" + text);
        });
  }

  @TestFactory
  Stream<DynamicTest> neovimsInjectionsFindCodeInOtherFiletypes() {
    return Nvim.each(
        nvim -> {
          String text = "lua << EOF\nlocal function ‸f(a)\nend\nEOF\n";
          assertThat(nvim.open("vim", text).type("\\k").text())
              .isEqualTo(
                  "lua << EOF\n--- [summary]\n---@param a any [description]\nlocal function f(a)\nend\nEOF\n");
        });
  }
}
