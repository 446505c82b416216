package dev.docgen.platform;

import dev.docgen.text.Refusal;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs git so that it runs nothing that a repository names. */
public final class Git {
  private static final int PATIENCE_SECONDS = 2;

  private static final List<String> SAFELY =
      List.of(
          "-c",
          "core.fsmonitor=false",
          "-c",
          "safe.directory=*",
          "-c",
          "safe.bareRepository=explicit");

  /** A hook has these for its own repository, and they would mislead git in any other folder. */
  private static final Set<String> PLACES =
      Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX");

  /** Long enough for a run over many files, and short enough to notice a changed name. */
  private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(10);

  private record Answer(String name, long time) {}

  private static final Map<String, Answer> ANSWERS = new ConcurrentHashMap<>();

  private Git() {}

  /**
   * Returns {@code user.name} as it holds for a file, which need not exist, or the empty string.
   */
  public static String userName(String path) {
    File folder = new File(path).getAbsoluteFile();
    while (!folder.isDirectory() && folder.getParentFile() != null) {
      folder = folder.getParentFile();
    }
    ANSWERS.values().removeIf(answer -> System.nanoTime() - answer.time > FRESH_NANOS);
    return ANSWERS.computeIfAbsent(folder.getPath(), key -> new Answer(ask(key), System.nanoTime()))
        .name;
  }

  /** Without git, the author is a tab stop. */
  private static String ask(String folder) {
    try {
      Program.Output name =
          run(System.getenv(), Path.of(folder), PATIENCE_SECONDS, "config", "--get", "user.name");
      return name == null ? "" : name.text().strip();
    } catch (Refusal | InvalidPathException e) {
      return "";
    }
  }

  /** Returns null if there is no git. */
  public static Program.@Nullable Output run(
      Map<String, String> environment, Path folder, int seconds, String... arguments) {
    Map<String, String> own = new HashMap<>(environment);
    own.keySet().removeAll(PLACES);
    // A partial clone would fetch what it lacks, through any program that its options name.
    own.putAll(Map.of("GIT_ALLOW_PROTOCOL", "none", "GIT_OPTIONAL_LOCKS", "0"));
    List<String> words = new ArrayList<>(SAFELY);
    words.addAll(List.of("-C", folder.toString()));
    words.addAll(List.of(arguments));
    return new Program("git", own).run(words, seconds);
  }

  /** Returns the top of the repository that a path lies in, if any. */
  public static @Nullable Path top(Path path) {
    Path folder = path;
    while (folder != null && !folder.resolve(".git").toFile().exists()) {
      folder = folder.getParent();
    }
    return folder;
  }
}
