package dev.docgen.reformat.layout;

import dev.docgen.text.Indent;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the paragraphs and list items in a stretch of lines that holds no entry's head. */
final class ProseReader {
  /** A list marker that is indented this much after a blank line is in a code sample. */
  static final int CODE_INDENT = 4;

  private static final Pattern HTML_ITEM = Pattern.compile("<(?i:li|dd|p)>");
  private static final Pattern BLOCK_ELEMENT =
      Pattern.compile(
          "</?(?i:p|ul|ol|li|dl|dt|dd|h[1-6]|hr|br|div|pre|blockquote|table|para|list|item|listheader|term"
              + "|description|summary|remarks|example|returns|value|param|typeparam|exception|seealso)[\\s/>]");

  private final ScannedLines lines;
  private final int end;
  private final int base;
  private final List<Paragraph> found;

  /** The depths at which text is prose. At any other, it is a sample or a quotation. */
  private final NavigableSet<Integer> depths = new TreeSet<>();

  /** The depths of the lists that have begun and not ended. */
  private final NavigableSet<Integer> lists = new TreeSet<>();

  /** The stretch ends before line {@code end}, and has its prose at the depth {@code base}. */
  ProseReader(ScannedLines lines, int end, int base, List<Paragraph> found) {
    this.lines = lines;
    this.end = end;
    this.base = base;
    this.found = found;
    depths.add(base);
  }

  /** {@code opens} tells that no text stands right above the first line. */
  void read(int first, boolean opens) {
    int i = first;
    while (i < end) {
      i = lines.isBlank(i) || lines.isOpaque(i) ? i + 1 : paragraph(i, opens && i == first);
    }
  }

  /** Reads on below a line that is an item of a list. */
  void readBelowItem(int first) {
    lists.add(base);
    read(first, false);
  }

  /** Adds the paragraph that starts on a line which is known to be prose, and returns its end. */
  int add(int first, int head, Paragraph.Hang hang, boolean textMayDrop) {
    int next = first + 1;
    while (next < end && continues(next, hang)) {
      next++;
    }
    found.add(new Paragraph(first, next, head, hang, textMayDrop));
    return next;
  }

  private int paragraph(int i, boolean opens) {
    String text = lines.text(i);
    int depth = lines.depth(i);
    int marker = ListMarker.length(text);
    boolean element = HTML_ITEM.matcher(text).lookingAt();
    boolean apart = opens || lines.isBlank(i - 1);
    boolean nested = depth < depths.last() + CODE_INDENT || !apart;
    if (!depths.contains(depth) && !((ListMarker.isCommon(text) || element) && nested)) {
      return endOfIndented(i);
    }
    depths.tailSet(Math.max(base, depth), false).clear();
    boolean item = marker > 0 && startsItem(depth, apart || depth != lines.depth(i - 1));
    lists.tailSet(depth, true).clear();
    if (item) {
      lists.add(depth);
    }
    int head = Indent.end(lines.all().get(i).value(), 0) + marker;
    Paragraph.Hang hang = lines.hang(i, " ".repeat(item ? marker : 0));
    boolean followed =
        i + 1 < end && !lines.isBlank(i + 1) && ListMarker.length(lines.text(i + 1)) == 0;
    if (followed && !lines.markup().terms() && hangsFreely(i, item || element)) {
      hang = lines.hang(i + 1, "");
    } else if (!item && text.startsWith("<li>")) {
      hang = lines.hang(i, " ".repeat("<li>".length()));
    }
    depths.add(hang.depth());
    ProseEvidence.Verdict verdict = lines.judge(i, head);
    if ((verdict == ProseEvidence.Verdict.MARKER && marker == 0)
        || (marker > 0 && !item && isGuessedList(i))) {
      return endOfParagraph(i);
    }
    // A term above its definition must stay one line, and reST reads an item by its second.
    boolean misfit =
        lines.markup().terms() && item && followed && lines.depth(i + 1) != hang.depth();
    return verdict != ProseEvidence.Verdict.PROSE || misfit || isTerm(i, hang)
        ? i + 1
        : add(i, head, hang, false);
  }

  /** Where a list must be indented, the doc tool guesses at one that is not by its line breaks. */
  private boolean isGuessedList(int first) {
    return lines.markup().lists().equals("indented")
        && IntStream.range(first, endOfParagraph(first)).anyMatch(i -> lines.depth(i) > base);
  }

  private boolean startsItem(int depth, boolean apart) {
    return switch (lines.markup().lists()) {
      case "after_blank" -> apart || lists.contains(depth);
      case "indented" -> depth > base;
      default -> true;
    };
  }

  /** Whether the author chose where an item, or a note with a label, goes on. */
  private boolean hangsFreely(int i, boolean item) {
    boolean deeper = lines.depth(i + 1) > lines.depth(i);
    boolean midSentence = !lines.text(i).endsWith(":") && !lines.text(i).endsWith(".");
    return deeper
        && !BLOCK_ELEMENT.matcher(lines.text(i + 1)).lookingAt()
        && midSentence
        && (item
            || (ProseEvidence.startsWithLabel(lines.mask(i).strip())
                && lines.markup().lists().isEmpty()
                && Character.isLowerCase(lines.text(i + 1).charAt(0))));
  }

  private boolean isTerm(int i, Paragraph.Hang hang) {
    return !lines.markup().lists().isEmpty()
        && i + 1 < end
        && !lines.isBlank(i + 1)
        && lines.depth(i + 1) > hang.depth();
  }

  private boolean continues(int i, Paragraph.Hang hang) {
    String text = lines.isBlank(i) ? "" : lines.text(i);
    return !text.isEmpty()
        && lines.depth(i) == hang.depth()
        && lines.hang(i, "").margin().length() == hang.margin().length()
        && ListMarker.length(text) == 0
        && !BLOCK_ELEMENT.matcher(text).lookingAt()
        && lines.judge(i, 0) == ProseEvidence.Verdict.PROSE;
  }

  private int endOfParagraph(int first) {
    int i = first + 1;
    while (i < end && !lines.isBlank(i)) {
      i++;
    }
    return i;
  }

  private int endOfIndented(int first) {
    int i = first + 1;
    while (i < end
        && (lines.isBlank(i)
            || (lines.depth(i) >= lines.depth(first) && lines.depth(first) > base))) {
      i++;
    }
    return i;
  }
}
