package dev.docgen.action;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.DocSite;
import dev.docgen.language.Kind;
import dev.docgen.style.Hangs;
import dev.docgen.style.Style;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import dev.docgen.typing.Opener;
import java.util.Comparator;
import java.util.List;

/**
 * Turns the {@code opener} on the cursor's line, {@code rows} long with any closer, into the
 * comment of its declaration. With {@code inline}, that is the one-line comment of a variable.
 * Where there is no such declaration, it changes nothing.
 */
public final class Expand implements Action {
  @Override
  public Outcome run(Request request) {
    Table arguments = request.arguments();
    Source source = request.document().source();
    int row = source.row(request.cursor());
    int lastRow = Math.min(row + arguments.integer("rows", 1), source.rows()) - 1;
    Span typed = new Span(source.line(row).start(), source.line(lastRow).end());
    // An unclosed opener would swallow the code below it.
    int next = Math.min(typed.end() + 1, source.text().length());
    Source without =
        new Source(source.text().substring(0, typed.start()) + source.text().substring(next));
    List<Part> parts =
        request.document().with(without).parts(new Span(typed.start(), typed.start()));
    Opener opener =
        parts.isEmpty()
            ? null
            : new Opener(parts.get(0), arguments.string("opener"), typed.start());
    Declaration found = opener == null ? null : opener.declaration();
    boolean inline = arguments.flag("inline", false);
    if (opener == null || found == null || (inline && found.kind() != Kind.VAR)) {
      return Outcome.of(List.of());
    }
    // A body that has no statement yet is indented as the user indented the opener.
    String indent =
        found.span().end() <= typed.start()
            ? source.indentAt(typed.start())
            : found.site().indent();
    Style style = opener.style(found.kind());
    DocComment comment = opener.part().render(style, indented(found, indent));
    Text text = inline ? oneLine(comment, arguments.flag("simple", false)) : comment.write();
    List<String> hangs = inline ? List.of() : Hangs.of(style, comment, found.site().unit());
    return Outcome.of(
        List.of(new Edit(typed, withPrefix(text, source, typed).prefixed(indent), hangs)));
  }

  private static Declaration indented(Declaration declaration, String indent) {
    DocSite site = declaration.site();
    return new Declaration(
        declaration.kind(),
        declaration.span(),
        declaration.properties(),
        declaration.lists(),
        declaration.captures(),
        new DocSite(null, site.gap(), site.before(), site.after(), indent, site.unit()));
  }

  /** Keeps the {@code r} of a raw docstring. */
  private static Text withPrefix(Text comment, Source source, Span typed) {
    char first = source.text().charAt(source.skipBlanks(typed.start()));
    return Character.isLetter(first) ? comment.prefixed(String.valueOf(first)) : comment;
  }

  /** A tag counts only at the start of a line, so the tags come before the prose. */
  private static Text oneLine(DocComment comment, boolean empty) {
    List<Text> words =
        comment.blocks().stream()
            .sorted(Comparator.comparing(block -> !(block instanceof Entry)))
            .flatMap(block -> block.lines().stream())
            .filter(line -> !line.isBlank())
            .map(Line::text)
            .toList();
    Line line = Line.of(empty ? Text.stop("") : Text.join(" ", words));
    return new DocComment(comment.frame().oneLine(), List.of(new Block.Prose(List.of(line))))
        .write();
  }
}
