package dev.docgen.language;

import dev.docgen.comment.Form;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Tells which comment, if any, documents a declaration or the file. */
final class DocFinder {
  /** How far into a declaration's modifiers a misplaced doc comment is looked for. */
  private static final int MODIFIER_LINES = 20;

  private final Language language;
  private final Source source;
  private final IntFunction<@Nullable Span> commentAt;

  DocFinder(Language language, Source source, IntFunction<@Nullable Span> commentAt) {
    this.language = language;
    this.source = source;
    this.commentAt = commentAt;
  }

  @Nullable Span find(Span declaration, int nameStart) {
    Span doc = before(declaration.start());
    int first = source.row(declaration.start());
    for (int row = Math.min(source.row(nameStart), first + MODIFIER_LINES);
        doc == null && row > first;
        row--) {
      Span inner = before(source.skipBlanks(source.line(row).start()));
      doc = inner != null && inner.start() > declaration.start() ? inner : null;
    }
    return doc != null ? doc : trailing(declaration.end());
  }

  /**
   * Walks up through plain comments, and the lines that the descriptor's {@code see_through}
   * matches.
   */
  private @Nullable Span before(int offset) {
    boolean apart = false;
    int at = seeThrough(offset);
    for (Span comment = previous(at); comment != null; comment = previous(at)) {
      int rows = source.row(at) - source.row(comment.end());
      if (rows > 0 && !source.startsLine(comment.start()) && !followsRule(comment)) {
        return null;
      }
      apart |= rows > 1;
      Form form = formOf(comment);
      Span doc = form == null || form.isBlock() ? comment : run(comment, form);
      if (form != null && (!apart || crossesBlanks(doc, form))) {
        boolean header = apart && language.header().headerComment() == null && isAtTop(doc);
        return header || language.commenting().standalone().finds(source.text(doc)) ? null : doc;
      }
      at = seeThrough(doc.start());
    }
    return null;
  }

  /** A banner is a plain comment of stars, with the doc comment right behind it. */
  private boolean followsRule(Span comment) {
    return source
        .text(new Span(source.lineAt(comment.start()).start(), comment.start()))
        .matches("\\s*+/\\*++/");
  }

  private int seeThrough(int offset) {
    int at = offset;
    while (language.commenting().seeThrough().isPresent()
        && source.row(at) > 0
        && source.startsLine(at)) {
      Span above = source.line(source.row(at) - 1);
      if (!language.commenting().seeThrough().finds(source.text(above))) {
        break;
      }
      at = above.start();
    }
    return at;
  }

  private boolean crossesBlanks(Span doc, Form form) {
    return Objects.requireNonNullElse(language.commenting().docsCrossBlanks(), form.isBlock())
        || language.commenting().crossingDocs().finds(source.text(doc));
  }

  /** Widens a line comment to the run of adjacent ones that starts with the form's opener. */
  private Span run(Span line, Form form) {
    int start = line.start();
    int at = start;
    for (Span above = previous(at);
        above != null && isNextLine(above, at) && continues(above, form);
        above = previous(at)) {
      at = above.start();
      start = formOf(above) != null ? at : start;
    }
    return new Span(start, runEnd(line, form));
  }

  private int runEnd(Span line, Form form) {
    Span last = line;
    for (Span below = next(last.end());
        below != null && isNextLine(last, below.start()) && continues(below, form);
        below = next(last.end())) {
      last = below;
    }
    return last.end();
  }

  private boolean continues(Span comment, Form form) {
    String text = source.text(comment);
    return source.startsLine(comment.start())
        && form.continues(text)
        && !language.commenting().directives().finds(text)
        && !language.commenting().trailing().finds(text)
        && !text.startsWith("#!");
  }

  private boolean isNextLine(Span comment, int offset) {
    return source.row(offset) - source.row(comment.end()) == 1;
  }

