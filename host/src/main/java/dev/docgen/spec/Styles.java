package dev.docgen.spec;

import dev.docgen.config.Settings;
import dev.docgen.config.StyleFiles;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The styles of one language under the user's settings. */
public final class Styles {
  /** Detection stops counting here: a majority is long settled. */
  private static final int ENOUGH_SIGNS = 200;

  /**
   * Each is built and tried in detection, and a project file is not to be trusted with the cost.
   */
  private static final int MOST_OWN_STYLES = 32;

  /** The key of changes to every style. */
  private static final String EVERY = "*";

  /** What tells a style from those that extend it. */
  private static final List<String> IDENTITY = List.of("extends", "name", "detect");

  /** The styles that were built, by language and key, for as long as their settings are in use. */
  private static final Map<Settings, Map<String, Style>> BUILT =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  private final Language language;
  private final List<Table> changes;
  private final String configured;
  private final Map<String, Style> built;

  /** The styles that the user defined, each with the name of the one that it extends. */
  private final Map<String, String> parents = new TreeMap<>();

  private @Nullable List<Style> all;

  public Styles(Language language, Settings settings) {
    this.language = language;
    this.changes = settings.styleChanges(language);
    this.configured = settings.defaultStyle(language);
    this.built = BUILT.computeIfAbsent(settings, key -> new ConcurrentHashMap<>());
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

  /** Returns the language's styles, its default first and the user's own last. */
  public List<Style> all() {
    if (all == null) {
      Set<String> keys = new LinkedHashSet<>(language.styles());
      for (String key : parents.keySet()) {
        List<String> lineage = lineage(key);
        if (builtInKey(lineage.get(0)) != null || lineage.stream().anyMatch(keys::contains)) {
          keys.add(key);
        }
      }
      all = keys.stream().map(this::load).toList();
    }
    return all;
  }

  /** Finds a style by its name or an alias, in any case. */
  public Style named(String name) {
    String key = builtInKey(lower(name));
    if (key != null) {
      return load(key);
    }
    List<String> names = new ArrayList<>();
    for (Style style : all()) {
      if (style.key().equalsIgnoreCase(name) || style.name().equalsIgnoreCase(name)) {
        return style;
      }
      names.add(style.name());
    }
    throw new Refusal(
        "unknown style \""
            + name
            + "\" for "
            + language.name()
            + "; use "
            + String.join(", ", names));
  }

  /** Returns the style that the user configured, if any. */
  public @Nullable Style configured() {
    return configured.isEmpty() ? null : named(configured);
  }

  public Style builtInDefault() {
    return load(language.styles().get(0));
  }

  /** Returns the style that {@code text} mostly uses, or null if it shows none. */
  public @Nullable Style detect(String text) {
    List<Style> likeliest = likeliest(text);
    return likeliest.isEmpty() ? null : likeliest.get(0);
  }

  /** As {@link #detect(String)}, but among styles that fit equally well, the usual one wins. */
  public @Nullable Style detect(String text, Supplier<Style> usual) {
    List<Style> likeliest = likeliest(text);
    if (likeliest.size() > 1 && likeliest.contains(usual.get())) {
      return usual.get();
    }
    return likeliest.isEmpty() ? null : likeliest.get(0);
  }

  private List<Style> likeliest(String text) {
    List<Style> best = new ArrayList<>();
    int most = 1;
    for (Style style : all().size() > 1 ? all() : List.<Style>of()) {
      int signs = style.signsIn(text, ENOUGH_SIGNS);
      if (signs > most) {
        best.clear();
        most = signs;
      }
      if (signs == most) {
        best.add(style);
      }
    }
    return best;
  }

  /** Returns the key of the language's own style that has this name or alias. */
  private @Nullable String builtInKey(String name) {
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

  private Style load(String key) {
    return built.computeIfAbsent(
        language.key() + "/" + key,
        path -> {
          List<String> lineage = lineage(key);
          Table data =
              builtIn(Objects.requireNonNullElse(builtInKey(lineage.get(0)), lineage.get(0)));
          for (String own : lineage.subList(1, lineage.size())) {
            data = data.with("name", own).with("aliases", List.of());
            for (Table specs : changes) {
              for (Table change : addressed(specs, List.of(own))) {
                data = Changes.apply(data, change);
              }
            }
          }
          return new Style(key, data, language);
        });
  }

  /** Changes to a style also reach its variants, except in what sets each of them apart. */
  private Table builtIn(String key) {
    Table original = StyleFiles.read(language, key);
    if (original.isEmpty()) {
      throw new Refusal("there is no style \"" + key + "\"");
    }
    Table form = language.descriptor().table("comment");
    Table data =
        form.isEmpty() ? original : Changes.apply(original, Table.EMPTY.with("comment", form));
    for (Table specs : changes) {
      for (Table change : addressed(specs, List.of(EVERY))) {
        data = Changes.apply(data, without(change, IDENTITY));
      }
      for (String ancestor : StyleFiles.ancestors(language, key)) {
        for (Table change :
            language.styles().contains(ancestor)
                ? addressed(specs, names(ancestor))
                : List.<Table>of()) {
          data = Changes.apply(data, without(change, differences(original, ancestor)));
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

  private static Table without(Table change, List<String> options) {
    Map<String, Object> rest = change.toMap();
    options.forEach(rest::remove);
    return Table.of(rest);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
