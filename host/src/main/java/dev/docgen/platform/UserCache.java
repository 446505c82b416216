package dev.docgen.platform;

import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folder for files that can be made again. */
public final class UserCache {
  private UserCache() {}

  /** Returns null if there is none. Java gives a user with no passwd entry the home {@code ?}. */
  public static @Nullable Path folder() {
    String given = System.getProperty("docgen.cache");
    if (given != null) {
      return Path.of(given);
    }
    Path xdg = absolute(System.getenv("XDG_CACHE_HOME"), "docgen");
    Path home = xdg != null ? xdg : absolute(System.getenv("HOME"), ".cache/docgen");
    return home != null ? home : absolute(System.getProperty("user.home"), ".cache/docgen");
  }

  private static @Nullable Path absolute(@Nullable String base, String below) {
    return base != null && new File(base).isAbsolute() ? Path.of(base, below) : null;
  }
}
