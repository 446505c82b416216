package dev.docgen.typing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A borrowed key still does what the user, or another plugin, made it do. */
class KeysIT {
  /** Each mapping of Enter, and what {@code a}, Enter, {@code b} then gives. */
  private static final String[][] MAPPINGS = {
    {"inoremap <CR> <lt>x>\\|", "a<x>|b"},
    {"inoremap <buffer> <CR> local", "alocalb"},
    {"inoremap <expr> <CR> 1 < 2 ? '…' . \"\\<CR>\" : ''", "a…\nb"},
    {
      "lua vim.keymap.set('i', '<CR>', function() vim.api.nvim_put({ 'f' }, 'c', false, true) end)",
      "afb"
    },
    {"lua vim.keymap.set('i', '<CR>', function() return 'e<CR>' end, { expr = true })", "ae\nb"},
    {"imap <CR> q", "amappedb"},
    {"imap <CR> <CR>q<lt>…", "a\nmapped<…b"},
    {"imap <expr> <CR> 1 < 2 ? \"\\<CR>q…\" : ''", "a\nmapped…b"},
    {
      "lua vim.keymap.set('i', '<CR>', function() return '<CR>q' end, { expr = true, remap = true })",
      "a\nmappedb"
    },
    {"imap <script> <CR> <CR>q<SID>own", "a\nqscriptb"},
    {"imap <expr> <CR> <SID>Own()", "afunctionb"},
    {"iabbrev a abbreviated", "abbreviated\nb"},
  };

  /** Wraps the buffer's Enter as completion plugins do, unless its own wrapper is there. */
  private static final String WRAP =
      """
      local hidden = vim.fn.maparg('<CR>', 'i', false, true)
      if hidden.desc ~= 'wrapper' then
        vim.keymap.set('i', '<CR>', function()
          return 'w' .. hidden.callback()
        end, { buffer = true, expr = true, desc = 'wrapper' })
      end
      """;

  @TestFactory
  Stream<DynamicTest> fallThrough(@TempDir Path folder) {
    return Typist.each(
        "typing = true",
        (typist, nvim) -> {
          for (String[] mapping : MAPPINGS) {
            Path script = folder.resolve("mapping.vim");
            Files.writeString(
                script,
                """
                imapclear | iabclear
                inoremap q mapped
                inoremap <SID>own script
                function! s:Own()
                  return 'function'
                endfunction
                """
                    + mapping[0]);
            nvim.open("ruby", "").lua("vim.cmd.source(...)", script.toString());
            typist.expects(mapping[0], nvim.type("ia<CR>b").text(), mapping[1] + "\n");
          }
          nvim.lua("vim.cmd('imapclear | iabclear')");

          typist.types("ruby", "", "i<Esc>:inoremap <lt>CR> later<CR>i<CR>", "later\n");
          typist.goesOn("<Esc>:inoremap <lt>buffer> <lt>CR> local<CR>A<CR>", "laterlocal\n");
          for (int round = 0; round < 4; round++) {
            nvim.lua(WRAP);
            nvim.type("<Esc>A");
          }
          typist.goesOn("<CR>", "laterlocalwlocal\n");

          nvim.open("ruby", "").type(":inoremap <lt>buffer> <lt>Tab> mine<CR>i<Esc>");
          nvim.lua("require('docgen').setup({ typing = false })");
          typist.goesOn("i<Tab>", "mine\n");
          typist.expects("the mapping", nvim.lua("return vim.fn.maparg('<Tab>', 'i')"), "mine");
          typist.hostHasNotStarted();
        });
  }
}
