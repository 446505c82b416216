package dev.docgen.reformat.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks that start the items of lists. */
public final class ListMarker {
  private static final String COMMON = "[-*+•]|\\d{1,3}[.)]";
  private static final Pattern ANY =
      Pattern.compile(
          "(?:"
              + COMMON
              + "|-#|#\\.|[A-Za-z][.)]|\\((?:\\d{1,3}|[a-z]|[ivx]{1,4})\\)|[@\\\\](?:li|arg))[ \\t]++(?=\\S)");
  private static final Pattern IN_EVERY_MARKUP = Pattern.compile("(?:" + COMMON + "|-#) ");

  private ListMarker() {}

  /** Returns the length of the marker that {@code text} starts with, spaces included, or 0. */
  public static int length(String text) {
    Matcher marker = ANY.matcher(text);
    return marker.lookingAt() ? marker.end() : 0;
  }

  /** Whether a text starts with a marker that makes an indented line an item, and no code. */
  static boolean isCommon(String text) {
    return IN_EVERY_MARKUP.matcher(text).lookingAt();
  }
}
