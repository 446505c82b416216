package dev.docgen.config;

import dev.docgen.platform.ProjectFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code exclude}: patterns as in {@code .gitignore}, from the project file's folder.
 */
public final class Exclusions {
  private final List<IgnorePattern> patterns;
  private final @Nullable Path base;

  /** Takes the options that hold in a folder. */
  public Exclusions(Settings settings, Path folder) {
    this.patterns =
        settings.options().strings("exclude").stream()
            .map(IgnorePattern::parse)
            .filter(Objects::nonNull)
            .toList();
    Path file = patterns.isEmpty() ? null : ProjectFiles.nearest(folder, Settings.PROJECT_FILE);
    this.base = file == null ? folder.toAbsolutePath().getRoot() : file.getParent();
  }

  /** Whether the file with this path, which may be empty, is left out. */
  public static boolean cover(Settings settings, String path) {
    return !path.isEmpty()
        && settings.options().has("exclude")
        && new Exclusions(settings, Path.of(path)).cover(Path.of(path).toAbsolutePath(), false);
  }

  /** Whether a path, or a folder above it in the project, is left out. */
  public boolean cover(Path path, boolean isFolder) {
    if (patterns.isEmpty() || base == null || !path.startsWith(base)) {
      return false;
    }
    Path relative = base.relativize(path);
    boolean covered = false;
    for (int i = 1; i <= relative.getNameCount() && !covered; i++) {
      String part =
          relative.subpath(0, i).toString().replace(path.getFileSystem().getSeparator(), "/");
      for (IgnorePattern pattern : patterns) {
        if (pattern.matches(
            part, relative.getName(i - 1).toString(), isFolder || i < relative.getNameCount())) {
          covered = !pattern.negated();
        }
      }
    }
    return covered;
  }
}
