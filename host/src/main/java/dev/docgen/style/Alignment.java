package dev.docgen.style;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Pads the entries of a comment so that their parts stand in columns. */
public enum Alignment {
  /** One space between the parts. */
  NONE,
  /** The first word after each tag starts in one column. */
  SHALLOW,
  /** Types, names and descriptions each have a column. */
  DEEP;

  /** The column of descriptions comes after those of a type and a name. */
  private static final int DESCRIPTION = 2;

  /** A part of an entry's first line, with the white space before it. */
  private record Cell(int column, Span space, int end) {}

  private record Row(int index, Entry entry, String line, List<Cell> cells) {}

  /** Returns a style's {@code align} option. */
  public static Alignment of(Style style) {
    String chosen = style.spacing().align();
    return chosen.isEmpty() ? NONE : valueOf(chosen.toUpperCase(Locale.ROOT));
  }

  /** Changes only white space: within first lines, and before lines that hang under a part. */
  public DocComment apply(DocComment comment) {
    List<Block> blocks = new ArrayList<>(comment.blocks());
    Map<String, List<Row>> tables = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Entry entry && takesPart(entry, i)) {
        String line = entry.lines().get(0).value();
        // Tags share their columns; each titled section has its own.
        tables
            .computeIfAbsent(entry.tag().length() > 0 ? "" : entry.role(), key -> new ArrayList<>())
            .add(new Row(i, entry, line, cells(entry, line)));
      }
    }
    for (List<Row> rows : tables.values()) {
      int[] columns = columns(rows);
      rows.forEach(row -> blocks.set(row.index, padded(row, columns)));
    }
    return comment.with(blocks);
  }

  /**
   * A summary behind a tag and a sample under one are text; markup and sentences have no columns.
   */
  private static boolean takesPart(Entry entry, int index) {
    String line = entry.lines().get(0).value();
    boolean sentence = entry.tag().length() > 0 && line.startsWith(entry.tagText() + " ");
    return !entry.role().equals(Entry.UNREADABLE)
        && !sentence
        && !line.stripLeading().startsWith("<")
        && (!entry.role().isEmpty() || (index > 0 && entry.lines().size() == 1));
  }

  private static List<Cell> cells(Entry entry, String line) {
    Set<Integer> starts = new TreeSet<>();
    // Without a tag, or inside a reST field's colons, a name and its type belong together.
    if (entry.tag().length() > 0 && !line.stripLeading().startsWith(":")) {
      if (!entry.names().isEmpty()) {
        starts.add(wordStart(line, entry.names().get(0).start()));
      }
      if (entry.type() != null) {
        starts.add(wordStart(line, entry.type().start()));
      }
    }
    int description = descriptionStart(entry, line);
    starts.add(description);
    starts.removeIf(
        at -> at <= Indent.end(line, 0) || at >= line.length() || !isSpace(line, at - 1));
    List<Integer> sorted = List.copyOf(starts);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      int start = sorted.get(i);
      boolean prose = start == description && (i > 0 || !entry.role().isEmpty());
      int end = i + 1 < sorted.size() ? spaceStart(line, sorted.get(i + 1)) : line.length();
      cells.add(new Cell(prose ? DESCRIPTION : i, new Span(spaceStart(line, start), start), end));
    }
    return cells;
  }

  /** A part starts with its bracket or sigil. */
  private static int wordStart(String line, int inside) {
    if (inside >= line.length()) {
      return inside;
    }
    int before = spaceStart(line, inside);
    int at = before > 0 && "{[(".indexOf(line.charAt(before - 1)) >= 0 ? before : inside;
    while (at > 0 && !isSpace(line, at - 1)) {
      at--;
    }
    return at;
  }

  /** A description starts with the dash or the hash before it. */
  private static int descriptionStart(Entry entry, String line) {
    int start = entry.description().start();
    int mark = start < line.length() ? spaceStart(line, start) - 1 : 0;
    boolean marked =
        mark > Indent.end(line, 0)
            && "-#".indexOf(line.charAt(mark)) >= 0
            && isSpace(line, mark - 1);
    return marked ? mark : start;
  }

  /** Returns where each column starts. */
  private int[] columns(List<Row> rows) {
    int[] columns = new int[DESCRIPTION + 1];
    for (int column = 0; column <= DESCRIPTION; column++) {
      for (Row row : rows) {
        int end = row.cells.isEmpty() ? 0 : width(row.line, 0, row.cells.get(0).space.start());
        for (int i = 0; i < row.cells.size(); i++) {
          Cell cell = row.cells.get(i);
          if (columnOf(cell, i) == column) {
            columns[column] = Math.max(columns[column], end + 1);
          }
          end = start(cell, i, end, columns) + width(row.line, cell.space.end(), cell.end);
        }
      }
    }
    return columns;
  }

  /** Returns the column that a cell joins, or -1. */
  private int columnOf(Cell cell, int index) {
    return this == DEEP ? cell.column : this == SHALLOW && index == 0 ? 0 : -1;
  }

  private int start(Cell cell, int index, int previousEnd, int[] columns) {
    int column = columnOf(cell, index);
    return Math.max(previousEnd + 1, column < 0 ? 0 : columns[column]);
  }

  private Entry padded(Row row, int[] columns) {
    Entry entry = row.entry;
    int end = row.cells.isEmpty() ? 0 : width(row.line, 0, row.cells.get(0).space.start());
    int growth = 0;
    for (int i = 0; i < row.cells.size(); i++) {
      Cell cell = row.cells.get(i);
      int start = start(cell, i, end, columns);
      String space = " ".repeat(start - end);
      if (!space.equals(cell.space.in(row.line))) {
        entry = entry.replace(cell.space.shift(growth), Text.of(space));
        growth += space.length() - cell.space.length();
      }
      end = start + width(row.line, cell.space.end(), cell.end);
    }
    return growth == 0 ? entry : hang(entry, row, growth);
  }

  /** Moves the later lines that stood under the description along with it. */
  private static Entry hang(Entry padded, Row row, int growth) {
    Entry entry = padded;
    int column = row.cells.get(row.cells.size() - 1).space.end();
    int end = entry.text().length();
    for (int i = entry.lines().size() - 1; i > 0; i--) {
      String line = entry.lines().get(i).value();
      int start = end - line.length();
      int depth = Indent.end(line, 0);
      if (depth >= column) {
        entry = entry.replace(new Span(start, start + depth), Text.of(" ".repeat(depth + growth)));
      }
      end = start - 1;
    }
    return entry;
  }

  private static int spaceStart(String line, int end) {
    int at = end;
    while (at > 0 && isSpace(line, at - 1)) {
      at--;
    }
    return at;
  }

  private static boolean isSpace(String line, int at) {
    return line.charAt(at) == ' ' || line.charAt(at) == '\t';
  }

  private static int width(String line, int start, int end) {
    return line.codePointCount(start, end);
  }
}
