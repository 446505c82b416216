package dev.docgen.config;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The built-in styles, as their files have them. A style is looked for in the language's folder, in
 * those of the languages that it extends, and then in {@code data/styles}.
 */
public final class StyleFiles {
  private static final String SHARED = "styles";

  /** The files of a language's folder that are no styles. */
  private static final Set<String> OTHERS = Set.of("language", "snippets", "defaults");

  private StyleFiles() {}

  /** Returns a style with all that it inherits, or the empty table if there is none. */
  public static Table read(Language language, String key) {
    List<Table> files = lineage(language, key);
    Table style = Table.EMPTY;
    for (Table file : files) {
      style = style.merge(file).with("aliases", file.list("aliases"));
      // Half of one form, or of one order of tags, and half of another is neither.
      for (String whole : List.of("comment", "tags")) {
        style = file.has(whole) ? style.with(whole, file.table(whole)) : style;
      }
    }
    return files.isEmpty()
        ? style
        : Bundle.table("dialects/common.json")
            .merge(Bundle.table("dialects/" + style.string("dialect") + ".json"))
            .merge(style);
  }

  /** Returns the keys of a style's ancestors, the farthest first. */
  public static List<String> ancestors(Language language, String key) {
    return lineage(language, key).stream()
        .map(file -> file.string("extends"))
        .filter(parent -> !parent.isEmpty() && !parent.equals(key))
        .toList();
  }

  /** Returns a style's own file. */
  static Table own(Language language, String key) {
    List<Table> files = lineage(language, key);
    return files.isEmpty() ? Table.EMPTY : files.get(files.size() - 1);
  }

  /** Returns the files of a style, the farthest ancestor's first. */
  private static List<Table> lineage(Language language, String key) {
    List<Table> files = new ArrayList<>();
    List<String> folders = folders(language, key);
    String name = key;
    for (int i = 0; i < folders.size() && !name.isEmpty(); ) {
      Table file = file(folders.get(i), name);
      String parent = file.isEmpty() ? name : file.string("extends");
      if (!file.isEmpty()) {
        files.add(0, file);
      }
      i += parent.equals(name) ? 1 : 0;
      name = parent;
    }
    return files;
  }

  /** A language that the user added may borrow the style of any other. */
  private static List<String> folders(Language language, String key) {
    List<String> folders = new ArrayList<>();
    language.folders().forEach(folder -> folders.add("languages/" + folder));
    if (language.isAdded() && file(SHARED, key).isEmpty()) {
      for (String lender : Bundle.list("languages")) {
        Table file = file("languages/" + lender, key);
        if (!file.isEmpty()) {
          folders.add(file.flag("lends_name", false) ? 0 : folders.size(), "languages/" + lender);
        }
      }
    }
    folders.add(SHARED);
    return folders;
  }

  private static Table file(String folder, String key) {
    return key.contains("/") || OTHERS.contains(key)
        ? Table.EMPTY
        : Bundle.table(folder + "/" + key + ".json");
  }
}
