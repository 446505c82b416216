package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.testing.JuliaParser;
import dev.docgen.text.Source;
import dev.docgen.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;

/** A child Neovim with only this plugin, which a test types into. */
public final class Nvim implements AutoCloseable {
  public static final Path ROOT = Path.of("").toAbsolutePath();

  private static final long PATIENCE_SECONDS = 60;

  /** What a test does with a Neovim. */
  public interface Script {
    void run(Nvim nvim) throws Exception;
  }

  private final Process process;
  private final MessagePacker out;
  private final BlockingQueue<List<?>> responses = new LinkedBlockingQueue<>();
  private int typed;

  private Nvim(Process process) {
    this.process = process;
    this.out = MessagePack.newDefaultPacker(process.getOutputStream());
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the Neovims under test: {@code scripts/test} names them in {@code DOCGEN_NVIMS}. */
  public static List<String> programs() {
    String programs = System.getenv("DOCGEN_NVIMS");
    assertThat(programs).as("DOCGEN_NVIMS, which scripts/test sets").isNotBlank();
    return List.of(programs.split(":", -1));
  }

  /** Runs a script as one test in a fresh copy of each Neovim. */
  public static Stream<DynamicTest> each(Script script) {
    return programs().stream()
        .map(
            program ->
                DynamicTest.dynamicTest(
                    program,
                    () -> {
                      try (Nvim nvim = start(program)) {
                        script.run(nvim);
                      }
                    }));
  }

  public static Nvim start(String program) {
    return start(program, ROOT, Map.of());
  }

  /** Starts a Neovim with the plugin in {@code root}, or with none if that is null. */
  public static Nvim start(String program, Path root, Map<String, String> environment) {
    List<String> command =
        new ArrayList<>(List.of(program, "--embed", "--headless", "--clean", "-n"));
    if (root != null) {
      command.addAll(List.of("--cmd", "lua vim.opt.runtimepath:prepend([[" + root + "]])"));
    }
    command.addAll(
        List.of("--cmd", "lua vim.opt.runtimepath:append([[" + JuliaParser.FOLDER + "]])"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("XDG_CACHE_HOME", ROOT.resolve("host/target/nvim/cache").toString());
    builder.environment().put("XDG_STATE_HOME", ROOT.resolve("host/target/nvim/state").toString());
    builder.environment().putAll(environment);
    try {
      Nvim nvim = new Nvim(builder.start());
      nvim.lua(
          "vim.g.loaded_python3_provider = 0; vim.o.hidden = true; _G.said = {}; vim.notify = function(text) table.insert(_G.said, text) end");
      return nvim;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read() {
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(process.getInputStream())) {
      while (in.hasNext()) {
        if (Wire.read(in) instanceof List<?> message && message.size() == 4) {
          responses.add(message);
        }
      }
    } catch (IOException e) {
      responses.add(Arrays.asList(1, 0, e.toString(), null));
    }
  }

  public Object call(String method, Object... arguments) {
    try {
      Wire.write(out, List.of(0, 1, method, Arrays.asList(arguments)));
      out.flush();
      List<?> response = responses.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertThat(response).as("Neovim's answer to %s", method).isNotNull();
      assertThat(response.get(2))
          .as("the error of %s %s", method, Arrays.toString(arguments))
          .isNull();
      return response.get(3);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public Object lua(String code, Object... arguments) {
    return call("nvim_exec_lua", code, Arrays.asList(arguments));
  }

  /** Types keys all at once, as a fast typist does, and waits until they have run. */
  public Nvim type(String keys) {
    call("nvim_input", keys + "<Cmd>let g:typed = " + ++typed + "<CR>");
    await("the keys " + keys, () -> Boolean.TRUE.equals(lua("return vim.g.typed == ...", typed)));
    return this;
  }

  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() < deadline).as("%s, in time", what).isTrue();
      java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
    }
  }

  /** Opens a new buffer, with the cursor at any {@code ‸} in the text. */
  public Nvim open(String filetype, String marked) {
    Source source = new Source(marked);
    int cursor = Math.max(0, marked.indexOf('‸'));
    int column = Utf8.encode(marked.substring(source.lineAt(cursor).start(), cursor)).length;
    type("<C-\\><C-n>");
    lua(
        """
        local filetype, lines, cursor = ...
        vim.cmd.enew()
        vim.bo.undolevels = -1
        vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
        vim.bo.undolevels = 1000
        vim.bo.filetype = filetype
        vim.api.nvim_win_set_cursor(0, cursor)
        _G.said = {}
        """,
        filetype,
        List.of(marked.replace("‸", "").replaceFirst("\n\\z", "").split("\n", -1)),
        List.of(source.row(cursor) + 1, column));
    return this;
  }

  public String text() {
    return (String)
        lua("return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\\n') .. '\\n'");
  }

  public String mode() {
    return (String) lua("return vim.fn.mode()");
  }

  public String selection() {
    return (String)
        lua("return table.concat(vim.fn.getregion(vim.fn.getpos('v'), vim.fn.getpos('.')), '\\n')");
  }

  /** Returns what the user was told since the last call. */
  public List<String> messages() {
    return ((List<?>) lua("local said = _G.said; _G.said = {}; return said"))
        .stream().map(String::valueOf).toList();
  }

  public long pid() {
    return process.pid();
  }

  public long hostPid() {
    return (Long) lua("return require('docgen').status().pid");
  }

  /** Gives Neovim a parser from one of the bundled grammars. Says whether it could load it. */
  public boolean addParser(String grammar, String name) {
    Path folder = ROOT.resolve("host/target/nvim/parsers").resolve(name);
    Path library = folder.resolve("parser").resolve(name + ".so");
    String entry =
        "/lib/"
            + System.getProperty("os.arch").replace("amd64", "x86_64")
            + (System.getProperty("os.name").contains("Mac")
                ? "-macos-tree-sitter-" + grammar + ".dylib"
                : "-linux-gnu-tree-sitter-" + grammar + ".so");
    try (InputStream in = Nvim.class.getResourceAsStream(entry)) {
      if (!Files.exists(library)) {
        Files.createDirectories(library.getParent());
        Files.copy(in, library);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (Boolean)
        lua(
            "local folder, name = ...; vim.opt.runtimepath:append(folder); return (pcall(vim.treesitter.get_string_parser, '', name))",
            folder.toString(),
            name);
  }

  /** Gives Neovim every bundled grammar that it can load, under the languages' filetypes. */
  public Nvim addParsers() {
    for (Language language : Languages.all()) {
      String grammar = language.parsing().grammar();
      if (!grammar.isEmpty() && addParser(grammar, grammar.replace('-', '_'))) {
        lua(
            "vim.treesitter.language.register(...)",
            grammar.replace('-', '_'),
            language.recognition().filetypes());
      }
    }
    return this;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
