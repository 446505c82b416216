package dev.docgen.cli;

import dev.docgen.data.Json;
import dev.docgen.rpc.Training;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Does a little of all that users wait for. The build runs this with {@code
 * -XX:ArchiveClassesAtExit}, which leaves an archive of the classes that a first call needs.
 */
public final class ClassArchive {
  private static final String SAMPLE =
      "def f(a: int, b=1):\n    \"\"\"Does `c`.\n\n    Args:\n        c (str): One.\n    \"\"\"\n    raise KeyError(a)\n";

  private ClassArchive() {}

  /** The argument is a folder for a sample. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0])).toRealPath();
    Path sample = Files.writeString(folder.resolve("a.py"), SAMPLE);
    String open =
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":"
            + Json.quote(sample.toUri().toString())
            + ",\"text\":"
            + Json.quote(SAMPLE)
            + "}}}";
    for (String command :
        List.of("check --preset all .", "check --preset all .", "update .", "format .", "lsp")) {
      byte[] input =
          ("Content-Length: " + open.length() + "\r\n\r\n" + open)
              .getBytes(StandardCharsets.US_ASCII);
      OutputStream nowhere = OutputStream.nullOutputStream();
      Main.run(
          new Invocation(
              new ByteArrayInputStream(input),
              nowhere,
              new PrintStream(nowhere, false, StandardCharsets.UTF_8),
              folder,
              System.getenv(),
              false),
          command.split(" ", -1));
    }
    Training.rehearse();
    System.exit(0);
  }
}
