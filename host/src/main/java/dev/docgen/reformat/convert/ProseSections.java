package dev.docgen.reformat.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/** Finds the sections that a dialect reads as prose, such as reST's rubrics and admonitions. */
final class ProseSections {
  private ProseSections() {}

  /** Adds prose in which a style without headings may still mark sections, as reST does. */
  static void addTitled(ConversionSide side, List<String> lines, List<CommentPart> parts) {
    int from = 0;
    int i = 0;
    while (i < lines.size()) {
      Matcher title = side.titleIn(lines.get(i));
      int end = title == null ? i + 1 : endOfDeeper(lines, i + 1, 0);
      boolean open = lines.get(i).startsWith(".. rubric") || !lines.get(i).startsWith("..");
      // An admonition in the middle of the prose belongs to it.
      if (title == null || (!open && end < lines.size() && side.titleIn(lines.get(end)) == null)) {
        i = end;
        continue;
      }
      String rest = lines.get(i).substring(title.end());
      List<String> body = new ArrayList<>(IndentedText.of(lines.subList(i + 1, end)).lines());
      if (!rest.isBlank()) {
        body.addAll(
            0, end > i + 1 && lines.get(i + 1).isBlank() ? List.of(rest, "") : List.of(rest));
      } else if (body.isEmpty() && Character.isLetter(lines.get(i).charAt(0))) {
        i = end;
        continue;
      } else if (open && (body.isEmpty() || lines.get(i).startsWith(".."))) {
        while (end < lines.size() && side.titleIn(lines.get(end)) == null) {
          end++;
        }
        body = lines.subList(i + 1, end);
      }
      addProse(lines.subList(from, i), true, parts);
      parts.add(
          new CommentPart.Section(
              true,
              title.group(1),
              IndentedText.of(body),
              IndentedText.trim(lines.subList(i, end))));
      from = end;
      i = end;
    }
    addProse(
        lines.subList(from, lines.size()),
        from > 0 || (!lines.isEmpty() && lines.get(0).isBlank()),
        parts);
  }

  static void addProse(List<String> lines, boolean apart, List<CommentPart> parts) {
    if (!IndentedText.trim(lines).isEmpty()) {
      parts.add(
          new CommentPart.Prose(
              apart, new IndentedText(List.copyOf(IndentedText.trim(lines)), 0, true)));
    }
  }

  static int endOfDeeper(List<String> lines, int from, int depth) {
    int end = from;
    while (end < lines.size()
        && (lines.get(end).isBlank() || IndentedText.depth(lines.get(end)) > depth)) {
      end++;
    }
    return end;
  }
}
