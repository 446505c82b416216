package dev.docgen.reformat.convert;

import dev.docgen.comment.Entry;
import dev.docgen.reformat.layout.ListMarker;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The text of an entry or a section, without the indentation that its style gave it.
 *
 * @param hang that indentation, or {@link #UNDER} if it lined up with the text's start
 * @param below whether the text started on a line of its own
 */
record IndentedText(List<String> lines, int hang, boolean below) {
  static final int UNDER = -1;

  /** After a colon or a blank line, indentation beyond this belongs to the text. */
  private static final int STEP = 4;

  static IndentedText of(List<String> lines) {
    List<String> trimmed = trim(lines);
    return new IndentedText(dedent(trimmed, leastDepth(trimmed)), 0, true);
  }

  /** How a style indents the later lines of an entry. */
  enum Hanging {
    /** Not by any rule. */
    FREE,
    /** By one step, which the doc tool takes off. */
    STEPPED,
    /** By any depth, all of which the doc tool takes off. */
    DEDENTED
  }

  /** Reads an entry's description. */
  static IndentedText of(Entry entry, Hanging hanging) {
    Source text = new Source(entry.text().value());
    int start = text.skipSpace(entry.description().start());
    int end = text.skipSpaceBack(entry.description().end());
    if (start >= end) {
      return of(List.of());
    }
    int depth = entry.lines().get(0).depth();
    int lineStart = text.lineAt(start).start();
    if (text.startsLine(start) && lineStart > 0) {
      List<String> lines = text.text(new Span(lineStart, end)).lines().toList();
      return new IndentedText(
          dedent(lines, leastDepth(lines)), Math.max(0, leastDepth(lines) - depth), true);
    }
    List<String> all = text.text(new Span(start, end)).lines().toList();
    List<String> later = all.subList(1, all.size());
    int least = leastDepth(later);
    boolean deliberate =
        !later.isEmpty()
            && (later.get(0).isBlank()
                || all.get(0).endsWith(":")
                || (entry.tag().length() == 0 && ListMarker.length(later.get(0).strip()) > 0));
    if (deliberate && hanging != Hanging.DEDENTED) {
      least =
          Math.min(
              least, depth + (hanging == Hanging.STEPPED && !text.startsLine(start) ? STEP : 0));
    }
    List<String> lines = new ArrayList<>(dedent(later, least));
    if (hanging == Hanging.DEDENTED
        && all.get(0).endsWith("::")
        && depth(trim(lines).stream().findFirst().orElse("")) == 0) {
      lines = new ArrayList<>(indent(lines, " ".repeat(STEP)));
    }
    // A dash after the name leads to the text, unless it starts a list.
    boolean listed =
        text.text().startsWith(": - ", start - 4)
            && lines.stream().anyMatch(line -> line.startsWith("- "));
    lines.add(0, (listed ? "- " : "") + all.get(0));
    boolean under = !later.isEmpty() && Math.abs(least - (start - lineStart)) <= 1;
    return new IndentedText(lines, under ? UNDER : Math.max(0, least - depth), false);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  String text() {
    return String.join("\n", lines);
  }

  IndentedText with(String text) {
    return new IndentedText(trim(text.lines().toList()), hang, below);
  }

  /** Whether the text is a list, a term or a sample, which cannot start after an entry's name. */
  boolean needsOwnLine() {
    String first = isEmpty() ? "" : lines.get(0);
    return ListMarker.length(first) > 0
        || Stream.of(" ", "\t", ".. ", ">>>", "```", "+-", "==", "|").anyMatch(first::startsWith)
        || first.endsWith("::")
        || trim(lines.subList(Math.min(1, lines.size()), lines.size())).stream()
            .limit(1)
            .anyMatch(line -> depth(line) > 0);
  }

  static List<String> indent(List<String> lines, String indent) {
    return lines.stream().map(line -> line.isBlank() ? "" : indent + line).toList();
  }

  static List<String> trim(List<String> lines) {
    int from = 0;
    int to = lines.size();
    while (from < to && lines.get(from).isBlank()) {
      from++;
    }
    while (to > from && lines.get(to - 1).isBlank()) {
      to--;
    }
    return lines.subList(from, to);
  }

  static int depth(String line) {
    return Indent.width(Indent.of(line));
  }

  private static int leastDepth(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank())
        .mapToInt(IndentedText::depth)
        .min()
        .orElse(0);
  }

  private static List<String> dedent(List<String> lines, int columns) {
    List<String> result = new ArrayList<>();
    for (String line : lines) {
      int cut = 0;
      for (int column = 0; column < columns && cut < line.length(); cut++) {
        column += line.charAt(cut) == '\t' ? STEP - column % STEP : 1;
      }
      result.add(line.substring(cut));
    }
    return result;
  }
}
