package dev.docgen.platform;

import dev.docgen.text.Refusal;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.treesitter.utils.NativeUtils;

/**
 * Loads tree-sitter's native libraries from a cache. Left alone, tree-sitter-ng unpacks each one to
 * a temporary file on every start.
 */
public final class Natives {
  private static final String FOLDER_PROPERTY = "tree-sitter-lib";

  private Natives() {}

  /** Loads a library of the jar, such as {@code tree-sitter-python}. */
  public static synchronized void load(String library) {
    String entry = "lib/" + fileName(library);
    URL url = Natives.class.getResource("/" + entry);
    if (url == null) {
      throw new Refusal(
          "there is no "
              + library
              + " library for "
              + System.getProperty("os.name")
              + " on "
              + System.getProperty("os.arch")
              + "; docgen runs on Linux and macOS (x86-64, ARM64) and Windows (x86-64)");
    }
    // With no usable cache, the library's own temporary file still works.
    System.clearProperty(FOLDER_PROPERTY);
    try {
      Path cache = UserCache.folder();
      if (cache != null) {
        System.setProperty(FOLDER_PROPERTY, unpack(url, entry, cache).toString());
      }
      NativeUtils.loadLib("lib/" + library);
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
      System.clearProperty(FOLDER_PROPERTY);
      NativeUtils.loadLib("lib/" + library);
    }
  }

  /** The checksum in the folder's name keeps versions apart; the move keeps rivals apart. */
  private static Path unpack(URL url, String entry, Path cache) throws IOException {
    long checksum = ((JarURLConnection) url.openConnection()).getJarEntry().getCrc();
    Path folder = cache.resolve("native").resolve(Long.toHexString(checksum));
    Path file = folder.resolve(entry);
    if (!Files.isRegularFile(file) || checksum(file) != checksum) {
      Path parent = Files.createDirectories(folder.resolve("lib"));
      Path partial = Files.createTempFile(parent, "unpacking", null);
      try (InputStream in = url.openStream()) {
        Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
    return folder;
  }

  /** Loading a damaged library would crash the JVM. */
  private static long checksum(Path file) throws IOException {
    try (CheckedInputStream in =
        new CheckedInputStream(new FileInputStream(file.toFile()), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }

  private static String fileName(String library) {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    if (os.contains("windows")) {
      return arch + "-windows-" + library + ".dll";
    }
    return os.contains("mac")
        ? arch + "-macos-" + library + ".dylib"
        : arch + "-" + os + "-gnu-" + library + ".so";
  }
}
