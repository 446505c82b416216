package dev.docgen.rpc;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Roles;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.document.Readers;
import dev.docgen.language.Declaration;
import dev.docgen.language.DocSite;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.language.Sites;
import dev.docgen.platform.Natives;
import dev.docgen.style.Context;
import dev.docgen.style.Renderer;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gets the first request's language ready, on two cores, while the shim is still sending it. */
final class Preload implements Runnable {
  private final String key;

  Preload(String key) {
    this.key = key;
  }

  /** Loads the grammar and compiles the query, which takes longest, on a thread of its own. */
  void start() {
    Thread thread = new Thread(this, "preload");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Natives.load("tree-sitter");
      Language language = Languages.named(key);
      if (language != null && !language.parsing().grammar().isEmpty()) {
        Readers.query(language, Readers.grammar(language, Editor.NONE), Editor.NONE);
      }
    } catch (Refusal | LinkageError e) {
      // The request meets the same fault, and reports it to the user.
      Faults.log("preloading", e);
    }
  }

  /** Meanwhile loads all that comes after the query, by writing a comment for nothing. */
  void writeNothing() {
    Language language = Languages.named(key);
    if (language == null || language.styles().isEmpty()) {
      return;
    }
    Styles styles = new Styles(language, Settings.DEFAULT);
    Window window = new Window(Table.EMPTY.with("chunks", List.of(Map.of("text", "f"))));
    Source source = window.source();
    Style style = Objects.requireNonNullElse(styles.detect(source.text()), styles.builtInDefault());
    List<Item> items = List.of(Item.of("a", ""));
    DocSite site = new Sites(language, source, offset -> null).above(source.span(), 0, null);
    Declaration declaration =
        new Declaration(
            Kind.FUNC,
            source.span(),
            Map.of("name", "f"),
            Map.of(Roles.PARAMETERS, items, Roles.RETURNS, items),
            Map.of(),
            site);
    DocComment comment =
        Renderer.render(style, declaration, new Context("", source, Editor.NONE::ask));
    LineEdits.of(window, List.of(site.insert(comment.write())), true);
  }
}
