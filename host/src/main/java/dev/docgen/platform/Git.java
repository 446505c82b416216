package dev.docgen.platform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Asks git who the user is. */
public final class Git {
  private static final long PATIENCE_SECONDS = 2;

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

  private static String ask(String folder) {
    try {
      Process git =
          new ProcessBuilder("git", "-C", folder, "config", "--get", "user.name")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream out = git.getInputStream()) {
        return git.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
            ? new String(out.readAllBytes(), StandardCharsets.UTF_8).strip()
            : "";
      } finally {
        git.destroyForcibly();
      }
    } catch (IOException e) {
      // Without git, the author is a tab stop.
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
