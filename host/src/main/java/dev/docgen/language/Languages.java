package dev.docgen.language;

import dev.docgen.data.Bundle;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The bundled languages, found by their folders. */
public final class Languages {
  private static final Map<String, Language> LOADED = new ConcurrentHashMap<>();

  private static final Map<String, String> QUERIES = new ConcurrentHashMap<>();

  private Languages() {}

  public static List<Language> all() {
    return All.LANGUAGES;
  }

  private static final class All {
    static final List<Language> LANGUAGES =
        Bundle.list("languages").stream().map(Languages::named).filter(Objects::nonNull).toList();
  }

  public static @Nullable Language named(String key) {
    Language language = LOADED.get(key);
    if (language != null) {
      return language;
    }
    List<String> folders = new ArrayList<>();
    Table data = descriptor(key, folders);
    if (data.isEmpty()) {
      return null;
    }
    Descriptor descriptor =
        Records.read(Descriptor.class, Descriptor.DEFAULTS.merge(data), "languages/" + key);
    return LOADED.computeIfAbsent(
        key, name -> new Language(name, List.copyOf(folders), descriptor));
  }

  /** Finds a language by its key, a filetype, or the name of its Neovim parser. */
  public static @Nullable Language forFiletype(String filetype) {
    Language language = named(filetype);
    return language != null ? language : listing(Descriptor.Recognition::filetypes, filetype);
  }

  /** Finds the language that has {@code value} in one of the lists by which it is recognised. */
  public static @Nullable Language listing(
      Function<Descriptor.Recognition, List<String>> list, String value) {
    for (Language language : all()) {
      if (list.apply(language.recognition()).contains(value)) {
        return language;
      }
    }
    return null;
  }

  /** Returns a language's query, after those that its {@code ; inherits:} line names. */
  public static String query(String key) {
    String query = QUERIES.get(key);
    if (query == null) {
      query = readQuery(key);
      QUERIES.put(key, query);
    }
    return query;
  }

  private static String readQuery(String key) {
    String text = Objects.requireNonNull(Bundle.text("languages/" + key + "/docs.scm"), key);
    StringBuilder out = new StringBuilder();
    String modeline = "; inherits:";
    if (text.startsWith(modeline)) {
      for (String parent : text.substring(modeline.length(), text.indexOf('\n')).split(",", -1)) {
        out.append(query(parent.strip()));
      }
    }
    return out.append(text).toString();
  }

  private static Table descriptor(String key, List<String> folders) {
    if (!key.chars().allMatch(c -> c == '_' || Character.isDigit(c) || Character.isLowerCase(c))) {
      return Table.EMPTY;
    }
    Table own = Bundle.table("languages/" + key + "/language.json");
    folders.add(key);
    return own.has("extends")
        ? descriptor(own.string("extends"), folders).merge(own.without(List.of("extends")))
        : own;
  }
}
