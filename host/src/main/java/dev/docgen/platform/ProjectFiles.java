package dev.docgen.platform;

import dev.docgen.text.Encoding;
import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that configure a project. */
public final class ProjectFiles {
  private static final int LARGEST_BYTES = 64 * 1024;
  private static final int LARGEST_HEADER_BYTES = 1024 * 1024;
  private static final int INCLUDE_LEVELS = 3;

  private ProjectFiles() {}

  /** Returns the file of this name in the folder of {@code start}, or in the nearest one above. */
  public static @Nullable Path nearest(Path start, String name) {
    for (Path folder = start.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (folder.resolve(name).toFile().isFile()) {
        return folder.resolve(name);
      }
    }
    return null;
  }

  /** Reads a small regular file, in any encoding. A link to a pipe or a device would never end. */
  public static String read(String path) {
    return read(path, LARGEST_BYTES);
  }

  /** The same, with another limit. */
  public static String read(String path, int largest) {
    try {
      Path file = Path.of(path);
      if (Files.isRegularFile(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(largest + 1);
          if (bytes.length <= largest) {
            return Encoding.of(bytes).decode(bytes);
          }
        }
      }
      throw new Refusal(path + ": expected a regular file of at most " + largest / 1024 + " KB");
    } catch (IOException | InvalidPathException e) {
      throw new Refusal(path + ": cannot be read; check its name and permissions", e);
    }
  }

  /** Returns a text that changes when a file is written or replaced. */
  public static String stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * Returns the text of a header that lies beside a file, or in an {@code include} folder near it.
   * It is empty if there is none.
   */
  public static String included(String from, String name) {
    File folder = new File(from).getParentFile();
    for (int up = 0;
        folder != null && up <= INCLUDE_LEVELS;
        up++, folder = folder.getParentFile()) {
      for (File file : List.of(new File(folder, name), new File(folder, "include/" + name))) {
        if (file.isFile() && file.length() > 0 && file.length() <= LARGEST_HEADER_BYTES) {
          try {
            byte[] bytes = Files.readAllBytes(file.toPath());
            return Encoding.of(bytes).decode(bytes).replace("\r\n", "\n");
          } catch (IOException e) {
            return "";
          }
        }
      }
    }
    return "";
  }
}
