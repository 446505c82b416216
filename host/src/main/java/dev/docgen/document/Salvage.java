package dev.docgen.document;

import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cursor's declaration in code that does not parse. Indentation still shows what the
 * author means: the headers around the cursor are kept, all else is blanked out, and what is left
 * open is closed.
 */
final class Salvage {
  private static final int MOST_HEADERS = 8;
  private static final int MOST_HEADER_ROWS = 40;

  private final Outline outline;
  private final Source source;

  /** Reads a text of the same offsets, longer by its closers. */
  private final Function<String, Outline> reread;

  Salvage(Outline outline, Function<String, Outline> reread) {
    this.outline = outline;
    this.source = outline.source();
    this.reread = reread;
  }

  /** Whether a syntax error may hide a declaration that is nearer than the one that was found. */
  static boolean isNeeded(Outline outline, int cursor, @Nullable Declaration found) {
    Node root = outline.root();
    if (root == null || !root.hasError()) {
      return false;
    }
    int at = Math.max(cursor, outline.source().skipBlanks(outline.source().lineAt(cursor).start()));
    Node node = root.covering(new Span(at, at));
    if (node.type().matches(".*(string|comment|heredoc|text).*")
        && node.start() < outline.source().lineAt(at).start()) {
      // Code that is quoted or commented out declares nothing.
      return false;
    }
    Node error = node.is("ERROR") ? node : node.ancestor("ERROR");
    return found == null
        || (error != null && found.kind() != Kind.FUNC && error.start() > found.span().start());
  }

  @Nullable Declaration at(int cursor, @Nullable Kind kind) {
    List<Integer> headers = headers(source.row(cursor));
    for (int i = 0; i < headers.size(); i++) {
      List<Integer> chain = headers.subList(i, headers.size());
      int start = source.skipBlanks(source.line(chain.get(0)).start());
      for (boolean withBody : List.of(true, false)) {
        Declaration found = reread.apply(skeleton(chain, withBody)).at(start, kind);
        if (found != null && found.span().start() >= source.line(lead(chain.get(0))).start()) {
          return found;
        }
      }
    }
    return null;
  }

  /** Returns the row and each less indented one above it, the innermost first. */
  private List<Integer> headers(int from) {
    List<Integer> rows = new ArrayList<>();
    int depth = Integer.MAX_VALUE;
    for (int row = from; row >= 0 && depth > 0 && rows.size() < MOST_HEADERS; row--) {
      if (!line(row).isEmpty() && !continues(row) && !isComment(row) && depth(row) < depth) {
        rows.add(row);
        depth = depth(row);
      }
    }
    return rows;
  }

  private String skeleton(List<Integer> chain, boolean withBody) {
    StringBuilder text = new StringBuilder();
    StringBuilder closers = new StringBuilder();
    for (int i = chain.size() - 1; i >= 0; i--) {
      int first = Math.max(lead(chain.get(i)), source.row(text.length()));
      int last =
          i == 0 && withBody
              ? bodyEnd(chain.get(0))
              : Math.min(
                  headerEnd(chain.get(i)), i == 0 ? source.rows() : lead(chain.get(i - 1)) - 1);
      Span kept =
          new Span(
              Math.max(text.length(), source.line(first).start()),
              source.line(Math.max(first, last)).end());
      for (int at = text.length(); at < kept.start(); at++) {
        text.append(source.text().charAt(at) == '\n' ? '\n' : ' ');
      }
      text.append(source.text(kept));
      String open = unclosed(source.text(kept));
      closers.insert(
          0, open.isEmpty() ? "\n" + outline.language().parsing().blockEnd() : "\n" + open);
    }
    return text.append(closers).toString();
  }

  /** Returns the first row of the comments and annotations that lead to a header. */
  private int lead(int header) {
    int row = header;
    while (row > 0 && (isComment(row - 1) || line(row - 1).matches("(@|#?\\[).*"))) {
      row--;
    }
    return row;
  }

  private int headerEnd(int header) {
    int row = header;
    while (row + 1 < Math.min(source.rows(), header + MOST_HEADER_ROWS)
        && (unclosed(source.text(new Span(source.line(header).start(), source.line(row).end())))
                .startsWith(")")
            || line(row + 1).equals("{"))) {
      row++;
    }
    return row;
  }

  private int bodyEnd(int header) {
    int last = headerEnd(header);
    for (int row = last + 1;
        row < source.rows() && (line(row).isEmpty() || depth(row) > depth(header));
        row++) {
      last = row;
    }
    return last;
  }

  private static String unclosed(String code) {
    StringBuilder open = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if ("([{".indexOf(c) >= 0) {
        open.append(")]}".charAt("([{".indexOf(c)));
      } else if (!open.isEmpty() && c == open.charAt(open.length() - 1)) {
        open.setLength(open.length() - 1);
      }
    }
    return open.reverse().toString();
  }

  private boolean continues(int row) {
    return ")]}{".indexOf(line(row).charAt(0)) >= 0;
  }

  private boolean isComment(int row) {
    return !line(row).isEmpty()
        && outline.commentAt(source.skipBlanks(source.line(row).start())) != null;
  }

  private int depth(int row) {
    return Indent.width(source.indentAt(source.line(row).start()));
  }

  private String line(int row) {
    return source.text(source.line(row)).strip();
  }
}
