package dev.docgen.cli;

import dev.docgen.config.Settings;
import java.nio.file.Path;

/** One turn of a run: a text to work on, or the reason why there is none. */
sealed interface Input {
  /** How a text came to be in the run. */
  enum Way {
    NAMED,
    FOUND_IN_FOLDER,
    STANDARD_INPUT
  }

  /** A source file. For standard input, the path need not exist. */
  record Code(String name, Path path, Way way, String filetype, Settings settings)
      implements Input {}

  record Unusable(String name, String cause) implements Input {}

  /** Something that the user should know, and that is no error. */
  record Notice(String name, String text) implements Input {}
}
