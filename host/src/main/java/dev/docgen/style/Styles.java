package dev.docgen.style;

import dev.docgen.config.Settings;
import dev.docgen.language.Language;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The styles of one language under the user's settings. */
public final class Styles {
  /** Detection stops counting here: a majority is long settled. */
  private static final int ENOUGH_SIGNS = 200;

  /** The styles that were built, by language and key, for as long as their settings are in use. */
  private static final Map<Settings, Map<String, Style>> BUILT =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  private final Language language;
  private final Customization customization;
  private final String configured;
  private final Map<String, Style> built;

  private @Nullable List<Style> all;

  public Styles(Language language, Settings settings) {
    this.language = language;
    this.customization = new Customization(language, settings.styleChanges(language));
    this.configured = settings.defaultStyle(language);
    this.built = BUILT.computeIfAbsent(settings, key -> new ConcurrentHashMap<>());
  }

  /** Returns the language's styles, its default first and the user's own last. */
  public List<Style> all() {
    if (all == null) {
      all = customization.keys().stream().map(this::load).toList();
    }
    return all;
  }

  /** Finds a style by its name or an alias, in any case. */
  public Style named(String name) {
    String key = customization.builtInKey(name);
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

  private Style load(String key) {
    return built.computeIfAbsent(
        language.key() + "/" + key, path -> new Style(key, customization.data(key), language));
  }
}
