package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What must work however, and whenever, the plugin is loaded. */
class StartupIT {
  private static final String LOAD = "vim.opt.runtimepath:prepend(...); ";
  private static final String SOURCE = "vim.cmd.runtime('plugin/docgen.lua'); ";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> aCommandOnTheCommandLine() {
    return Nvim.programs().stream()
        .map(
            program ->
                DynamicTest.dynamicTest(
                    program,
                    () -> {
                      Path file = Files.writeString(folder.resolve("a.js"), "function f() {}\n");
                      Programs.require(
                          folder,
                          program,
                          "--clean",
                          "--headless",
                          "--cmd",
                          "set runtimepath^=" + Nvim.ROOT,
                          "a.js",
                          "-c",
                          "%Codedocs",
                          "-c",
                          "wq");
                      assertThat(file).content().startsWith("/**");
                    }));
  }

  @TestFactory
  Stream<DynamicTest> theDefaultKeyYields() {
    Map<String, String> keys =
        Map.of(
            SOURCE + "require('docgen').setup({ keymaps = false })", "",
            "require('docgen').setup({ keymaps = { doc_node_at_cursor = false } }); " + SOURCE, "",
            "vim.keymap.set('n', '<Leader>kb', function() end); " + SOURCE, "",
            SOURCE + "vim.keymap.set('n', '<Leader>kb', 'b'); vim.cmd.doautocmd('VimEnter')", "",
            "vim.keymap.set('n', '<Leader>', '<Nop>'); " + SOURCE, "<Plug>(docgen)");
    return Nvim.programs().stream()
        .flatMap(
            program ->
                keys.keySet().stream()
                    .map(
                        code ->
                            DynamicTest.dynamicTest(
                                code,
                                () -> {
                                  try (Nvim nvim = Nvim.start(program, null, Map.of())) {
                                    nvim.lua(LOAD + code, Nvim.ROOT.toString());
                                    assertThat(nvim.lua("return vim.fn.maparg('<Leader>k', 'n')"))
                                        .isEqualTo(keys.get(code));
                                  }
                                })));
  }

  @Test
  void aProjectReachesBuffersThatWereOpenBeforeALazyLoad() throws IOException {
    Files.writeString(folder.resolve(".docgen.json"), "{\"typing\": true, \"highlight\": true}");
    Path file = Files.writeString(folder.resolve("a.js"), "function f(a) {}\n");
    try (Nvim nvim = Nvim.start(Nvim.programs().get(0), null, Map.of())) {
      nvim.lua("vim.cmd.edit(...); vim.cmd.syntax('off'); vim.cmd.new()", file.toString());
      nvim.lua(LOAD + SOURCE + "vim.cmd.close()", Nvim.ROOT.toString());
      assertThat(nvim.type("O/**<CR>").text()).contains("@param {*} a");
      nvim.type("<Esc>");
      Nvim.await(
          "the colours",
          () ->
              !nvim.lua(
                      "return #vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('docgen.highlight'), 0, -1, {})")
                  .equals(0L));
    }
  }

  @TestFactory
  Stream<DynamicTest> generateAndAStyleAreWordsOfTheCommand() {
    return Nvim.each(
        nvim -> {
          String code = "def ‸f(a):\n    pass\n";
          assertThat(nvim.open("python", code).type(":Codedocs generate<CR>").text())
              .contains("Args:");
          assertThat(nvim.open("python", code).type(":Codedocs numpy<CR>").text())
              .contains("------");
          assertThat(nvim.open("python", code).type(":%Codedocs generate func reST<CR>").text())
              .contains(":param a:");
        });
  }
}
