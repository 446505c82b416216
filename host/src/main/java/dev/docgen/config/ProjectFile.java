package dev.docgen.config;

import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;

/** A {@code .docgen.json}. It may come from anyone's repository, so it is checked in full. */
final class ProjectFile {
  private static final int VERSION = 1;

  private ProjectFile() {}

  /** Returns the file's options. It may use the languages and styles of the weaker layers. */
  static Table parse(String text, String path, List<Table> weaker) {
    Table options;
    try {
      options = text.isBlank() ? Table.EMPTY : Json.read(text, path);
    } catch (StackOverflowError e) {
      throw new Refusal(path + ": nested too deeply; expected a few levels of options", e);
    }
    if (options.integer("version", VERSION) > VERSION) {
      throw new Refusal(
          path + ": version: this docgen reads version " + VERSION + "; update docgen");
    }
    List<Table> layers = new ArrayList<>(weaker);
    layers.add(options);
    new Schema(path, new Keys(layers)).check(options);
    return options;
  }
}