  /** Finds a comment such as Doxygen's {@code ///<} after the declaration. */
  private @Nullable Span trailing(int end) {
    if (!language.commenting().trailing().isPresent()) {
      return null;
    }
    Span comment = next(source.text().startsWith(",", end) ? end + 1 : end);
    return comment != null
            && source.row(comment.start()) - source.row(end) <= 1
            && language.commenting().trailing().finds(source.text(comment))
        ? comment
        : null;
  }

  /** Returns the doc comment at the top of the file that belongs to no declaration. */
  @Nullable Span header() {
    for (Span comment = next(afterPreamble()); comment != null; comment = next(comment.end())) {
      String text = source.text(comment);
      Form form = Form.find(language.forms(), text);
      Form own = language.header().headerComment();
      if (own != null) {
        // R's `#'` starts like its header's `#`, but documents a declaration.
        boolean longer = form != null && form.opener().length() > own.opener().length();
        form = longer ? null : Form.find(List.of(own), text);
      }
      Form plain = language.header().plainHeader();
      if (form == null && plain != null) {
        form = Form.find(List.of(plain), text);
      }
      if (form != null && !language.commenting().directives().finds(text)) {
        Span doc = form.isBlock() ? comment : new Span(comment.start(), runEnd(comment, form));
        int next = source.skipSpace(doc.end());
        boolean apart =
            next == source.text().length() || source.row(next) - source.row(doc.end()) > 1;
        // No declaration follows it, but an import or the like.
        apart |=
            language
                .header()
                .headerBefore()
                .finds(source.text(new Span(next, source.lineAt(next).end())));
        if (apart || own != null || language.commenting().standalone().finds(source.text(doc))) {
          return doc;
        }
      }
    }
    return null;
  }

  int afterPreamble() {
    int start = 0;
    for (int row = 0; row < source.rows(); row++) {
      Span span = source.line(row);
      String line = source.text(span);
      if ((row == 0 && line.startsWith("#!") && !line.startsWith("#!["))
          || language.header().preamble().finds(line)) {
        start = Math.min(span.end() + 1, source.text().length());
      } else if (!line.isBlank()) {
        break;
      }
    }
    return start;
  }

  private boolean isAtTop(Span doc) {
    return skipComments(afterPreamble()) > doc.start();
  }

  /** A directive such as {@code eslint-disable-next-line} must stay next to its line. */
  int aboveDirectives(int offset) {
    int at = offset;
    for (Span comment = previous(at);
        comment != null
            && isNextLine(comment, at)
            && source.startsLine(comment.start())
            && language.commenting().directives().finds(source.text(comment))
            && comment.start() >= afterPreamble();
        comment = previous(at)) {
      at = comment.start();
    }
    return at;
  }

  /** Returns the start of the comments before an offset, on its line, that are no docs. */
  int beforePlainComments(int offset) {
    int at = offset;
    while (at < source.text().length() && !source.startsLine(at)) {
      Span comment = previous(at);
      if (comment == null
          || source.row(comment.start()) != source.row(at)
          || formOf(comment) != null) {
        break;
      }
      at = comment.start();
    }
    return at;
  }

  /** Returns the first offset at or after {@code offset} that is code. */
  int skipComments(int offset) {
    int at = offset;
    for (Span comment = next(at); comment != null; comment = next(at)) {
      at = comment.end();
    }
    return source.skipSpace(at);
  }

  private @Nullable Form formOf(Span comment) {
    String text = source.text(comment);
    boolean other = text.startsWith("#!") || language.commenting().trailing().finds(text);
    Form form = other ? null : Form.find(language.forms(), text);
    return form != null && !form.isBlock() && language.commenting().directives().finds(text)
        ? null
        : form;
  }

  private @Nullable Span previous(int offset) {
    int end = source.skipSpaceBack(offset);
    Span comment = end == 0 ? null : commentAt.apply(end - 1);
    return comment != null && comment.start() < end ? comment : null;
  }

  private @Nullable Span next(int offset) {
    int start = source.skipSpace(offset);
    boolean isCode =
        start >= source.text().length() || Character.isLetter(source.text().charAt(start));
    Span comment = isCode ? null : commentAt.apply(start);
    return comment != null && comment.end() > start ? comment : null;
  }
}
