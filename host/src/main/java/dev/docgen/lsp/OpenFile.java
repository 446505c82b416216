package dev.docgen.lsp;

import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Editor;
import dev.docgen.document.Excerpt;
import dev.docgen.document.Part;
import dev.docgen.files.Detection;
import dev.docgen.language.Declaration;
import dev.docgen.language.Language;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Change;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text that the editor has open, and what is known of it. Only the server's thread changes it.
 */
final class OpenFile {
  /** A text up to this length is always read whole, which takes a few milliseconds. */
  private static final int SHORT = 12_000;

  final String uri;
  private final Client client;
  private final String languageId;

  /** What Neovim adds to a message: the path, the filetype, the option layers and the margins. */
  private Table facts;

  private Source source = new Source("");
  private String lineEnd = "\n";
  private int version;
  private volatile @Nullable Review review;
  private volatile @Nullable String style;

  /** Whether the user is in the middle of an insertion. */
  boolean typing;

  /** The last fault that the user was told of, so that it is told once. */
  String told = "";

  OpenFile(Table item, Client client) {
    this.uri = item.string("uri");
    this.client = client;
    this.languageId = item.string("languageId");
    this.facts = Table.EMPTY;
    this.version = item.integer("version", 0);
    replace(item.string("text"));
  }

  void learn(Table newFacts) {
    facts = newFacts.isEmpty() ? facts : newFacts;
    typing = newFacts.flag("typing", false);
  }

  Table facts() {
    return facts;
  }

  void replace(String text) {
    lineEnd =
        text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    source = new Source(plain(text));
  }

  private String plain(String text) {
    return text.replace(lineEnd.equals("\r") ? "\r" : "\r\n", "\n");
  }

  void change(int newVersion, List<Table> changes) {
    for (Table change : changes) {
      if (change.has("range")) {
        Span span = positions().span(change.table("range"));
        source = source.replace(span, plain(change.string("text")));
      } else {
        replace(change.string("text"));
      }
    }
    version = newVersion;
  }

  int version() {
    return version;
  }

  Source source() {
    return source;
  }

  Positions positions() {
    return new Positions(source);
  }

  List<Map<String, Object>> textEdits(List<Edit> edits) {
    return positions().edits(edits, lineEnd);
  }

  @Nullable Review review() {
    return review;
  }

  void review(Review newReview) {
    review = newReview;
  }

  /** Returns the path, or the empty string if the text is in no file. */
  String path() {
    try {
      return facts.has("path") || !uri.startsWith("file:")
          ? facts.string("path")
          : Path.of(URI.create(uri)).toString();
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  /** Returns the text as a document whose trees are the given ones. */
  Document document(Trees trees) {
    String path = path();
    Settings settings =
        facts.has("filetype")
            ? Settings.of(facts.tables("settings"))
            : path.isEmpty() ? Settings.DEFAULT : Settings.forPath(Path.of(path));
    String filetype =
        facts.string("filetype", path.isEmpty() ? "" : Detection.filetype(Path.of(path), settings));
    Document document =
        new Document(
            source,
            new Document.Origin(path, filetype.isEmpty() ? languageId : filetype, ""),
            settings,
            editor(),
            trees);
    Review known = review;
    return known == null ? document : document.knowing(known.history());
  }

  /** Whether a document is long enough, and known well enough, to be read only around a place. */
  boolean allowsExcerpt(Document document) {
    return !isShort() && review != null && document.language() != null;
  }

  boolean isShort() {
    return source.text().length() <= SHORT;
  }

  /** Returns the code around a place, or null if there is none that docgen knows. */
  @Nullable Part partAround(Span focus, Trees trees) {
    Document document = document(trees);
    Review known = review;
    if (known == null || !allowsExcerpt(document)) {
      return document.parts(focus).stream().findFirst().orElse(null);
    }
    Change change = Change.between(known.source().text(), source.text());
    List<Declaration> declarations =
        change.isEmpty() ? known.declarations() : known.movedTo(source, change).declarations();
    return new Excerpt(document, declarations, change.isEmpty() ? focus : focus.hull(change.span()))
        .part();
  }

  /** Has the style that the text uses found anew. That takes a search of all of it. */
  void forgetStyle() {
    style = null;
  }

  private Editor editor() {
    Editor asked = client.editor(uri);
    return new Editor() {
      @Override
      public Table ask(String question, Table arguments) {
        return asked.ask(question, arguments);
      }

      @Override
      public @Nullable Style detect(Styles styles, Language language, Source text) {
        String known = style;
        if (known == null || !known.startsWith(language.key() + " ")) {
          Style found = styles.detect(text.text());
          style = language.key() + " " + (found == null ? "" : found.key());
          return found;
        }
        String key = known.substring(language.key().length() + 1);
        return key.isEmpty() ? null : styles.named(key);
      }
    };
  }
}
