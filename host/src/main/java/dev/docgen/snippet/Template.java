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
 * One snippet of {@code data/snippets}. A file has the {@code languages} that it is for, or is for
 * all. A snippet names its {@code recipe}, and has its {@code body} as the lines of a format
 * string.
 */
public record Template(String name, Table data) {
  public static Template named(Language language, String name) {
    Map<String, Table> known = new TreeMap<>();
    for (String path : Bundle.list("snippets")) {
      Table file = Bundle.table("snippets/" + path);
      if (!file.has("languages") || file.strings("languages").contains(language.key())) {
        Table snippets = file.table("snippets");
        for (String key : snippets.keys()) {
          Table same = snippets.table(snippets.table(key).string("extends"));
          known.put(
              key, same.merge(snippets.table(key)).with("importing", file.table("importing")));
        }
      }
    }
    Table data = known.get(name);
    if (data == null) {
      String fault = name.isEmpty() ? "snippet needs a name" : "unknown snippet \"" + name + "\"";
      throw new Refusal(
          fault + "; " + language.name() + " has " + String.join(", ", known.keySet()));
    }
    return new Template(name, data);
  }

  public Recipe recipe() {
    String recipe = data.string("recipe");
    return Objects.requireNonNull(
        Bundle.create(Recipe.class, Recipe.class.getPackageName(), recipe), recipe);
  }

  /** Fills the format under {@code key}. A line whose whole content did not show is left out. */
  Text fill(String key, Map<String, Text> fields) {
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
  static Text flag(boolean set) {
    return set ? Text.of("true") : Text.EMPTY;
  }
}
