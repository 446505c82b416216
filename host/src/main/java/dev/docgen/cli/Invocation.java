package dev.docgen.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a process gets from its shell.
 *
 * @param folder the working directory, as a real path
 * @param terminal whether {@code err} is a terminal
 */
record Invocation(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Path folder,
    Map<String, String> environment,
    boolean terminal) {
  static Invocation system() {
    return new Invocation(
        System.in,
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        Path.of("").toAbsolutePath(),
        System.getenv(),
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        Boolean.getBoolean("docgen.terminal"));
  }

  /** Returns an environment variable, or the empty string. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Returns the name by which reports call a file: relative, if it is below the working directory.
   */
  String nameOf(Path file) {
    if (file.equals(folder)) {
      return ".";
    }
    Path path = file.startsWith(folder) ? folder.relativize(file) : file;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
