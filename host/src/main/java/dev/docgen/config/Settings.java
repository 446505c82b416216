package dev.docgen.config;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import java.util.List;

/** The user's options, with all layers merged. */
public record Settings(Table options) {
  public static final Settings DEFAULT = new Settings(Table.EMPTY);

  /** Merges layers of options, weakest first. */
  public static Settings of(List<Table> layers) {
    Table merged = Table.EMPTY;
    for (Table layer : layers) {
      merged = merged.merge(layer);
    }
    return new Settings(merged);
  }

  /** Returns the style that the user chose for a language, or the empty string. */
  public String defaultStyle(Language language) {
    String style = "";
    for (String key : language.configKeys()) {
      style = options.table("default_styles").string(key, style);
    }
    return style;
  }

  /** Returns what the user changed in a style, for one language. */
  public Table overrides(Language language, String styleKey) {
    Table overrides = options.table("spec_config").table(styleKey);
    for (String key : language.configKeys()) {
      overrides = overrides.merge(options.table("lang_config").table(key).table(styleKey));
    }
    return overrides;
  }
}
