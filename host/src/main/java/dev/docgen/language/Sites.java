package dev.docgen.language;

import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Works out where a doc comment goes: above or inside a declaration, or atop the file. */
public final class Sites {
  private final Language language;
  private final Source source;
  private final DocFinder finder;

  public Sites(Language language, Source source, IntFunction<@Nullable Span> commentAt) {
    this.language = language;
    this.source = source;
    this.finder = new DocFinder(language, source, commentAt);
  }

  /**
   * Places the comment before the declaration. One that stands among its modifiers, before {@code
   * nameStart}, counts too. {@code doc} is a comment that the query already found.
   */
  public DocSite above(Span declaration, int nameStart, @Nullable Span doc) {
    Span existing = doc != null ? doc : finder.find(declaration, nameStart);
    int start = finder.aboveDirectives(declaration.start());
    String indent = source.indentAt(start);
    if (source.startsLine(start)) {
      // A preprocessor line among the modifiers is not indented as the declaration is.
      String own =
          indent.isEmpty() && source.text().startsWith("#if", start)
              ? source.indentAt(nameStart)
              : indent;
      String spacer = start < declaration.start() ? language.commenting().beforeDirectives() : "";
      String after = (spacer.isEmpty() ? "" : "\n" + own + spacer) + "\n" + indent;
      return site(
          existing, new Span(start, start), own.substring(indent.length()), after, own, unit(own));
    }
    // Compilers take a comment for the code before it on its line, so it needs a line of its own.
    String deeper = indent + unit(indent);
    return site(
        existing,
        new Span(source.skipSpaceBack(start), start),
        "\n" + deeper,
        "\n" + deeper,
        deeper,
        unit(indent));
  }

  /** Widens a declaration over plain comments that start its line, such as a remark "implicit". */
  Span withLeadingComments(Span declaration) {
    int start = finder.beforePlainComments(declaration.start());
    return source.startsLine(start) ? new Span(start, declaration.end()) : declaration;
  }

  /** Places the comment first in the body, whose header ends at {@code headerEnd}. */
  public DocSite inside(Span declaration, int headerEnd, @Nullable Span doc) {
    String outer = source.indentAt(declaration.start());
    int code = finder.skipComments(headerEnd);
    boolean hasBody = code < declaration.end();
    if (hasBody && source.row(code) == source.row(headerEnd)) {
      String indent = outer + unitNear(declaration.start());
      return site(
          doc,
          new Span(headerEnd, source.skipBlanks(headerEnd)),
          "\n" + indent,
          "\n" + indent,
          indent,
          indent.substring(outer.length()));
    }
    String indent = hasBody ? source.indentAt(code) : outer + unitNear(declaration.start());
    String unit =
        indent.length() > outer.length() && indent.startsWith(outer)
            ? indent.substring(outer.length())
            : unit(indent);
    int lineEnd = source.lineAt(headerEnd).end();
    return site(doc, new Span(lineEnd, lineEnd), "\n" + indent, "", indent, unit);
  }

  /** Places the file's header below any shebang and the lines that the {@code preamble} matches. */
  public DocSite top(@Nullable Span doc) {
    int start = finder.afterPreamble();
    Span existing = doc != null ? doc : finder.header();
    boolean afterText = start > 0 && source.text().charAt(start - 1) != '\n';
    boolean beforeText = !source.text(source.lineAt(start)).isBlank() && !afterText;
    int at = source.skipSpace(start);
    String indent = beforeText && at < source.text().length() ? source.indentAt(at) : "";
    return site(
        existing,
        new Span(start, start),
        afterText ? "\n" : indent,
        beforeText ? "\n\n" : afterText ? "" : "\n",
        indent,
        unit(indent));
  }

  private DocSite site(
      @Nullable Span existing, Span gap, String before, String after, String indent, String unit) {
    String own =
        existing != null && source.startsLine(existing.start())
            ? source.indentAt(existing.start())
            : indent;
    return new DocSite(existing, gap, before, after, own, unit);
  }

  private String unit(String indent) {
    return indent.contains("\t") ? "\t" : " ".repeat(language.descriptor().indent());
  }

  /** A body that has no line yet is indented as its declaration is, or as the file's first. */
  private String unitNear(int offset) {
    String own = source.indentAt(offset);
    for (int row = source.row(offset) - 1; row >= 0 && !own.isEmpty(); row--) {
      String line = source.text(source.line(row));
      String indent = Indent.of(line);
      if (!line.isBlank() && indent.length() < own.length() && own.startsWith(indent)) {
        return own.substring(indent.length());
      }
    }
    String usual = own.isEmpty() ? firstStep(language, source) : "";
    return usual.isEmpty() ? unit(own) : usual;
  }

  /** Returns the indentation of the first top-level block or nothing. */
  public static String firstStep(Language language, Source source) {
    Matcher block = language.descriptor().firstBlock().matcher(source.text());
    return block.find() ? block.group(1) : "";
  }
}
