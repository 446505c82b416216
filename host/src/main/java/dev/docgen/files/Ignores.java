package dev.docgen.files;

import dev.docgen.config.IgnorePattern;
import dev.docgen.document.Limits;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Refusal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of the {@code .gitignore} files that apply in a folder, the innermost first. They
 * serve where git cannot: outside a repository, on a machine without it, and for {@code --exclude}.
 */
public final class Ignores implements Selection {
  public static final Ignores NONE = new Ignores(null, Path.of(""), List.of());

  private final @Nullable Ignores outer;
  private final Path base;
  private final List<IgnorePattern> patterns;

  private Ignores(@Nullable Ignores outer, Path base, List<IgnorePattern> patterns) {
    this.outer = outer;
    this.base = base;
    this.patterns = patterns;
  }

  /**
   * Returns what applies to a folder from outside. One that is itself ignored starts afresh, since
   * the user named it.
   */
  public static Ignores above(Path folder) {
    Path parent = folder.getParent();
    Ignores ignores = parent == null ? NONE : above(parent).entering(parent);
    return ignores.omits(folder, true) ? NONE : ignores;
  }

  /** Adds a folder's own patterns. At the top of a repository, those from outside end. */
  @Override
  public Ignores entering(Path folder) {
    Ignores inherited =
        Files.exists(folder.resolve(".git"))
            ? NONE.with(folder, lines(folder.resolve(".git/info/exclude")))
            : this;
    return inherited.with(folder, lines(folder.resolve(".gitignore")));
  }

  public Ignores with(Path folder, List<String> lines) {
    List<IgnorePattern> own =
        lines.stream().map(IgnorePattern::parse).filter(Objects::nonNull).toList();
    return own.isEmpty() ? this : new Ignores(this, folder, own);
  }

  /** Whether the last pattern that matches the path itself ignores it. */
  @Override
  public boolean omits(Path path, boolean isFolder) {
    if (outer == null || path.getFileName() == null) {
      return false;
    }
    String name = path.getFileName().toString();
    String relative =
        (path.startsWith(base) ? base.relativize(path) : path)
            .toString()
            .replace(path.getFileSystem().getSeparator(), "/");
    for (int i = patterns.size() - 1; i >= 0; i--) {
      if (patterns.get(i).matches(relative, name, isFolder)) {
        return !patterns.get(i).negated();
      }
    }
    return outer.omits(path, isFolder);
  }

  /** Whether the path, or a folder between it and the patterns' own, is ignored. */
  public boolean covers(Path path) {
    Path parent = path.getParent();
    return outer != null
        && parent != null
        && !base.startsWith(path)
        && (omits(path, Files.isDirectory(path)) || covers(parent));
  }

  /** Like git, this takes a link, or a file that cannot be read, for an empty file. */
  private static List<String> lines(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          ? List.of(ProjectFiles.read(file.toString(), Limits.SIZE).split("\r?\n|\r\\z", -1))
          : List.of();
    } catch (Refusal e) {
      return List.of();
    }
  }
}
