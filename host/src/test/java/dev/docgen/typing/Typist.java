package dev.docgen.typing;

import dev.docgen.rpc.Nvim;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;

/** Types into a Neovim, and gathers every result that is not the expected one. */
final class Typist {
  /** What a test does with a typist. */
  interface Script {
    void run(Typist typist, Nvim nvim) throws Exception;
  }

  private final Nvim nvim;
  private final SoftAssertions softly = new SoftAssertions();

  private Typist(Nvim nvim) {
    this.nvim = nvim;
  }

  /** Runs a script in each Neovim, after {@code setup()} with the options, which are Lua. */
  static Stream<DynamicTest> each(String options, Script script) {
    return Nvim.each(
        nvim -> {
          nvim.lua("require('docgen').setup({ host = { timeout = 30000 }, " + options + " })");
          Typist typist = new Typist(nvim);
          script.run(typist, nvim);
          typist.softly.assertAll();
        });
  }

  /** Opens a buffer, types, and expects a text and no message. */
  void types(String filetype, String before, String keys, String after) {
    // Some of Neovim's own syntax files leave a silenced error behind.
    nvim.open(filetype, before).lua("vim.v.errmsg = ''");
    goesOn(keys, after);
  }

  /** Types on in the same buffer. */
  void goesOn(String keys, String after) {
    expects(filetype() + ": " + keys, nvim.type(keys).text(), after);
    expects("messages of " + keys, nvim.messages(), List.of());
    expects(
        "errors of " + keys, nvim.lua("local e = vim.v.errmsg; vim.v.errmsg = ''; return e"), "");
  }

  void expects(String what, Object actual, Object expected) {
    softly.assertThat(actual).as(what).isEqualTo(expected);
  }

  void hostHasNotStarted() {
    expects("the host runs", nvim.lua("return require('docgen').status().running"), false);
  }

  private Object filetype() {
    return nvim.lua("return vim.bo.filetype");
  }
}
