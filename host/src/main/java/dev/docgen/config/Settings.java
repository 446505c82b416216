package dev.docgen.config;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.platform.ProjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The user's options: layers, of which a later one wins. Equal layers give the same instance. */
public final class Settings {
  public static final Settings DEFAULT = new Settings(List.of());

  /** A layer that has this key stands for the project file at that path. */
  private static final String FILE = "$file";

  public static final String PROJECT_FILE = ".docgen.json";
  private static final int REMEMBERED = 64;
  private static final Map<List<Object>, Settings> KNOWN = new ConcurrentHashMap<>();

  private final List<Table> layers;
  private final Table options;

  private Settings(List<Table> layers) {
    this.layers = layers;
    Table merged = Table.EMPTY;
    for (Table layer : layers) {
      merged = merged.merge(layer);
    }
    this.options = merged;
  }

  /** Takes layers, weakest first. Project files are checked here; the shim checks the others. */
  public static Settings of(List<Table> layers) {
    List<Object> contents = new ArrayList<>();
    for (Table layer : layers) {
      // Reading costs microseconds, and unlike a time stamp it misses no change.
      contents.add(layer.has(FILE) ? ProjectFiles.read(layer.string(FILE)) : layer.toMap());
    }
    Settings settings = contents.isEmpty() ? DEFAULT : KNOWN.get(contents);
    if (settings == null) {
      List<Table> read = new ArrayList<>();
      for (int i = 0; i < layers.size(); i++) {
        read.add(
            contents.get(i) instanceof String text
                ? ProjectFile.parse(text, layers.get(i).string(FILE), read)
                : layers.get(i));
      }
      settings = new Settings(List.copyOf(read));
      if (KNOWN.size() >= REMEMBERED) {
        KNOWN.clear();
      }
      KNOWN.put(contents, settings);
    }
    return settings;
  }

  /** Returns the options of the {@code .docgen.json} that is nearest to a file or a folder. */
  public static Settings forPath(Path path) {
    Path file = ProjectFiles.nearest(path, PROJECT_FILE);
    return file == null ? DEFAULT : forFile(file);
  }

  /** Returns the options of one project file. */
  public static Settings forFile(Path file) {
    return of(List.of(Table.EMPTY.with(FILE, file.toString())));
  }

  /** Returns these settings under one more layer. */
  public Settings with(Table stronger) {
    List<Table> all = new ArrayList<>(layers);
    all.add(stronger);
    return of(all);
  }

  /** Returns all layers, merged key by key. */
  public Table options() {
    return options;
  }

  /** Returns the style that the user chose for a language, or the empty string. */
  public String defaultStyle(Language language) {
    String style = "";
    for (Table layer : layers) {
      for (Object chosen : Keys.forLanguage(layer.table("default_styles"), language)) {
        style = chosen.toString();
      }
    }
    return style;
  }

  /**
   * Returns what the user says about styles in one language, weakest first. Each table maps the
   * names of styles, in any case, to changes. Those in codedocs.nvim's shape are under {@code
   * codedocs}.
   */
  public List<Table> styleChanges(Language language) {
    List<Table> changes = new ArrayList<>();
    for (Table layer : layers) {
      changes.add(layer.table("spec_config"));
      for (Object given : Keys.forLanguage(layer.table("styles"), language)) {
        Table styles = Table.of(given);
        for (String name : styles.keys()) {
          changes.add(Table.EMPTY.with(name, Table.EMPTY.with("codedocs", styles.table(name))));
        }
      }
      for (Object given : Keys.forLanguage(layer.table("lang_config"), language)) {
        changes.add(Table.of(given));
      }
    }
    changes.removeIf(Table::isEmpty);
    return changes;
  }
}
