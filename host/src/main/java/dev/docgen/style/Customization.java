package dev.docgen.style;

import dev.docgen.config.StyleFiles;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides which of the user's changes reach which style of a language, and in what order. */
final class Customization {
  /**
   * Each is built and tried in detection, and a project file is not to be trusted with the cost.
   */
  private static final int MOST_OWN_STYLES = 32;

  /** The key of changes to every style. */
  private static final String EVERY = "*";

  /** What tells a style from those that extend it. */
  private static final List<String> IDENTITY = List.of("extends", "name", "detect");

  private final Language language;
  private final List<Table> changes;

  /** The styles that the user defined, each with the name of the one that it extends. */
  private final Map<String, String> parents = new TreeMap<>();

  /** Each of {@code changes}, weakest first, maps the names of styles to what changes in them. */
  Customization(Language language, List<Table> changes) {
    this.language = language;
    this.changes = changes;
    for (Table specs : changes) {
      for (String name : specs.keys()) {
        if (specs.table(name).has("extends")) {
          parents.put(lower(name), lower(specs.table(name).string("extends")));
        }
      }
    }
    if (parents.size() > MOST_OWN_STYLES) {
      throw new Refusal(
          "spec_config: expected at most " + MOST_OWN_STYLES + " styles with extends");
    }
  }

  /** Returns the keys of the language's styles, then those of the user's that stem from them. */
  Set<String> keys() {
    Set<String> keys = new LinkedHashSet<>(language.styles());
    for (String key : parents.keySet()) {
      List<String> lineage = lineage(key);
      if (builtInKey(lineage.get(0)) != null || lineage.stream().anyMatch(keys::contains)) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** Returns the key of the language's own style that has this name or alias. */
  @Nullable String builtInKey(String given) {
    String name = lower(given);
    if (language.styles().contains(name)) {
      return name;
    }
    return language.styles().stream()
        .filter(key -> names(key).contains(name))
        .findFirst()
        .orElse(null);
  }

  private List<String> names(String key) {
    Table style = StyleFiles.read(language, key);
    List<String> names = style.strings("aliases");
    names.addAll(List.of(key, lower(style.string("name", key))));
    return names;
  }

  /** Returns the names from a built-in style down to one that the user defined. */
  private List<String> lineage(String key) {
    List<String> lineage = new ArrayList<>(List.of(key));
    String name = key;
    while (parents.containsKey(name)) {
      if (!StyleFiles.read(language, name).isEmpty()) {
        throw new Refusal(
            "spec_config."
                + name
                + ".extends: a built-in style cannot extend another; give the new style a name of its own");
      }
      name = parents.get(name);
      if (lineage.contains(name)) {
        throw new Refusal(
            "spec_config."
                + key
                + ".extends: leads back to \""
                + name
                + "\"; extend a built-in style");
      }
      lineage.add(0, name);
    }
    return lineage;
  }

  /** Returns the data of a built-in style or of one of the user's. */
  Table data(String key) {
    List<String> lineage = lineage(key);
    Table data = builtIn(Objects.requireNonNullElse(builtInKey(lineage.get(0)), lineage.get(0)));
    for (String own : lineage.subList(1, lineage.size())) {
      data = data.with("name", own).with("aliases", List.of());
      for (Table specs : changes) {
        for (Table change : addressed(specs, List.of(own))) {
          data = Changes.apply(data, change);
        }
      }
    }
    return data;
  }

  /** Changes to a style also reach its variants, except in what sets each of them apart. */
  private Table builtIn(String key) {
    Table original = StyleFiles.read(language, key);
    if (original.isEmpty()) {
      throw new Refusal("there is no style \"" + key + "\"");
    }
    Table form = language.commenting().comment();
    Table data =
        form.isEmpty() ? original : Changes.apply(original, Table.EMPTY.with("comment", form));
    for (Table specs : changes) {
      for (Table change : addressed(specs, List.of(EVERY))) {
        data = Changes.apply(data, change.without(IDENTITY));
      }
      for (String ancestor : StyleFiles.ancestors(language, key)) {
        for (Table change :
            language.styles().contains(ancestor)
                ? addressed(specs, names(ancestor))
                : List.<Table>of()) {
          data = Changes.apply(data, change.without(differences(original, ancestor)));
        }
      }
      for (Table change : addressed(specs, names(key))) {
        data = Changes.apply(data, change);
      }
    }
    return data;
  }

  private List<String> differences(Table style, String ancestor) {
    Table other = StyleFiles.read(language, ancestor);
    List<String> options = new ArrayList<>(List.of("sigil", "comment"));
    options.removeIf(option -> Objects.equals(style.get(option), other.get(option)));
    options.addAll(IDENTITY);
    return options;
  }

  private static List<Table> addressed(Table specs, List<String> names) {
    return specs.keys().stream()
        .sorted()
        .filter(key -> names.contains(lower(key)))
        .map(specs::table)
        .toList();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
