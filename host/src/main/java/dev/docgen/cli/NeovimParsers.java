package dev.docgen.cli;

import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.platform.Program;
import dev.docgen.platform.UserCache;
import dev.docgen.text.Refusal;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The command line's editor. It knows one thing, which it asks a Neovim: where a parser is. */
final class NeovimParsers implements Editor {
  private static final int DEADLINE_SECONDS = 20;

  /** No configuration is loaded, so the folders in which plugin managers keep parsers are named. */
  private static final String QUESTION =
      "lua local file = 'parser/' .. vim.env.DOCGEN_PARSER .. '.*'"
          + " local found = vim.api.nvim_get_runtime_file(file, false)"
          + " for _, folder in ipairs({ 'config:', 'data:site/', 'data:lazy/*/', 'data:plugged/*/', 'data:site/pack/*/*/*/' }) do"
          + " local root, below = folder:match('(.*):(.*)')"
          + " vim.list_extend(found, vim.fn.globpath(vim.fn.stdpath(root), below .. file, true, true)) end"
          + " io.stdout:write(found[1] or '')";

  private final Invocation shell;
  private final Map<String, String> paths = new ConcurrentHashMap<>();

  NeovimParsers(Invocation shell) {
    this.shell = shell;
  }

  @Override
  public Table ask(String question, Table arguments) {
    if (!question.equals("parser")) {
      return Table.EMPTY;
    }
    String name = arguments.string("name");
    String path = paths.computeIfAbsent(name, this::find);
    if (path.isEmpty() && arguments.flag("bundled", false)) {
      String chosen = shell.variable("DOCGEN_NVIM");
      throw new Refusal(
          "this needs Neovim's "
              + name
              + " parser, and "
              + (chosen.isEmpty()
                  ? "no nvim on PATH has it; install Neovim 0.10 or newer, or set DOCGEN_NVIM"
                  : chosen + " did not find it; point DOCGEN_NVIM at Neovim 0.10 or newer"));
    }
    return Table.EMPTY.with("path", path);
  }

  private String find(String parser) {
    return programs().stream()
        .map(program -> askProgram(program, parser))
        .filter(path -> !path.isEmpty())
        .findFirst()
        .orElse("");
  }

  private List<String> programs() {
    if (!shell.variable("DOCGEN_NVIM").isEmpty()) {
      return List.of(shell.variable("DOCGEN_NVIM"));
    }
    List<String> programs = new ArrayList<>(List.of("nvim"));
    // These are the ones that scripts/nvim unpacks.
    Path cache = UserCache.folder();
    if (cache == null) {
      return programs;
    }
    File folder = cache.toFile();
    Arrays.stream(Objects.requireNonNullElse(folder.list(), new String[0]))
        .filter(name -> name.startsWith("nvim-"))
        .sorted(Comparator.reverseOrder())
        .forEach(name -> programs.add(new File(folder, name + "/bin/nvim").getPath()));
    return programs;
  }

  /** Returns the parser's path, or the empty string. An older Neovim's would not fit the query. */
  private String askProgram(String program, String parser) {
    Map<String, String> environment = new HashMap<>(shell.environment());
    environment.putAll(Map.of("DOCGEN_PARSER", parser, "DOCGEN_QUESTION", QUESTION));
    List<String> arguments =
        List.of(
            "--clean",
            "--headless",
            "--cmd",
            "if has('nvim-0.10') | execute $DOCGEN_QUESTION | endif",
            "--cmd",
            "quit");
    Program.Output output = new Program(program, environment).run(arguments, DEADLINE_SECONDS);
    return output != null && new File(output.text()).isFile() ? output.text() : "";
  }
}
