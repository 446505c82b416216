package dev.docgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.rpc.Nvim;
import dev.docgen.testing.JuliaParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A folder in which a test makes files, and runs the command line and other programs. */
final class Project {
  /** Python that lacks a comment, the same with one, and the same with a fault in it. */
  static final String BARE = "def f():\n    pass\n";

  static final String DOCUMENTED = "def f():\n    \"\"\"[summary]\"\"\"\n    pass\n";
  static final String STALE =
      "def f(a):\n    \"\"\"Do it.\n\n    Args:\n        a: One.\n        old: Gone.\n    \"\"\"\n    print(a)\n";

  /** What a run gave, with one character of {@code raw} for each byte of its standard output. */
  record Ran(int code, String raw, String err) {
    byte[] bytes() {
      return Revision.bytes(raw);
    }

    String out() {
      return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** Returns the files that a diff changes, in its order. */
    List<String> files() {
      return out()
          .lines()
          .filter(line -> line.startsWith("+++ b/"))
          .map(line -> line.substring(6).stripTrailing())
          .toList();
    }
  }

  final Path root;
  final Map<String, String> environment =
      new HashMap<>(
          Map.of(
              "DOCGEN_NVIM",
              Nvim.programs().get(0),
              "PATH",
              System.getenv("PATH"),
              "XDG_DATA_HOME",
              JuliaParser.FOLDER.resolve("../..").normalize().toString()));
  boolean terminal;
  private byte[] input = {};

  Project(Path folder) throws IOException {
    this.root = Files.createDirectories(folder).toRealPath();
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.write(root.resolve(name), bytes);
  }

  void writeBare(String... names) throws IOException {
    for (String name : names) {
      write(name, BARE);
    }
  }

  String read(String name) throws IOException {
    return Files.readString(root.resolve(name));
  }

  /** Sets the standard input of the runs that follow. */
  Project given(byte[] bytes) {
    input = bytes;
    return this;
  }

  Project given(String text) {
    return given(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Runs the command line in this process. */
  Ran docgen(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            new Invocation(
                new ByteArrayInputStream(input),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                root,
                environment,
                terminal),
            arguments);
    return new Ran(
        code, Revision.characters(out.toByteArray()), err.toString(StandardCharsets.UTF_8));
  }

  Ran exec(String... command) throws IOException, InterruptedException {
    Path streams = Files.createTempDirectory("docgen");
    Path in = Files.write(streams.resolve("in"), input);
    Path out = streams.resolve("out");
    Path err = streams.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().putAll(environment);
    Process process =
        builder
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Ran(
          process.exitValue(),
          Revision.characters(Files.readAllBytes(out)),
          new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
    } finally {
      process.destroyForcibly();
      for (Path path : List.of(in, out, err, streams)) {
        Files.delete(path);
      }
    }
  }
}
