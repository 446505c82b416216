package dev.docgen.rpc;

import dev.docgen.data.Table;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Utf8;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a buffer that the shim sent, joined into one source. Between them are gaps, where it
 * left out what Neovim's tree shows to be beside the cursor's declaration.
 */
final class Window {
  private final Source source;
  private final boolean whole;
  private final boolean errors;
  private final List<Table> nodes;

  /** For each chunk of rows, its first row in the buffer and in the source. */
  private final int[] bufferRows;

  private final int[] sourceRows;

  Window(Table window) {
    List<Table> chunks = window.tables("chunks");
    bufferRows = new int[chunks.size()];
    sourceRows = new int[chunks.size()];
    StringBuilder text = new StringBuilder();
    int rows = 0;
    for (int i = 0; i < chunks.size(); i++) {
      bufferRows[i] = chunks.get(i).integer("row", 0);
      sourceRows[i] = rows;
      rows += chunks.get(i).integer("rows", 0);
      text.append(chunks.get(i).string("text")).append('\n');
    }
    source = new Source(text.toString());
    whole = window.flag("whole", false);
    errors = window.flag("errors", false);
    nodes = window.tables("nodes");
  }

  /** Returns a window of some whole lines of this one. */
  Window part(Span lines) {
    Map<String, Object> chunk =
        Map.of(
            "row",
            bufferRow(source.row(lines.start())),
            "text",
            source.text(new Span(lines.start(), lines.end() - 1)));
    return new Window(Table.EMPTY.with("chunks", List.of(chunk)));
  }

  Source source() {
    return source;
  }

  /** Whether Neovim's tree, by which the rows were chosen, has a syntax error anywhere. */
  boolean hasErrors() {
    return errors;
  }

  boolean isWhole() {
    return whole;
  }

  /** Returns the offset of a place in the buffer, whose column counts bytes. */
  int offset(int bufferRow, int column) {
    Span line = source.line(Math.min(map(bufferRow, bufferRows, sourceRows), source.rows() - 2));
    return line.start() + Utf8.offset(source.text(line), column);
  }

  int bufferRow(int sourceRow) {
    return map(sourceRow, sourceRows, bufferRows);
  }

  /** Whether rows were left out between two offsets, which thus only seem to be near. */
  boolean hasGap(int from, int to) {
    int first = source.row(from);
    int last = source.row(to);
    return bufferRow(last) - bufferRow(first) != last - first;
  }

  /** Whether an offset only seems to be as near to the buffer's start as it is here. */
  boolean hasGapBefore(int offset) {
    return bufferRow(source.row(offset)) != source.row(offset);
  }

  private static int map(int row, int[] from, int[] to) {
    int chunk = from.length - 1;
    while (chunk > 0 && from[chunk] > row) {
      chunk--;
    }
    return to[chunk] + row - from[chunk];
  }

  /** Returns Neovim's form of a span: start row, start column, end row, end column, from 0. */
  List<Integer> range(Span span) {
    return List.of(
        bufferRow(source.row(span.start())),
        column(span.start()),
        bufferRow(source.row(span.end())),
        column(span.end()));
  }

  private int column(int offset) {
    return Utf8.length(source.text(), new Span(source.lineAt(offset).start(), offset));
  }

  /**
   * Returns the rows that must be sent for a declaration to be whole, or null if it is. Its end may
   * be in a gap, so its true extent is that of the smallest of Neovim's nodes around what is here.
   * If that is a list, the declaration is several of its children, as a Dart function's head and
   * body are, and only the one at the cursor can have been cut.
   */
  @Nullable Table lacking(Span declaration) {
    List<Integer> seen = range(declaration);
    Table inner = null;
    for (int i = 0; i < nodes.size(); i++) {
      Table node = nodes.get(i);
      int first = node.integer("first", 0);
      int last = node.integer("last", 0);
      boolean isBody =
          node.flag("list", false)
              && i < nodes.size() - 1
              && seen.get(0) == first
              && seen.get(2) == last;
      if (first <= seen.get(0) && seen.get(2) <= last && !isBody) {
        Table own = node.flag("list", false) ? inner : node;
        return own != null && own.flag("cut", false) ? own : null;
      }
      inner = node;
    }
    return null;
  }
}
