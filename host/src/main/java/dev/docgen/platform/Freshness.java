package dev.docgen.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tells whether the jar was built from the files that are there now. The jar holds its sources, so
 * a copy or a checkout that only changed their dates does not count as a change.
 */
public final class Freshness {
  private static final Map<String, String> FOLDERS =
      Map.of("data/", "docgen/", "host/src/main/java/", "sources/");

  private Freshness() {}

  /** {@code suspects} are the paths below {@code root} that are newer than the jar. */
  public static boolean isStale(String root, List<String> suspects) {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (String path : suspects) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(Path.of(root, path)));
        for (Map.Entry<String, String> folder : FOLDERS.entrySet()) {
          if (path.startsWith(folder.getKey())) {
            ZipEntry entry =
                jar.getEntry(folder.getValue() + path.substring(folder.getKey().length()));
            if (entry == null || entry.getCrc() != checksum.getValue()) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
