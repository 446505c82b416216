package dev.docgen.cli;

import dev.docgen.config.Exclusions;
import dev.docgen.config.Settings;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each folder the settings of its project, and names a faulty project file just once. */
final class Projects {
  private final Invocation shell;
  private final Inputs.Sink faults;
  private final Set<String> reported = new HashSet<>();
  private Path last = Path.of("");
  private @Nullable Settings settings;

  Projects(Invocation shell, Inputs.Sink faults) {
    this.shell = shell;
    this.faults = faults;
  }

  /** Returns null if the nearest {@code .docgen.json} is faulty. */
  @Nullable Settings settings(Path folder) throws IOException {
    if (!folder.equals(last)) {
      last = folder;
      try {
        settings = Settings.forPath(folder);
      } catch (Refusal e) {
        settings = null;
        if (reported.add(Causes.of(e))) {
          faults.accept(new Input.Unusable(shell.nameOf(folder), Causes.of(e)));
        }
      }
    }
    return settings;
  }

  /** A faulty project file excludes nothing, and is reported when a file needs it. */
  static Exclusions exclusions(Path folder) {
    try {
      return new Exclusions(Settings.forPath(folder), folder);
    } catch (Refusal e) {
      return new Exclusions(Settings.DEFAULT, folder);
    }
  }
}
