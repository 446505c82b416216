package dev.docgen.cli;

import dev.docgen.data.Table;
import dev.docgen.language.Kind;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The words of the command line, and its help. */
@Command(
    name = "docgen",
    customSynopsis = "docgen COMMAND [OPTION]... PATH...",
    sortOptions = false,
    description = {
      "Writes doc comments and keeps them true.",
      "",
      "Commands:",
      "  generate   Document every declaration that has no doc comment.",
      "  update     Mend the comments that no longer match their code.",
      "  check      Report such comments as path:line:column: rule: message.",
      "  format     Wrap prose that is too long, and order tags.",
      "  convert    Rewrite comments in the style that --style names.",
      "  lsp        Serve an editor as a language server, on standard input.",
      "  rules      List the rules of check, or explain the one that you name.",
      "",
      "All but check print a diff, or change the files with --write. A PATH is a",
      "file, a folder, or - for standard input. Folders are searched for source",
      "files that .gitignore does not exclude. Each file follows the nearest",
      ".docgen.json."
    },
    optionListHeading = "%nOptions:%n",
    footer = {
      "",
      "Examples:",
      "  docgen check src",
      "  docgen update --write --prune src",
      "  docgen generate --kind func app.py | git apply",
      "  docgen convert --style numpy --write .",
      "  docgen format --write --language java - < A.java",
      "",
      "A CI step that fails when a comment is out of date:",
      "  - run: docgen check --format sarif . > docgen.sarif",
      "",
      "Exit codes: 0 nothing to report, 1 findings or a pending diff, 2 an error."
    })
final class Options {
  static final String STANDARD_INPUT = "-";

  private static final List<String> COMMANDS =
      List.of("generate", "update", "check", "format", "convert", "rules", "lsp");
  private static final List<String> FORMATS = List.of("text", "json", "sarif", "github");

  @Parameters(index = "0", arity = "0..1", hidden = true)
  String command = "";

  @Parameters(index = "1..*", hidden = true)
  List<String> paths = new ArrayList<>();

  @Option(
      names = {"-w", "--write"},
      description = "Change the files; for -, print the new text.")
  boolean write;

  @Option(names = "--prune", description = "Let update remove stale entries that hold prose.")
  boolean prune;

  @Option(
      names = "--style",
      paramLabel = "NAME",
      description =
          "The style of new or converted comments. In folders, only files that can have it are taken.")
  String style = "";

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Only func, class, type, var or file.")
  String kind = "";

  @Option(names = "--public", description = "Only declarations that users of the code look up.")
  boolean onlyPublic;

  @Option(
      names = "--since",
      paramLabel = "REF",
      description = "Only declarations that changed since the merge base with this commit.")
  void since(String ref) {
    // A variable that CI left empty must not pass for no limit.
    require(!ref.isEmpty(), "--since needs a commit, as in --since origin/main");
    since = ref;
  }

  String since = "";

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "The rules of check and update: core (default), recommended or all.")
  String preset = "";

  @Option(
      names = "--write-baseline",
      description = "Let check record its findings, and from then on report only new ones.")
  boolean writeBaseline;

  @Option(names = "--no-baseline", description = "Let check report the recorded findings too.")
  boolean noBaseline;

  @Option(
      names = "--no-cache",
      description = "Let check neither use nor keep the results of earlier runs.")
  boolean noCache;

  @Option(
      names = "--fail-under",
      paramLabel = "PERCENT",
      description = "Let check fail if the doc coverage is lower.")
  @Nullable Double failUnder;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description =
          "Where format and convert wrap. Default: max_line_length of .editorconfig, else 80.")
  @Nullable Integer width;

  @Option(names = "--reflow", description = "Let format also refill paragraphs that fit.")
  boolean reflow;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, or for check sarif or github.")
  String format = "text";

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Leave out what this .gitignore pattern matches. May be repeated.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description = "The language of - and of the files named.")
  String language = "";

  @Option(
      names = "--stdin-filename",
      paramLabel = "PATH",
      description = "The file that - stands for.")
  String stdinFilename = "";

  @Option(names = "--ignore-unknown", description = "Pass over named files of unknown languages.")
  boolean ignoreUnknown;

  /** Some editors add this to any language server's command. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  boolean checks() {
    return command.equals("check");
  }

  boolean wraps() {
    return command.equals("format") || command.equals("convert");
  }

  /** Whether the new text of standard input goes to standard output. */
  boolean filters() {
    return write && paths.contains(STANDARD_INPUT);
  }

  /** Refuses what makes no sense, before any file is touched. */
  void validate() {
    String commands = "use " + String.join(", ", COMMANDS) + " or --help";
    require(!command.isEmpty(), "no command was given; " + commands);
    require(COMMANDS.contains(command), "unknown command \"" + command + "\"; " + commands);
    require(
        !paths.isEmpty(),
        command + " needs a file, a folder or -, as in: docgen " + command + " .");
    require(!paths.contains(""), "a path is empty; write . for the working directory");
    require(
        FORMATS.contains(format),
        "unknown format \"" + format + "\"; use text, json, sarif or github");
    require(checks() || !format.equals("sarif"), "only check reports SARIF; use --format json");
    require(
        checks() || !format.equals("github"), "only check reports to GitHub; use --format json");
    require(
        preset.matches("|core|recommended|all"),
        "unknown preset \"" + preset + "\"; use core, recommended or all");
    require(
        checks() || !(writeBaseline || noBaseline || failUnder != null),
        "--write-baseline, --no-baseline and --fail-under are for check only");
    require(
        failUnder == null || (failUnder >= 0 && failUnder <= 100),
        "--fail-under needs a number from 0 to 100");
    require(
        !writeBaseline
            || (since.isEmpty()
                && kind.isEmpty()
                && !onlyPublic
                && failUnder == null
                && format.equals("text")
                && !paths.contains(STANDARD_INPUT)),
        "--write-baseline records all findings of whole files; leave out --since, --kind, --public, --fail-under, --format and -");
    require(!checks() || !write, "check changes nothing; update --write mends what it finds");
    require(!prune || command.equals("update"), "--prune is for update only");
    require(
        !command.equals("convert") || !style.isEmpty(),
        "convert needs a style, as in --style numpy");
    require(
        kind.isEmpty() || Kind.named(kind) != null,
        "unknown kind \"" + kind + "\"; use func, class, type, var or file");
    require(width == null || width > 0, "--width needs a number above 0");
    require(width == null || wraps(), "--width is for format and convert only");
    require(!reflow || command.equals("format"), "--reflow is for format only");
    if (paths.contains(STANDARD_INPUT)) {
      require(since.isEmpty() || !stdinFilename.isEmpty(), "--since needs --stdin-filename for -");
      require(paths.size() == 1, "- cannot be mixed with other paths; run docgen twice");
      require(
          !write || format.equals("text"), "--write prints the new text of -; leave out --format");
    } else {
      require(stdinFilename.isEmpty(), "--stdin-filename needs - as the path");
    }
  }

  /** Returns the action's arguments that are the same for every file. */
  Table arguments() {
    return (reflow ? Table.EMPTY.with("reflow", true) : Table.EMPTY)
        .with(command.equals("convert") ? "name" : "style", style)
        .with("kind", kind)
        .with("public", onlyPublic)
        .with("baseline", !writeBaseline && !noBaseline)
        .with("prune", prune);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(otherwise);
    }
  }
}
