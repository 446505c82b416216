package dev.docgen.cli;

import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;

/** The command line. */
public final class Main {
  static final int CLEAN = 0;
  static final int PENDING = 1;
  static final int FAILED = 2;

  private Main() {}

  public static void main(String[] arguments) {
    int code = FAILED;
    try {
      code = run(Invocation.system(), arguments);
    } catch (RuntimeException | Error e) {
      // Left to the JVM, a crash would exit with the code that means findings.
      System.err.println("docgen: " + Causes.of(e));
    }
    System.exit(code);
  }

  /** Runs one command line, and returns its exit code. */
  static int run(Invocation shell, String... arguments) {
    Options options = new Options();
    CommandLine parser = new CommandLine(options).setExpandAtFiles(false);
    parser.setCaseInsensitiveEnumValuesAllowed(true).setOverwrittenOptionsAllowed(true);
    try {
      parser.parseArgs(withPathsMarked(arguments, parser, shell));
      if (parser.isVersionHelpRequested()) {
        shell.print("docgen " + version() + "\n");
      } else if (parser.isUsageHelpRequested()) {
        shell.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
      } else if (options.command.equals("lsp")) {
        return new StdioServer(shell).serve();
      } else if (options.command.equals("rules")) {
        shell.print(RuleList.of(options.paths));
      } else {
        options.validate();
        return new Run(options, shell).call();
      }
      shell.out().flush();
      return CLEAN;
    } catch (CommandLine.ParameterException e) {
      shell.err().println("docgen: " + e.getMessage() + "; see docgen --help");
    } catch (Refusal e) {
      shell.err().println("docgen: " + e.getMessage());
    } catch (IOException e) {
      // A reader such as `head` may leave early, which needs no comment.
      if (!"Broken pipe".equals(e.getMessage())) {
        shell.err().println("docgen: cannot write the output: " + Causes.of(e));
      }
    }
    return FAILED;
  }

  /**
   * A hook puts the names of files after the user's options, so it cannot end those with {@code
   * --}. A word with a dash is a path if there is such a file, unless it is an option that comes
   * before the hooks' {@code --ignore-unknown}.
   */
  private static String[] withPathsMarked(
      String[] arguments, CommandLine parser, Invocation shell) {
    Map<String, CommandLine.Model.OptionSpec> known = parser.getCommandSpec().optionsMap();
    String[] marked = arguments.clone();
    boolean inHook = false;
    for (int i = 0; i < marked.length && !marked[i].equals("--"); i++) {
      String word = marked[i];
      CommandLine.Model.OptionSpec option = known.get(word.split("=", -1)[0]);
      if (word.matches("(?s)-.+")
          && (inHook || option == null)
          && new File(shell.folder().toFile(), word).exists()) {
        marked[i] = "./" + word;
      } else if (option != null && !word.contains("=")) {
        i += option.arity().min();
        inHook |= word.equals("--ignore-unknown");
      }
    }
    return marked;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
