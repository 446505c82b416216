package dev.docgen.files;

import dev.docgen.config.Exclusions;
import dev.docgen.config.Settings;
import dev.docgen.platform.Git;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The files around one that is being edited, less what git or the option {@code exclude} leaves
 * out.
 *
 * @param deep whether the root is a project's; else only its own files count, as it may be a home
 */
record SourceTree(Path root, boolean deep) {
  private static final int MOST_ENTRIES = 100_000;

  static SourceTree around(Path file) {
    Path top = Git.top(file);
    Path marker = top != null ? null : ProjectFiles.nearest(file, Settings.PROJECT_FILE);
    Path root = top != null ? top : Objects.requireNonNullElse(marker, file).getParent();
    return new SourceTree(Objects.requireNonNullElse(root, file), top != null || marker != null);
  }

  boolean holds(Path file) {
    return !files(file::equals, 1).isEmpty();
  }

  /** Returns up to so many of the wanted files, those near the root first. No link is followed. */
  List<Path> files(Predicate<Path> wanted, int most) {
    List<Path> files = new ArrayList<>();
    try {
      Selection git = Git.top(root) == null ? null : GitFiles.below(root, System.getenv());
      Exclusions exclusions = new Exclusions(Settings.forPath(root), root);
      Deque<Map.Entry<Path, Selection>> pending =
          new ArrayDeque<>(List.of(Map.entry(root, git != null ? git : Ignores.above(root))));
      for (int seen = 0; !pending.isEmpty() && seen < MOST_ENTRIES && files.size() < most; ) {
        Map.Entry<Path, Selection> folder = pending.remove();
        Selection selection = folder.getValue().entering(folder.getKey());
        for (Path entry : entries(folder.getKey())) {
          seen++;
          boolean isFolder = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
          if (entry.endsWith(".git")
              || selection.omits(entry, isFolder)
              || exclusions.cover(entry, isFolder)) {
            continue;
          }
          if (isFolder && deep) {
            pending.add(Map.entry(entry, selection));
          } else if (files.size() < most
              && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
              && wanted.test(entry)) {
            files.add(entry);
          }
        }
      }
    } catch (Refusal e) {
      // Faulty options are reported for the open file.
      return files;
    }
    return files;
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
