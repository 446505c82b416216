package dev.docgen.cli;

import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The command line's editor. It knows one thing, which it asks a Neovim: where a parser is. */
final class NeovimParsers implements Editor {
  private static final int DEADLINE_SECONDS = 20;
  private static final String QUESTION =
      "lua io.stdout:write(vim.api.nvim_get_runtime_file('parser/' .. vim.env.DOCGEN_PARSER .. '.*', false)[1] or '')";

  private final Shell shell;
  private final Map<String, String> paths = new ConcurrentHashMap<>();

  NeovimParsers(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Table ask(String question, Table arguments) {
    if (!question.equals("parser")) {
      return Table.EMPTY;
    }
    String name = arguments.string("name");
    String path = paths.computeIfAbsent(name, this::find);
    if (path.isEmpty()) {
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
    String cache = shell.variable("XDG_CACHE_HOME");
    File folder = new File(cache.isEmpty() ? shell.variable("HOME") + "/.cache" : cache, "docgen");
    Arrays.stream(Objects.requireNonNullElse(folder.list(), new String[0]))
        .filter(name -> name.startsWith("nvim-"))
        .sorted(Comparator.reverseOrder())
        .forEach(name -> programs.add(new File(folder, name + "/bin/nvim").getPath()));
    return programs;
  }

  /** Returns the parser's path, or the empty string. An older Neovim's would not fit the query. */
  private static String askProgram(String program, String parser) {
    ProcessBuilder builder =
        new ProcessBuilder(
            program,
            "--clean",
            "--headless",
            "--cmd",
            "if has('nvim-0.10') | execute $DOCGEN_QUESTION | endif",
            "--cmd",
            "quit");
    builder.environment().putAll(Map.of("DOCGEN_PARSER", parser, "DOCGEN_QUESTION", QUESTION));
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      if (!process.waitFor(DEADLINE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        return "";
      }
      String path = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new File(path).isFile() ? path : "";
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
