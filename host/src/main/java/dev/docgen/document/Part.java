package dev.docgen.document;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Form;
import dev.docgen.comment.Unframed;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Outline;
import dev.docgen.style.Context;
import dev.docgen.style.Hangs;
import dev.docgen.style.Renderer;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.text.Edit;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of a document in one language, with the styles that apply to it. */
public final class Part {
  /** A comment that was read, and the style that it is in. */
  public record Documented(Declaration declaration, Span span, Style style, DocComment comment) {}

  /** A request looks its declaration up twice: to see if the window will do, and to act on it. */
  private record Lookup(int offset, @Nullable Kind kind, @Nullable Declaration found) {}

  private @Nullable Lookup last;
  private final Document document;
  private final Region region;
  private final Outline outline;
  private final Styles styles;
  private final Context context;
  private @Nullable Style usual;

  Part(Document document, Region region, Outline outline) {
    this.document = document;
    this.region = region;
    this.outline = outline;
    this.context = new Context(document.origin().path(), outline.source(), document.editor()::ask);
    this.styles = new Styles(region.language(), document.settings());
  }

  public Document document() {
    return document;
  }

  public Outline outline() {
    return outline;
  }

  /** Returns the innermost declaration at an offset, of one kind if given, even in broken code. */
  public @Nullable Declaration at(int offset, @Nullable Kind kind) {
    if (last == null || last.offset != offset || last.kind != kind) {
      last = new Lookup(offset, kind, find(offset, kind));
    }
    return last.found;
  }

  private @Nullable Declaration find(int offset, @Nullable Kind kind) {
    Declaration found = outline.at(offset, kind);
    Declaration salvaged =
        Salvage.isNeeded(outline, offset, found) && kind != Kind.FILE
            ? new Salvage(outline, text -> document.reread(outline, text)).at(offset, kind)
            : null;
    return salvaged != null && (found == null || salvaged.span().start() > found.span().start())
        ? salvaged
        : found;
  }

  public Language language() {
    return region.language();
  }

  public Styles styles() {
    return styles;
  }

  public boolean isEmbedded() {
    return region.embedded();
  }

  /** Returns the style for new comments: the one named, else the user's, else the file's. */
  public Style style(String name) {
    if (!name.isEmpty()) {
      return styles.named(name);
    }
    if (usual == null) {
      usual = styles.configured();
    }
    if (usual == null && language().styles().size() > 1) {
      usual = document.editor().detect(styles, language(), document.source());
    }
    if (usual == null) {
      usual = styles.builtInDefault();
    }
    return usual;
  }

  /** Renders a new comment. */
  public DocComment render(Style style, Declaration declaration) {
    return Renderer.render(style, declaration, context);
  }

  /** Returns what processors know beyond the declaration, such as the date and the author. */
  public Context context() {
    return context;
  }

  /**
   * Reads a declaration's comment in the style that it shows, else in {@link #style}. Returns null
   * if it has none, or one that cannot be understood.
   */
  public @Nullable Documented read(Declaration declaration, String styleName) {
    Span span = declaration.site().existing();
    if (span == null) {
      return null;
    }
    Style own = styles.detect(outline.source().text(span), () -> style(styleName));
    Style style = own != null ? own : style(styleName);
    List<Form> forms = new ArrayList<>(List.of(style.form(declaration)));
    forms.addAll(language().forms());
    Unframed parts = Unframed.read(outline.source(), span, declaration.site().indent(), forms);
    return parts == null
        ? null
        : new Documented(declaration, span, style, style.read(parts.frame(), parts.lines()));
  }

  /** Returns the edit that inserts a new comment. */
  public Edit insert(Declaration declaration, Style style, DocComment comment) {
    if (!outline.source().text(declaration.site().gap()).isBlank()) {
      throw new IllegalStateException("a new comment would replace code");
    }
    Edit edit = declaration.site().insert(comment.write());
    return edit(
        new Edit(edit.span(), edit.text(), Hangs.of(style, comment, declaration.site().unit())));
  }

  /**
   * Returns the edits, one or none, that give a comment the text and the stops of {@code changed}.
   */
  public List<Edit> replace(Documented documented, DocComment changed) {
    Text text = changed.write();
    List<String> hangs = Hangs.of(documented.style, changed, documented.declaration.site().unit());
    return text.stops().isEmpty() && text.value().equals(outline.source().text(documented.span))
        ? List.of()
        : List.of(edit(new Edit(documented.span, text, hangs)));
  }

  /** Turns an edit of the outline's source into one of the document. */
  public Edit edit(Edit edit) {
    return region.unmask(edit);
  }
}
