package dev.docgen.reformat.layout;

import dev.docgen.reformat.Ruler;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides whether the break between two lines of a paragraph is an accident, or was meant. */
final class LineJoints {
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!\\b(?:e\\.g|i\\.e|vs|cf))[.!?。][)\"'’”]?+(?: |$)");
  private static final Pattern MEANT_END =
      Pattern.compile("(?::|\\S  |(?i:<br ?/?>|</(?:p|li|para|h\\d)>))$");

  /** A word that cannot end a sentence. */
  private static final Pattern OPEN_END =
      Pattern.compile(
          "(?:[,;]|\\b(?:an?|the|of|to|in|on|by|for|from|with|and|or|as|at|is|are|be|if|that|when|than|into))$");

  private static final Pattern ITEM =
      Pattern.compile("\\S++ +(?:--?|[-=]>) |(?:\\p{Lu}\\S*+ )?[^\\s:]++:[*_]*+(?: |$)");
  private static final int WORDS_OF_A_CLAUSE = 4;

  private final ScannedLines lines;
  private final Paragraph paragraph;

  LineJoints(ScannedLines lines, Paragraph paragraph) {
    this.lines = lines;
    this.paragraph = paragraph;
  }

  /** Whether line {@code i} goes on with a sentence that the line above has begun. */
  boolean continuesSentence(int i) {
    String above = lines.mask(i - 1).strip();
    if (isMeant(i) || endsSentence(above)) {
      return false;
    }
    if (OPEN_END.matcher(above).find()) {
      return true;
    }
    // A word or two that lead nowhere may well instruct a tool.
    int words = 0;
    for (int row = i;
        row < paragraph.to() && !Character.isUpperCase(lines.text(row).codePointAt(0));
        row++) {
      words += lines.text(row).split(" ", -1).length;
      if (words >= WORDS_OF_A_CLAUSE
          || SENTENCE_END.matcher(lines.mask(row)).find()
          || paragraph.hang().depth() > lines.depth(paragraph.from())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a refill may join line {@code i} to the one above, which ends at a column. */
  boolean isRefilled(int i, int aboveEnd, int width) {
    if (continuesSentence(i)) {
      return true;
    }
    boolean summary =
        paragraph.from() == 0
            && IntStream.range(0, i - 1)
                .noneMatch(row -> SENTENCE_END.matcher(lines.mask(row)).find())
            && SENTENCE_END.matcher(lines.mask(i - 1).strip()).results().count() == 1
            && endsSentence(lines.mask(i - 1).strip());
    boolean standsAlone = i == paragraph.from() + 1 && aboveEnd < width / 2;
    return !isMeant(i)
        && !summary
        && !standsAlone
        && Character.isUpperCase(lines.text(i).codePointAt(0))
        && (ProseEvidence.hasPhrase(lines.mask(i)) || endsSentence(lines.mask(i).strip()));
  }

  private boolean isMeant(int i) {
    String above = lines.all().get(i - 1).value();
    String text = lines.mask(i).strip();
    // Between wide characters a line break is no space, and joining would add one.
    return MEANT_END.matcher(above.substring(Math.max(0, above.length() - 10))).find()
        || ITEM.matcher(text).lookingAt()
        || !ProseEvidence.canEndLine(above.substring(above.lastIndexOf(' ') + 1))
        || (Ruler.isWide(lines.text(i).codePointAt(0))
            && Ruler.isWide(above.codePointBefore(above.length())));
  }

  private static boolean endsSentence(String text) {
    return SENTENCE_END.matcher(text).results().anyMatch(end -> end.end() == text.length());
  }
}
