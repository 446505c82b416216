package dev.docgen.document;

import dev.docgen.config.Settings;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Maps Neovim's filetypes to languages, the user's own and aliases included. */
public final class Filetypes {
  private Filetypes() {}

  /** Returns the language of a filetype. Of a compound one, the first known part counts. */
  public static @Nullable Language language(String filetype, Settings settings) {
    Table aliases = settings.options().table("filetypes");
    for (String part : aliases.string(filetype, filetype).split("\\.", -1)) {
      String name = aliases.string(part, part);
      Language language = added(name, settings);
      language = language != null || name.isEmpty() ? language : Languages.forFiletype(name);
      if (language != null) {
        return language;
      }
    }
    return null;
  }

  /** Completes the few lines of {@code setup()} that add a language to a whole descriptor. */
  private static @Nullable Language added(String filetype, Settings settings) {
    Table languages = settings.options().table("languages");
    for (String key : new TreeSet<>(languages.keys())) {
      Table given = languages.table(key);
      if (key.equals(filetype) || given.strings("filetypes").contains(filetype)) {
        List<String> styles =
            given.strings("styles").stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        Table descriptor =
            Bundle.table("languages/" + Language.ADDED + "/defaults.json")
                .merge(
                    styles.isEmpty()
                        ? given.without(List.of("styles"))
                        : given.with("styles", styles))
                .with("parser", given.string("parser", key));
        List<Object> forms = new ArrayList<>(given.list("comments"));
        for (Style style : new Styles(Language.added(key, descriptor), settings).all()) {
          forms.add(style.usualForm().toMap());
        }
        return Language.added(key, descriptor.with("comments", forms));
      }
    }
    return null;
  }

  static Refusal unsupported(String filetype) {
    return new Refusal(
        filetype.isEmpty()
            ? "this buffer has no filetype; set one with :setfiletype"
            : "the filetype \""
                + filetype
                + "\" is not supported; see :help docgen-languages to alias it or to add a language");
  }
}
