package dev.docgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs other programs. */
public final class Programs {
  /** A program's exit status, and its standard output and error together. */
  public record Result(int status, String output) {}

  private Programs() {}

  public static Result run(Path folder, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.onExit().join().exitValue(), output);
  }

  /** Runs a program that must succeed. */
  public static String require(Path folder, String... command) throws IOException {
    Result result = run(folder, command);
    assertThat(result.status()).as("%s: %s", String.join(" ", command), result.output()).isZero();
    return result.output();
  }
}
