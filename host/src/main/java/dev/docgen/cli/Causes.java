package dev.docgen.cli;

import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;

/** Puts a failure into words for the user. */
final class Causes {
  private Causes() {}

  static String of(Throwable failure) {
    if (failure instanceof Refusal) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof IOException) {
      return String.valueOf(
          failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in DOCGEN_JAVA_OPTS=-Xmx4g";
    }
    if (failure instanceof StackOverflowError) {
      return "the code is nested too deeply; leave the file out with --exclude";
    }
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.docgen."))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return "a bug in docgen, please report it: " + failure + place;
  }
}
