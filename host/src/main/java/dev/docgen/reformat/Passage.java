package dev.docgen.reformat;

import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds the paragraphs and list items in a run of lines, and refills each. */
final class Passage {
  /** A list marker that is indented this much after a blank line is in a code sample. */
  private static final int CODE_INDENT = 4;

  private final Sheet sheet;
  private final int end;
  private final int base;
  private final List<Line> out = new ArrayList<>();

  /** The depths at which text is prose. At any other, it is a sample or a quotation. */
  private final NavigableSet<Integer> depths = new TreeSet<>();

  /** Starts a passage that ends before line {@code end}, with its prose at depth {@code base}. */
  Passage(Sheet sheet, int end, int base) {
    this.sheet = sheet;
    this.end = end;
    this.base = base;
    depths.add(base);
  }

  List<Line> from(int first) {
    int i = first;
    while (i < end) {
      i = sheet.isProse(i) ? paragraph(i) : keep(i, i + 1);
    }
    return out;
  }

  /** Refills an entry, whose first {@code head} characters are no prose. */
  List<Line> fromEntry(int first, int head, Sheet.Hang hang) {
    depths.add(sheet.depth(first));
    return from(fill(first, head, hang));
  }

  private int paragraph(int i) {
    String text = sheet.text(i);
    int depth = sheet.depth(i);
    int marker = Markup.marker(text);
    boolean element = Markup.startsElement(text);
    boolean item = marker > 0 || text.startsWith("<li");
    boolean nested =
        depth < depths.last() + CODE_INDENT || (i > 0 && !sheet.lines().get(i - 1).isBlank());
    if (!depths.contains(depth) && !((item || element) && nested)) {
      return keep(i, endOfIndented(i));
    }
    depths.tailSet(Math.max(base, depth), false).clear();
    int indent = Indent.end(sheet.lines().get(i).value(), 0);
    boolean deeper = i + 1 < end && sheet.isProse(i + 1) && sheet.depth(i + 1) > depth;
    Sheet.Hang hang = sheet.hang(i, " ".repeat(item && element ? "<li>".length() : marker));
    boolean labelled =
        deeper && Markup.startsLabel(text) && !Character.isUpperCase(sheet.text(i + 1).charAt(0));
    if (deeper && (item || element || labelled) && joins(i, i + 1)) {
      hang = sheet.hang(i + 1, "");
    } else if (deeper && !item && !text.endsWith(":") && !text.endsWith(".")) {
      // A term above its definition must stay one line.
      return keep(i, i + 1);
    }
    depths.add(hang.depth());
    return fill(i, indent + marker, hang);
  }

  private int fill(int first, int head, Sheet.Hang hang) {
    int next = first + 1;
    boolean summary = first == 0 && !Markup.startsLabel(sheet.text(0));
    while (next < end && joins(first, next) && isAt(next, hang)) {
      String above = sheet.text(next - 1);
      int sentence = summary ? Markup.sentenceEnd(above) : -1;
      if (sentence == above.length() && !Character.isLowerCase(sheet.text(next).charAt(0))) {
        // Tools take the first line for the summary.
        break;
      }
      summary &= sentence < 0;
      next++;
    }
    out.addAll(sheet.fill(first, next, head, hang));
    return next;
  }

  /** A line that is not indented to its item's text continues it only in mid-sentence. */
  private boolean isAt(int i, Sheet.Hang hang) {
    return sheet.depth(i) == hang.depth()
        || (sheet.depth(i) <= hang.depth() + 1
            && !Character.isUpperCase(sheet.text(i).charAt(0))
            && Markup.sentenceEnd(sheet.text(i - 1)) != sheet.text(i - 1).length());
  }

  /** Whether line {@code i} goes on with the paragraph that starts at {@code first}. */
  private boolean joins(int first, int i) {
    if (!sheet.isProse(i)
        || Markup.startsBlock(sheet.text(i))
        || Markup.endsInBreak(sheet.lines().get(i - 1).value())) {
      return false;
    }
    String above = sheet.text(i - 1);
    int start = sheet.text(i).codePointAt(0);
    boolean standsAlone =
        i == first + 1
            && Character.isUpperCase(start)
            && sheet.end(first) < sheet.page().width() / 2;
    // Between wide characters a line break is no space, and joining would add one.
    return !standsAlone
        && !(Page.isWide(start) && Page.isWide(above.codePointBefore(above.length())));
  }

  private int endOfIndented(int first) {
    int i = first + 1;
    while (i < end
        && (sheet.lines().get(i).isBlank()
            || (sheet.depth(i) >= sheet.depth(first) && sheet.depth(first) > base))) {
      i++;
    }
    return i;
  }

  private int keep(int from, int to) {
    out.addAll(sheet.lines().subList(from, to));
    return to;
  }
}
