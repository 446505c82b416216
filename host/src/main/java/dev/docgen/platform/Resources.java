package dev.docgen.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the class path, be it the jar or a folder of classes. */
public final class Resources {
  private Resources() {}

  public static @Nullable String text(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the sorted names directly in {@code folder}, which ends in a slash. */
  public static List<String> list(String folder) {
    URL url = Objects.requireNonNull(Resources.class.getResource("/" + folder), folder);
    Set<String> names = new TreeSet<>();
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
          String path = entry.getName();
          if (path.startsWith(folder) && path.length() > folder.length()) {
            int slash = path.indexOf('/', folder.length());
            names.add(path.substring(folder.length(), slash < 0 ? path.length() : slash));
          }
        }
      } else {
        try (Stream<Path> files = Files.list(Path.of(url.toURI()))) {
          files.forEach(file -> names.add(file.getFileName().toString()));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list " + url, e);
    }
    return List.copyOf(names);
  }
}
