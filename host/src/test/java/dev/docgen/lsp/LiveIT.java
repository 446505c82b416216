package dev.docgen.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.check.Baseline;
import dev.docgen.rpc.Nvim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Types into a real Neovim that has the live client. */
class LiveIT {
  private static final String GROW =
      "/**\n * 🌱 大 `size`.\n * @param {number} size How big.\n */\nfunction /* 🌱大 */ grow(size) {}\n";
  private static final String OTHER =
      "/**\n * @param {number} size How wide.\n */\nfunction other(size) {}\n";

  @TempDir Path folder;

  private void open(Nvim nvim, String options, String text) throws IOException {
    Path file =
        Files.writeString(Files.createTempDirectory(folder, "project").resolve("a.js"), text);
    nvim.lua("require('docgen').setup(" + options + "); vim.cmd.edit(...)", file.toString());
    awaitClient(nvim);
  }

  private static void awaitClient(Nvim nvim) {
    Nvim.await(
        "the client",
        () ->
            Boolean.TRUE.equals(
                nvim.lua(
                    "return vim.tbl_get(vim.lsp.get_clients({ bufnr = 0, name = 'docgen' }), 1, 'initialized')")));
  }

  private static List<?> findings(Nvim nvim) {
    return (List<?>)
        nvim.lua(
            "return vim.tbl_map(function(one) return one.code .. ' ' .. vim.api.nvim_buf_get_text(0, one.lnum, one.col, one.end_lnum, one.end_col, {})[1] end, vim.diagnostic.get(0))");
  }

  private static void awaitFindings(Nvim nvim, String... wanted) {
    Nvim.await(Arrays.toString(wanted), () -> findings(nvim).equals(List.of(wanted)));
  }

  /** A request is answered after all that was sent before it. */
  private static void settle(Nvim nvim) {
    for (int i = 0; i < 2; i++) {
      nvim.lua(
          "vim.lsp.buf_request_sync(0, 'docgen/catchUp', { textDocument = { uri = vim.uri_from_bufnr(0) } }, 60000)");
    }
  }

  private static void choose(Nvim nvim, String title) {
    String before = nvim.text();
    nvim.lua(
        "local title = ...; vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title == title end })",
        title);
    Nvim.await(title, () -> !nvim.text().equals(before));
  }

