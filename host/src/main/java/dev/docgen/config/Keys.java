package dev.docgen.config;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The names by which options address languages and styles. They ignore case. */
final class Keys {
  private final Set<String> languages = new TreeSet<>();
  private final Set<String> ownStyles = new TreeSet<>();

  /** Knows the bundled names, and those that these layers add. */
  Keys(List<Table> layers) {
    for (Table layer : layers) {
      Table added = layer.table("languages");
      for (String key : added.keys()) {
        languages.add(lower(key));
        languages.addAll(added.table(key).strings("filetypes"));
      }
      addOwnStyles(layer.table("spec_config"));
      for (String language : layer.table("lang_config").keys()) {
        addOwnStyles(layer.table("lang_config").table(language));
      }
    }
  }

  private void addOwnStyles(Table specs) {
    for (String key : specs.keys()) {
      if (specs.table(key).has("extends")) {
        ownStyles.add(lower(key));
      }
    }
  }

  /** Returns the values that a table has for a language, weakest first. */
  static List<Object> forLanguage(Table table, Language language) {
    List<Object> values = new ArrayList<>();
    if (!table.isEmpty()) {
      Map<String, Object> sorted = new TreeMap<>(table.toMap());
      for (String name : namesOf(language)) {
        sorted.forEach(
            (key, value) -> {
              if (key.equalsIgnoreCase(name)) {
                values.add(value);
              }
            });
      }
    }
    return values;
  }

  private static Set<String> namesOf(Language language) {
    Set<String> names = new LinkedHashSet<>(language.configKeys());
    names.add(lower(language.name()));
    names.addAll(language.recognition().filetypes());
    return names;
  }

  /** Returns every name of a language. */
  Set<String> languages() {
    Set<String> names = new TreeSet<>(languages);
    Languages.all().forEach(language -> names.addAll(namesOf(language)));
    return names;
  }

  /** Returns every name of a style in the language of this name, or if there is none, in any. */
  Set<String> styles(String languageName) {
    List<Language> named =
        Languages.all().stream()
            .filter(language -> namesOf(language).contains(lower(languageName)))
            .toList();
    Set<String> names = new TreeSet<>(ownStyles);
    for (Language language : named.isEmpty() ? Languages.all() : named) {
      for (String key : language.styles()) {
        Table file = StyleFiles.own(language, key);
        names.add(key);
        names.add(lower(file.string("name", key)));
        names.addAll(file.strings("aliases"));
      }
    }
    return names;
  }

  static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
