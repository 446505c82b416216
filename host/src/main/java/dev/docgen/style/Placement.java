package dev.docgen.style;

import dev.docgen.comment.Form;
import dev.docgen.language.Declaration;
import dev.docgen.language.DocSite;
import dev.docgen.language.Kind;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Moves a declaration's comment to where the options {@code placement} and {@code blank_line_after}
 * want it.
 */
public final class Placement {
  private static final Pattern LICENCE = Pattern.compile("(?i)copyright|licen[cs]e");

  private Placement() {}

  /** Returns the declaration with its site moved, or as it is if the code has no such place. */
  public static Declaration apply(Style style, Declaration declaration, Source source) {
    DocSite site = declaration.site();
    if (site.existing() != null || declaration.kind() == Kind.FILE) {
      return declaration;
    }
    String wanted = "";
    for (String kind : Template.kinds(declaration)) {
      wanted = style.writing().placement().getOrDefault(kind, wanted);
    }
    Form form = style.form(declaration);
    boolean inside = site.gap().start() > declaration.span().start();
    if (wanted.equals("below") && !inside) {
      site = below(declaration, form, source);
    } else if (wanted.equals("above") && inside) {
      site = above(declaration, form, source);
    } else if (!inside && style.writing().ownForm()) {
      // The language does not know the user's delimiters, so it has found no such comment.
      site = withExisting(site, commentBefore(site.gap().end(), 1, form, source));
    }
    // A blank line would part a run of line comments from its declaration.
    if (style.spacing().blankLineAfter() && form.isBlock()) {
      site = withBlankLine(site, source);
      if (!inside && site.existing() == null) {
        site = withExisting(site, acrossBlankLine(style, declaration, source));
      }
    }
    return new Declaration(
        declaration.kind(),
        declaration.span(),
        declaration.properties(),
        declaration.lists(),
        declaration.captures(),
        site);
  }

  private static DocSite withExisting(DocSite site, @Nullable Span existing) {
    return new DocSite(
        existing, site.gap(), site.before(), site.after(), site.indent(), site.unit());
  }

  /** Languages take a file's first comment for its header if a blank line follows. Here all do. */
  private static @Nullable Span acrossBlankLine(
      Style style, Declaration declaration, Source source) {
    Span comment =
        commentBefore(declaration.site().gap().end(), 2, style.form(declaration), source);
    String text = comment == null ? "" : source.text(comment);
    boolean licence =
        LICENCE.matcher(text).find() && !style.slots(declaration).contains("copyright");
    return licence || style.language().commenting().standalone().finds(text) ? null : comment;
  }

  private static DocSite withBlankLine(DocSite site, Source source) {
    int end = site.gap().end();
    boolean present = site.after().isEmpty() && source.text().startsWith("\n\n", end);
    String after = present ? site.after() : "\n" + site.after();
    return new DocSite(
        site.existing(), site.gap(), site.before(), after, site.indent(), site.unit());
  }

  private static DocSite above(Declaration declaration, Form form, Source source) {
    int start = declaration.span().start();
    if (!source.startsLine(start)) {
      return declaration.site();
    }
    String indent = source.indentAt(start);
    return new DocSite(
        commentBefore(start, 1, form, source),
        new Span(start, start),
        "",
        "\n" + indent,
        indent,
        declaration.site().unit());
  }

  /** Finds a comment of this form that ends so many rows before {@code start}. */
  private static @Nullable Span commentBefore(int start, int rows, Form form, Source source) {
    int end = source.skipSpaceBack(start);
    if (end == 0 || source.row(end) + rows != source.row(start)) {
      return null;
    }
    int opener = -1;
    if (!form.isBlock()) {
      for (int row = source.row(end);
          row >= 0 && form.continues(source.text(source.line(row)).strip());
          row--) {
        opener = source.skipBlanks(source.line(row).start());
      }
    } else {
      String closer = form.close().strip();
      int at = end - closer.length();
      // Without a leader, the opener may be the same as the closer.
      opener =
          source.text().startsWith(closer, at)
              ? source.text().lastIndexOf(form.opener(), at - form.opener().length())
              : -1;
    }
    Span comment =
        opener >= 0 && source.startsLine(opener) ? commentAt(opener, form, source) : null;
    return comment != null && comment.end() >= end ? comment : null;
  }

  private static DocSite below(Declaration declaration, Form form, Source source) {
    int end = headerEnd(declaration, source);
    if (end < 0) {
      return declaration.site();
    }
    int next = source.skipSpace(end);
    String outer = source.indentAt(declaration.span().start());
    String unit = declaration.site().unit();
    String indent =
        source.indentAt(next).length() > outer.length() ? source.indentAt(next) : outer + unit;
    return new DocSite(
        commentAt(next, form, source), new Span(end, end), "\n" + indent, "", indent, unit);
  }

  /** Returns the end of the header's last line, or -1 if the body starts on that line. */
  private static int headerEnd(Declaration declaration, Source source) {
    Span name = declaration.captures().getOrDefault("name", declaration.span());
    int open = 0;
    for (int at = name.start(); at < declaration.span().end(); at++) {
      char c = source.text().charAt(at);
      open += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (open == 0 && c == '{') {
        return source.skipBlanks(at + 1) == source.lineAt(at).end() ? source.lineAt(at).end() : -1;
      }
      if (open == 0 && c == '\n' && source.text().charAt(source.skipSpace(at)) != '{') {
        Span body = declaration.captures().get("body");
        return body == null || body.start() >= at ? at : -1;
      }
    }
    return -1;
  }

  private static @Nullable Span commentAt(int start, Form form, Source source) {
    if (!source.text().startsWith(form.opener(), start)) {
      return null;
    }
    if (form.isBlock()) {
      String closer = form.close().strip();
      int end = source.text().indexOf(closer, start + form.opener().length());
      return end < 0 ? null : new Span(start, end + closer.length());
    }
    int row = source.row(start);
    while (row + 1 < source.rows() && form.continues(source.text(source.line(row + 1)).strip())) {
      row++;
    }
    return new Span(start, source.line(row).end());
  }
}
