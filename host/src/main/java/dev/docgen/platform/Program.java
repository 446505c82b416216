package dev.docgen.platform;

import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Another program, and the environment that it runs in.
 *
 * @param command its name, or its path
 */
public record Program(String command, Map<String, String> environment) {
  /** A program's exit code, and what it printed, with one character for each byte. */
  public record Output(int code, String raw) {
    public byte[] bytes() {
      return raw.getBytes(StandardCharsets.ISO_8859_1);
    }

    public String text() {
      return new String(bytes(), StandardCharsets.UTF_8);
    }
  }

  /**
   * Returns null if the program cannot be found or started, and refuses one that takes too long.
   */
  public @Nullable Output run(List<String> arguments, int seconds) {
    String path = path();
    if (path == null) {
      return null;
    }
    ProcessBuilder builder =
        new ProcessBuilder(path).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.command().addAll(arguments);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      return await(builder.start(), seconds);
    } catch (IOException | ExecutionException e) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private Output await(Process process, int seconds)
      throws IOException, ExecutionException, InterruptedException {
    FutureTask<Output> output =
        new FutureTask<>(
            () -> {
              byte[] bytes = process.getInputStream().readAllBytes();
              return new Output(process.waitFor(), new String(bytes, StandardCharsets.ISO_8859_1));
            });
    Thread reader = new Thread(output, "reader");
    reader.setDaemon(true);
    reader.start();
    try {
      process.getOutputStream().close();
      return output.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new Refusal(
          command + " did not answer in " + seconds + " s; see whether it runs here", e);
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * Looks only in the absolute folders of PATH. Windows would try the working directory first, as
   * others do for an empty entry, and that may be anyone's repository.
   */
  private @Nullable String path() {
    if (!new File(command).getName().equals(command)) {
      return command;
    }
    String name =
        File.separatorChar == '\\' && !command.endsWith(".exe") ? command + ".exe" : command;
    String folders = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String folder : folders.split(File.pathSeparator, -1)) {
      File file = new File(folder, name);
      if (new File(folder).isAbsolute() && file.isFile() && file.canExecute()) {
        return file.getPath();
      }
    }
    return null;
  }
}
