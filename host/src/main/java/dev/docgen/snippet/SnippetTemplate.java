package dev.docgen.snippet;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.text.FormatString;
import dev.docgen.text.Refusal;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One snippet of a language's {@code snippets.json}, or of the one in {@code data} that is for all.
 * A snippet names its {@code recipe}, a class below {@code dev.docgen}, and has its {@code body} as
 * the lines of a format string.
 */
public record SnippetTemplate(String name, Table data) {
  public static SnippetTemplate named(Language language, String name) {
    Map<String, Table> known = new TreeMap<>();
    List<String> paths = new ArrayList<>(List.of("snippets.json"));
    language.folders().forEach(folder -> paths.add(1, "languages/" + folder + "/snippets.json"));
    for (String path : paths) {
      Table file = Bundle.table(path);
      Table snippets = file.table("snippets");
      for (String key : snippets.keys()) {
        Table same = snippets.table(snippets.table(key).string("extends"));
        known.put(key, same.merge(snippets.table(key)).with("importing", file.table("importing")));
      }
    }
    Table data = known.get(name);
    if (data == null) {
      String fault = name.isEmpty() ? "snippet needs a name" : "unknown snippet \"" + name + "\"";
      throw new Refusal(
          fault + "; " + language.name() + " has " + String.join(", ", known.keySet()));
    }
    return new SnippetTemplate(name, data);
  }

  public Recipe recipe() {
    String recipe = data.string("recipe");
    return Objects.requireNonNull(Bundle.create(Recipe.class, "dev.docgen." + recipe), recipe);
  }

  /** Fills the format under {@code key}. A line whose whole content did not show is left out. */
  public Text fill(String key, Map<String, Text> fields) {
    List<Text> lines = new ArrayList<>();
    for (String format : data.strings(key)) {
      Text line = FormatString.fill(format, field -> fields.getOrDefault(field, Text.EMPTY));
      if (format.isEmpty() || !line.isBlank()) {
        lines.add(line);
      }
    }
    return Text.join("\n", lines);
  }

  /** Returns the value of a field that only says yes or no. */
  public static Text flag(boolean set) {
    return set ? Text.of("true") : Text.EMPTY;
  }
}
