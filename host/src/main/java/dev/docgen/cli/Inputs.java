package dev.docgen.cli;

import dev.docgen.config.Exclusions;
import dev.docgen.config.Settings;
import dev.docgen.document.Filetypes;
import dev.docgen.files.Detection;
import dev.docgen.files.GitFiles;
import dev.docgen.files.Ignores;
import dev.docgen.files.Selection;
import dev.docgen.language.Language;
import dev.docgen.platform.Git;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns the paths of the command line into inputs: in the order given, folders sorted by name, and
 * no file twice. Only the folders above the current file are held in memory.
 */
final class Inputs {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".jj", ".svn");

  /** Takes the inputs, one by one. */
  interface Sink {
    void accept(Input input) throws IOException;
  }

  private final Options options;
  private final Invocation shell;
  private final Sink sink;
  private final Projects projects;
  private final Ignores excludes;

  /** The real paths that were named. A search leaves them to their own turn. */
  private final Set<Path> claimed = new HashSet<>();

  private Inputs(Options options, Invocation shell, Sink sink) {
    this.options = options;
    this.shell = shell;
    this.sink = sink;
    this.projects = new Projects(shell, sink);
    this.excludes = Ignores.NONE.with(shell.folder(), options.excludes);
  }

  static void each(Options options, Invocation shell, Sink sink) throws IOException {
    Inputs inputs = new Inputs(options, shell, sink);
    if (options.paths.contains(Options.STANDARD_INPUT)) {
      String name = options.stdinFilename.isEmpty() ? "stdin" : options.stdinFilename;
      inputs.offer(shell.folder().resolve(name).normalize(), Input.Way.STANDARD_INPUT);
      return;
    }
    for (Path path : inputs.claimNamed()) {
      if (Files.isDirectory(path)) {
        inputs.search(path, Ignores.above(path), true);
      } else {
        inputs.offer(path, Input.Way.NAMED);
      }
    }
  }

  /**
   * Returns where the command line's paths lie. One that is faulty is left for its turn to report.
   */
  static List<Path> places(Options options, Invocation shell) {
    List<Path> places = new ArrayList<>();
    for (String name : options.paths) {
      try {
        Path given =
            shell
                .folder()
                .resolve(name.equals(Options.STANDARD_INPUT) ? options.stdinFilename : name);
        places.add(
            Files.isDirectory(given)
                ? given.toRealPath()
                : Objects.requireNonNull(given.getParent())
                    .toRealPath()
                    .resolve(given.getFileName()));
      } catch (IOException | InvalidPathException e) {
        places.add(shell.folder());
      }
    }
    return places;
  }

  private List<Path> claimNamed() throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String name : options.paths) {
      try {
        Path given = shell.folder().resolve(name);
        if (Files.readAttributes(given, BasicFileAttributes.class).isOther()) {
          throw new Refusal("not a regular file; give its text as standard input, with -");
        }
        Path real = given.toRealPath();
        // A link to a file keeps its own name, which tells the language.
        Path path =
            Files.isDirectory(real)
                ? real
                : Objects.requireNonNull(given.getParent())
                    .toRealPath()
                    .resolve(given.getFileName());
        if (!excludes.covers(path) && !claimed.contains(real)) {
          requireInsideRepository(given.normalize(), real);
          claimed.add(real);
          paths.add(path);
        }
      } catch (IOException | Refusal e) {
        sink.accept(new Input.Unusable(name, Causes.of(e)));
      } catch (InvalidPathException e) {
        sink.accept(new Input.Unusable(name, "not a valid path here; use a UTF-8 locale"));
      }
    }
    return paths;
  }

  /** A glob or a hook names a repository's links too, and those could lead anywhere. */
  private void requireInsideRepository(Path given, Path real) throws IOException {
    Path top = options.write && given.startsWith(shell.folder()) ? Git.top(shell.folder()) : null;
    if (top != null && !real.startsWith(top.toRealPath())) {
      throw new Refusal("a link leads out of the repository; to change " + real + ", name that");
    }
  }

  /** Git chooses in a repository. A folder that the user named starts afresh if it is ignored. */
  private Selection selection(Path folder, Selection outer, boolean named) throws IOException {
    Path top = named ? Git.top(folder) : Files.exists(folder.resolve(".git")) ? folder : null;
    if (top == null) {
      return outer.entering(folder);
    }
    if (!top.equals(folder) && GitFiles.isIgnored(folder, shell.environment())) {
      return Ignores.NONE.entering(folder);
    }
    GitFiles files = GitFiles.below(folder, shell.environment());
    if (files != null) {
      return files;
    }
    sink.accept(
        new Input.Notice(
            shell.nameOf(folder),
            "git cannot list this repository, so tracked files that .gitignore matches are left out"));
    return (named ? outer : Ignores.NONE).entering(folder);
  }

  private void search(Path folder, Selection outer, boolean named) throws IOException {
    List<Path> entries;
    Selection selection;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
      selection = selection(folder, outer, named);
    } catch (IOException | Refusal e) {
      sink.accept(new Input.Unusable(shell.nameOf(folder), Causes.of(e)));
      return;
    }
    Exclusions exclusions = Projects.exclusions(folder);
    for (Path entry : entries) {
      boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
      if (VERSION_CONTROL.contains(entry.getFileName().toString())
          || claimed.contains(entry)
          || selection.omits(entry, isFolder)
          || excludes.omits(entry, isFolder)
          || exclusions.cover(entry, isFolder)) {
        continue;
      }
      if (isFolder) {
        search(entry, selection, false);
      } else if (isOwnFile(entry)) {
        offer(entry, Input.Way.FOUND_IN_FOLDER);
      } else if (linksOut(entry)) {
        sink.accept(
            new Input.Notice(
                shell.nameOf(entry), "not followed: it links out of the folder; name its target"));
      }
    }
  }

  /** Pipes and links are not. */
  private static boolean isOwnFile(Path entry) {
    try {
      return Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
          .isRegularFile();
    } catch (IOException e) {
      // Reading it will name the cause.
      return true;
    }
  }

  /** Whether a link to source code leads to where the run does not come. */
  private boolean linksOut(Path entry) throws IOException {
    return Files.isRegularFile(entry)
        && claimed.stream().noneMatch(entry.toRealPath()::startsWith)
        && !Detection.filetype(entry, Settings.DEFAULT).isEmpty();
  }

  private void offer(Path path, Input.Way way) throws IOException {
    Settings settings = projects.settings(Objects.requireNonNull(path.getParent()));
    if (settings == null
        || (way == Input.Way.NAMED && Exclusions.cover(settings, path.toString()))) {
      return;
    }
    boolean found = way == Input.Way.FOUND_IN_FOLDER;
    String filetype =
        found || options.language.isEmpty()
            ? Detection.filetype(path, settings)
            : Detection.named(options.language, settings);
    Language language = Filetypes.language(filetype, settings);
    if (language != null) {
      // The code in a manual is an example, and wants no doc comments unless the user says so.
      if (!found || !language.parsing().embeds().equals("fences")) {
        sink.accept(new Input.Code(shell.nameOf(path), path, way, filetype, settings));
      }
    } else if (way == Input.Way.STANDARD_INPUT) {
      throw new Refusal(
          "the language of standard input is not known; give --language or --stdin-filename");
    } else if (!found && !options.ignoreUnknown) {
      sink.accept(
          new Input.Unusable(
              shell.nameOf(path),
              "not in a supported language; give --language or --ignore-unknown"));
    }
  }
}
