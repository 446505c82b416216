package dev.docgen.spec;

import dev.docgen.config.Settings;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The styles of one language under the user's settings. */
public final class Styles {
  /** Detection stops counting here: a majority is long settled. */
  private static final int ENOUGH_SIGNS = 200;

  private static final Map<String, Style> UNCHANGED = new ConcurrentHashMap<>();

  private final Language language;
  private final Settings settings;
  private final Map<String, Style> loaded = new HashMap<>();

  public Styles(Language language, Settings settings) {
    this.language = language;
    this.settings = settings;
  }

  /** Returns the language's styles, its default first. */
  public List<Style> all() {
    List<Style> styles = new ArrayList<>();
    for (String key : language.styles()) {
      styles.add(load(key));
    }
    return styles;
  }

  /** Finds a style by its name or an alias, in any case. */
  public Style named(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (language.styles().contains(key)) {
      return load(key);
    }
    for (Style style : all()) {
      if (style.data().strings("aliases").contains(key)) {
        return style;
      }
    }
    throw new Refusal(
        "unknown style \""
            + name
            + "\" for "
            + language.name()
            + "; use "
            + String.join(", ", all().stream().map(Style::name).toList()));
  }

  /** Returns the style that the user configured, if any. */
  public @Nullable Style configured() {
    String name = settings.defaultStyle(language);
    return name.isEmpty() ? null : named(name);
  }

  public Style builtInDefault() {
    return load(language.styles().get(0));
  }

  /** Returns the style that {@code text} mostly uses, or null if it shows none. */
  public @Nullable Style detect(String text) {
    Style best = null;
    int most = 0;
    for (Style style : language.styles().size() > 1 ? all() : List.<Style>of()) {
      int signs = style.signsIn(text, ENOUGH_SIGNS);
      if (signs > most) {
        best = style;
        most = signs;
      }
    }
    return best;
  }

  /** As {@link #detect(String)}, but among styles that fit equally well, the usual one wins. */
  public @Nullable Style detect(String text, Supplier<Style> usual) {
    Style best = detect(text);
    if (best == null) {
      return null;
    }
    int most = best.signsIn(text, ENOUGH_SIGNS);
    List<Style> tied =
        all().stream().filter(style -> style.signsIn(text, ENOUGH_SIGNS) == most).toList();
    return tied.size() > 1 && tied.contains(usual.get()) ? usual.get() : best;
  }

  private Style load(String key) {
    return loaded.computeIfAbsent(
        key,
        name -> {
          Table overrides = Table.EMPTY;
          for (Table changes : settings.styleChanges(language)) {
            overrides = overrides.merge(changes.table(key));
          }
          if (overrides.isEmpty()) {
            return UNCHANGED.computeIfAbsent(
                language.key() + "/" + key, path -> new Style(key, builtIn(key)));
          }
          return new Style(key, builtIn(key).merge(overrides));
        });
  }

  /** A file in the language's folder comes before the shared one of that name. */
  private Table builtIn(String key) {
    for (String folder : language.configKeys()) {
      Table own = Bundle.table("languages/" + folder + "/" + key + ".json");
      if (!own.isEmpty()) {
        return inherit(own);
      }
    }
    return shared(key);
  }

  private static Table shared(String key) {
    Table style = Bundle.table("styles/" + key + ".json");
    if (style.isEmpty()) {
      throw new Refusal("there is no style \"" + key + "\"");
    }
    return inherit(style);
  }

  /** Forms and the order of tags are replaced whole: half of one and half of another is neither. */
  private static Table inherit(Table style) {
    if (!style.has("extends")) {
      return style;
    }
    Table merged =
        shared(style.string("extends")).merge(style).with("aliases", style.list("aliases"));
    for (String whole : List.of("comment", "tags")) {
      merged = style.has(whole) ? merged.with(whole, style.table(whole)) : merged;
    }
    return merged;
  }
}
