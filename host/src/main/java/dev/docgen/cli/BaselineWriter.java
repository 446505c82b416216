package dev.docgen.cli;

import dev.docgen.check.Baseline;
import dev.docgen.config.Settings;
import dev.docgen.platform.Git;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Records a run's findings. What a baseline has of files outside the run stays, while they exist.
 */
final class BaselineWriter implements Report {
  private final Invocation shell;
  private final List<Path> places;
  private final Map<Path, Baseline> baselines = new TreeMap<>();

  BaselineWriter(Options options, Invocation shell) {
    this.shell = shell;
    this.places = Inputs.places(options, shell);
  }

  @Override
  public void begin() {
    places.forEach(this::baseline);
  }

  @Override
  public void findings(FileResult.Checked file) {
    Baseline baseline = baseline(file.path());
    baseline
        .byPath()
        .put(
            baseline.nameOf(file.path()),
            file.findings().stream().map(FileResult.Located::identity).toList());
  }

  @Override
  public void end(Tally tally) throws IOException {
    if (tally.exitCode() == Main.FAILED) {
      shell.err().println("docgen: no baseline was written, since some files could not be checked");
      return;
    }
    for (Baseline baseline : baselines.values()) {
      Path file = baseline.file();
      baseline
          .byPath()
          .keySet()
          .removeIf(name -> !new File(file.toFile().getParent(), name).exists());
      byte[] bytes = baseline.text().getBytes(StandardCharsets.UTF_8);
      try {
        if (Files.exists(file)) {
          Replacement.write(file, Files.readAllBytes(file), bytes);
        } else {
          Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        }
      } catch (IOException | Refusal e) {
        throw new Refusal(shell.nameOf(file) + ": " + Causes.of(e), e);
      }
      int count = baseline.byPath().values().stream().mapToInt(List::size).sum();
      shell
          .err()
          .println("docgen: " + shell.nameOf(file) + " now holds " + Tally.count(count, "finding"));
    }
  }

  private Baseline baseline(Path path) {
    Baseline old = Baseline.nearest(path);
    Path file = old != null ? old.file() : home(path).resolve(Baseline.FILE);
    if (Files.isSymbolicLink(file)) {
      throw new Refusal(
          shell.nameOf(file) + ": is a link, which could lead anywhere; replace it with a file");
    }
    return baselines.computeIfAbsent(
        file, key -> new Baseline(file, new HashMap<>(old == null ? Map.of() : old.byPath())));
  }

  /**
   * A new one goes to the top of the repository, else beside the options, else where the user is.
   */
  private Path home(Path path) {
    Path place = places.stream().filter(path::startsWith).findFirst().orElse(path);
    Path top = Git.top(place);
    Path options = ProjectFiles.nearest(place, Settings.PROJECT_FILE);
    if (top != null || options != null) {
      return top != null
          ? top
          : Objects.requireNonNull(Objects.requireNonNull(options).getParent());
    }
    if (place.startsWith(shell.folder())) {
      return shell.folder();
    }
    return Files.isDirectory(place) ? place : Objects.requireNonNull(place.getParent());
  }
}
