package dev.docgen.files;

import dev.docgen.platform.Git;
import dev.docgen.platform.Program;
import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a repository as git itself lists them: the tracked ones, and those not ignored. */
public record GitFiles(Path base, Set<String> paths) implements Selection {
  private static final int DEADLINE_SECONDS = 20;

  /** Returns null if git cannot say. */
  public static @Nullable GitFiles below(Path folder, Map<String, String> environment) {
    Program.Output listing =
        Git.run(
            environment,
            folder,
            DEADLINE_SECONDS,
            "ls-files",
            "-z",
            "--cached",
            "--others",
            "--exclude-standard");
    if (listing == null || listing.code() != 0) {
      return null;
    }
    Set<String> paths = new HashSet<>();
    for (String path : listing.text().split("\0", -1)) {
      int end = path.length();
      while (end > 0 && paths.add(composed(path.substring(0, end)))) {
        end = path.lastIndexOf('/', end - 1);
      }
    }
    return new GitFiles(folder, paths);
  }

  public static boolean isIgnored(Path folder, Map<String, String> environment) {
    Program.Output answer =
        Git.run(
            environment,
            folder,
            DEADLINE_SECONDS,
            "check-ignore",
            "--quiet",
            "--no-index",
            "--",
            folder.toString());
    return answer != null && answer.code() == 0;
  }

  /** On macOS, git and the file system spell accents differently. */
  private static String composed(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }

  @Override
  public boolean omits(Path entry, boolean isFolder) {
    return !paths.contains(
        composed(base.relativize(entry).toString().replace(File.separatorChar, '/')));
  }

  @Override
  public Selection entering(Path folder) {
    return this;
  }
}
