package dev.docgen.reformat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the start or the end of a line means in Markdown, reST, HTML or a tag language. */
final class Markup {
  private static final String BLOCK_ELEMENTS =
      "(?i:p|ul|ol|li|dl|dt|dd|h[1-6]|hr|br|div|pre|blockquote|table|para|list|item|listheader|term"
          + "|description|summary|remarks|example|returns|value|param|typeparam|exception|seealso)";

  private static final Pattern MARKER =
      Pattern.compile(
          "(?:[-*+•]|-#|#\\.|\\d{1,3}[.)]|[a-z]\\)|\\((?:\\d{1,3}|[a-z]|[ivx]{1,4})\\)|[@\\\\](?:li|arg))[ \\t]+(?=\\S)");
  private static final Pattern ELEMENT = Pattern.compile("</?" + BLOCK_ELEMENTS + "[\\s/>]");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:[^\\s:]{1,40}+|[A-Z]\\w{1,15} \\w{1,15}):\\*{0,2}(?:\\s|$)|\\S{1,40}+ +(?:--?|[-=]>|=) ");
  private static final Pattern COMMAND =
      Pattern.compile(
          "[@\\\\](?!(?:[abcenp]|em|ref|link|f)\\b)[A-Za-z{}!]|:[A-Za-z][^:`]{0,80}:(?!`)|\\[[^\\]]{1,80}]:");
  private static final Pattern SYMBOL =
      Pattern.compile(
          "[@\\\\#>|/}]|[-*+=~_.:^]++(?:\\s|$)|```|~~~|\\d+[.)]$|\\S{1,40}+ :(?:\\s|$)");
  private static final Pattern BREAK =
      Pattern.compile(
          "(?:[:\\\\]|\\S  |[@\\\\]n|\\\\cr|<br ?/?>|</" + BLOCK_ELEMENTS + ">|<(?i:p|ul|ol)>)$");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!\\b(?:e\\.g|i\\.e|vs|cf))[.!?](?:\\s|$)");

  /** The patterns for a line's end need no more of it than this. */
  private static final int LONGEST_ENDING = 20;

  private Markup() {}

  /** Returns the length of the list marker that {@code text} starts with, spaces included, or 0. */
  static int marker(String text) {
    Matcher marker = MARKER.matcher(text);
    return marker.lookingAt() ? marker.end() : 0;
  }

  static boolean startsElement(String text) {
    return ELEMENT.matcher(text).lookingAt();
  }

  /** Whether {@code text} starts like "Note: ..." or "name - ...". */
  static boolean startsLabel(String text) {
    return LABEL.matcher(text).lookingAt();
  }

  /** Whether a line with this text must not be joined to the one above. */
  static boolean startsBlock(String text) {
    return marker(text) > 0
        || startsElement(text)
        || startsLabel(text)
        || COMMAND.matcher(text).lookingAt();
  }

  /** Whether {@code text} would mean something else if a line began with it. */
  static boolean cannotStartLine(String text) {
    return startsBlock(text) || SYMBOL.matcher(text).lookingAt();
  }

  /** Whether the line break after {@code line} is meant. */
  static boolean endsInBreak(String line) {
    return BREAK.matcher(line.substring(Math.max(0, line.length() - LONGEST_ENDING))).find();
  }

  /** Returns the offset after the first sentence of {@code text}, or -1. */
  static int sentenceEnd(String text) {
    Matcher end = SENTENCE_END.matcher(text);
    return end.find() ? end.start() + 1 : -1;
  }
}
