package dev.docgen.config;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import java.util.ArrayList;
import java.util.List;

/** The built-in styles, as their files have them. */
public final class StyleFiles {
  private StyleFiles() {}

  /** Returns a style with all that it inherits, or the empty table if there is none. */
  public static Table read(Language language, String key) {
    return inherit(own(language, key));
  }

  /** Returns the keys of a style's ancestors, the farthest first. */
  public static List<String> ancestors(Language language, String key) {
    List<String> keys = new ArrayList<>();
    for (Table style = own(language, key);
        style.has("extends");
        style = shared(style.string("extends"))) {
      keys.add(0, style.string("extends"));
    }
    keys.remove(key);
    return keys;
  }

  /** A file in the language's folder comes before the shared one of that name. */
  static Table own(Language language, String key) {
    for (String folder : language.configKeys()) {
      Table own = file("languages/" + folder, key);
      if (!own.isEmpty()) {
        return own;
      }
    }
    return shared(key);
  }

  private static Table shared(String key) {
    return file("styles", key);
  }

  private static Table file(String folder, String key) {
    return key.contains("/") || key.equals("language")
        ? Table.EMPTY
        : Bundle.table(folder + "/" + key + ".json");
  }

  /** Forms and the order of tags are replaced whole: half of one and half of another is neither. */
  private static Table inherit(Table style) {
    if (!style.has("extends")) {
      return style;
    }
    Table merged =
        inherit(shared(style.string("extends")))
            .merge(style)
            .with("aliases", style.list("aliases"));
    for (String whole : List.of("comment", "tags")) {
      merged = style.has(whole) ? merged.with(whole, style.table(whole)) : merged;
    }
    return merged;
  }
}
