package dev.docgen.languages.go;

import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file as gofmt has it. A top-level comment needs a blank line above it. A comment also
 * ends a block of aligned lines, so each half loses the padding that only the other one needed.
 */
final class GoSpacing {
  private final Outline outline;
  private final Source source;
  private final Set<Integer> commented = new TreeSet<>();

  private GoSpacing(Outline outline) {
    this.outline = outline;
    this.source = outline.source();
  }

  static List<Edit> spaced(List<Edit> insertions, Outline outline) {
    GoSpacing spacing = new GoSpacing(outline);
    List<Edit> edits = new ArrayList<>();
    for (Edit insertion : insertions) {
      edits.add(spacing.setApart(insertion));
    }
    spacing.realign(edits);
    return edits;
  }

  private Edit setApart(Edit insertion) {
    int at = insertion.span().start();
    int row = source.row(at);
    if (source.startsLine(at)) {
      commented.add(row);
    }
    return at == source.line(row).start() && row > 0 && !source.text(source.line(row - 1)).isBlank()
        ? insertion.with(insertion.span(), insertion.text().prefixed("\n"))
        : insertion;
  }

  private void realign(List<Edit> edits) {
    Set<Integer> starts = new TreeSet<>(commented);
    for (int row : commented) {
      int first = row;
      while (joins(first - 1, row) && !commented.contains(first - 1)) {
        first--;
      }
      if (!joins(first - 1, row)) {
        starts.add(first);
      }
    }
    for (int first : starts) {
      List<Row> block = new ArrayList<>();
      for (int row = first;
          joins(row, first) && (row == first || !commented.contains(row));
          row++) {
        block.add(new Row(source.line(row)));
      }
      shrink(block);
      block.forEach(row -> row.addChanges(edits));
    }
  }

  private boolean joins(int row, int other) {
    if (row < 0 || row >= source.rows()) {
      return false;
    }
    String line = source.text(source.line(row));
    return !line.isBlank()
        && !line.strip().startsWith("//")
        && Indent.of(line).equals(source.indentAt(source.line(other).start()));
  }

  /** Removes each column in which all neighbouring rows that have a later cell hold padding. */
  private static void shrink(List<Row> block) {
    int width = block.stream().mapToInt(row -> row.lastCell).max().orElse(0);
    for (int column = 1; column < width; column++) {
      int at = column;
      for (int first = 0; first < block.size(); first++) {
        int end = first;
        while (end < block.size() && block.get(end).lastCell > column) {
          end++;
        }
        if (block.subList(first, end).stream().allMatch(row -> row.isPadding(at))) {
          block.subList(first, end).forEach(row -> row.surplus.set(at));
        }
        first = end;
      }
    }
  }

  /** One line, whose columns count code points. */
  private final class Row {
    private final Span line;
    private final String text;
    private final int lastCell;
    private final BitSet surplus = new BitSet();

    Row(Span line) {
      this.line = line;
      this.text = source.text(line);
      this.lastCell = text.codePointCount(0, lastCellStart() - line.start());
    }

    private int lastCellStart() {
      Span comment = outline.commentAt(line.end() - 1);
      if (comment != null && line.contains(comment.start())) {
        return comment.start();
      }
      int start = source.skipBlanks(line.start());
      for (Node node = nodeAt(start); node != null && node.start() == start; node = node.parent()) {
        Node cell = lastCell(node);
        if (cell != null && line.contains(cell.start())) {
          return cell.start();
        }
      }
      return line.start();
    }

    private static @Nullable Node lastCell(Node node) {
      if (!node.is("field_declaration", "const_spec", "var_spec", "type_spec", "type_alias")) {
        return node.is("function_declaration", "method_declaration") ? node.field("body") : null;
      }
      Node last = node.field("tag") != null ? node.field("tag") : node.child("=");
      return last != null ? last : node.field("type");
    }

    private Node nodeAt(int offset) {
      return Objects.requireNonNull(outline.root()).covering(new Span(offset, offset + 1));
    }

    boolean isPadding(int column) {
      int at = text.offsetByCodePoints(0, column);
      return at > Indent.end(text, 0)
          && text.startsWith("  ", at - 1)
          && !nodeAt(line.start() + at).type().matches(".*(string|comment).*");
    }

    void addChanges(List<Edit> edits) {
      for (int from = surplus.nextSetBit(0);
          from >= 0;
          from = surplus.nextSetBit(surplus.nextClearBit(from))) {
        int start = line.start() + text.offsetByCodePoints(0, from);
        edits.add(new Edit(new Span(start, start + surplus.nextClearBit(from) - from), Text.EMPTY));
      }
    }
  }
}