  @TestFactory
  Stream<DynamicTest> aChangedSignatureIsFoundOnceAndFixedInOneUndoStep() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW.replace("\n", "\r\n"));
          nvim.type("G0f(lciwn<Esc>");
          awaitFindings(nvim, "stale-param size", "missing-param grow");
          nvim.type(":Codedocs check<CR>");
          assertThat(findings(nvim)).hasSize(2);
          String renamed = nvim.text();

          choose(nvim, "Rename `size` to `n`");
          assertThat(nvim.text()).isEqualTo(GROW.replace("size", "n"));
          awaitFindings(nvim);
          assertThat(nvim.type("u").text()).isEqualTo(renamed);
          assertThat(
                  nvim.lua("return vim.tbl_keys(vim.lsp.get_clients()[1].server_capabilities)")
                      .toString())
              .doesNotContain("rename", "hover", "Formatting");
        });
  }

  @TestFactory
  Stream<DynamicTest> findingsHoldStillUntilTheInsertionEnds() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW);
          settle(nvim);
          nvim.type("G0f)i, un");
          settle(nvim);
          assertThat(findings(nvim)).isEmpty();
          nvim.type("it<Esc>");
          awaitFindings(nvim, "missing-param grow");
        });
  }

  @TestFactory
  Stream<DynamicTest> theCommentFollowsInTheSameUndoStep() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = { mend = true } }", GROW);
          settle(nvim);
          nvim.type("G0f(lciwn<Esc>");
          Nvim.await("the mend", () -> nvim.text().equals(GROW.replace("size", "n")));
          nvim.type("u");
          settle(nvim);
          assertThat(nvim.text()).isEqualTo(GROW);

          // This is how a language server's rename arrives.
          nvim.lua(
              "vim.lsp.util.apply_text_edits({ { newText = 'k', range = { start = { line = 4, character = 24 }, ['end'] = { line = 4, character = 28 } } } }, vim.api.nvim_get_current_buf(), 'utf-16')");
          Nvim.await("the second mend", () -> nvim.text().equals(GROW.replace("size", "k")));
          assertThat(nvim.type("u").text()).isEqualTo(GROW);
        });
  }

  @TestFactory
  Stream<DynamicTest> theCommandKnowsARenameToo() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW.replace("(size)", "(size, ...rest)"));
          settle(nvim);
          nvim.type("G0f(lciwn<Esc>");
          settle(nvim);
          nvim.type("0f(aa, b, <Esc>:Codedocs<CR><Esc>");
          assertThat(nvim.text()).contains("{number} n How big.");
        });
  }

  @TestFactory
  Stream<DynamicTest> documentThisSelectsTheFirstStop() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", "function f() {}\n");
          choose(nvim, "Document this");
          Nvim.await("the stop", () -> nvim.mode().equals("s"));
          assertThat(nvim.selection()).isEqualTo("[summary]");
          assertThat(nvim.type("<Esc>u").text()).isEqualTo("function f() {}\n");
        });
  }

  @TestFactory
  Stream<DynamicTest> theBuffersOptionsAndTheBaselineApply() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW.replace("(size)", "()"));
          awaitFindings(nvim, "stale-param size");
          nvim.lua("vim.b.docgen = { check = { rules = { ['stale-param'] = false } } }");
          nvim.type("Go<Esc>");
          awaitFindings(nvim);
          nvim.lua("vim.b.docgen = nil");
          nvim.type("u");
          awaitFindings(nvim, "stale-param size");
          Files.writeString(
              Path.of((String) nvim.lua("return vim.fn.expand('%:p')"))
                  .resolveSibling(Baseline.FILE),
              "{\"version\": 1, \"findings\": [{\"path\": \"a.js\", \"declaration\": \"grow\", \"rule\": \"stale-param\", \"about\": \"size\"}]}");
          nvim.type(":write<CR>");
          awaitFindings(nvim);
        });
  }

  @TestFactory
  Stream<DynamicTest> aKilledHostComesBackWithTheOpenBuffers() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW);
          long pid = nvim.hostPid();
          ProcessHandle.of(pid).orElseThrow().destroyForcibly();
          nvim.type("G0f(ldw");
          awaitFindings(nvim, "stale-param size");
          assertThat(nvim.hostPid()).isNotEqualTo(pid);
          assertThat(nvim.messages()).isEmpty();
        });
  }

  @TestFactory
  Stream<DynamicTest> findingsForOldTextAreDropped() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW.replace("(size)", "()"));
          nvim.type("Go<Esc>");
          settle(nvim);
          nvim.lua(
              "require('docgen.live.transport').receive({ method = 'textDocument/publishDiagnostics', params = { uri = vim.uri_from_bufnr(0), version = 0, diagnostics = {} } }); vim.wait(20)");
          assertThat(findings(nvim)).hasSize(1);
        });
  }

  @TestFactory
  Stream<DynamicTest> neovimsOwnCompletionOffersADescription() {
    return Nvim.each(
        nvim -> {
          open(nvim, "{ live = true }", GROW.replace("How big.", "") + OTHER);
          nvim.type("3GA<C-x><C-o>");
          Nvim.await("the text", () -> nvim.text().contains("size How wide.\n */\nfunction /*"));
        });
  }

  @TestFactory
  Stream<DynamicTest> aKeyOffersDescriptionsAtAStopWithoutLive() {
    return Nvim.each(
        nvim -> {
          Path project = Files.createTempDirectory(folder, "project");
          Files.writeString(project.resolve("b.js"), OTHER);
          nvim.lua(
              "vim.cmd.edit(...)",
              Files.writeString(project.resolve("a.js"), "function f(size = 1, n = 2) {}\n")
                  .toString());
          nvim.type(":Codedocs<CR>").type("Grows.<Tab>");
          assertThat(nvim.text()).contains("[size=1] - [description]");
          Nvim.await(
              "the offer", () -> nvim.type("<C-x><C-d>").text().contains("[size=1] - How wide."));
          nvim.messages();
          assertThat(nvim.type("<C-y><Tab>").type("<C-x><C-d>").selection())
              .isEqualTo("[description]");
          assertThat(nvim.messages()).containsExactly("docgen: no other comment describes this");
        });
  }

  @TestFactory
  Stream<DynamicTest> aBufferPastTheLimitIsLeftOutWithOneMessage() {
    return Nvim.each(
        nvim -> {
          nvim.lua(
              "require('docgen').setup({ live = true }); vim.cmd('syntax off'); vim.cmd.edit(...)",
              Files.writeString(
                      folder.resolve("big.js"), ("//" + "x".repeat(1022) + "\n").repeat(17_000))
                  .toString());
          nvim.lua("vim.wait(50); vim.cmd('doautocmd BufEnter'); vim.wait(50)");
          assertThat(nvim.messages())
              .containsExactly("docgen: big.js is not checked: it is larger than 16 MB");
          assertThat(nvim.lua("return #vim.lsp.get_clients()")).isEqualTo(0L);
        });
  }
}
