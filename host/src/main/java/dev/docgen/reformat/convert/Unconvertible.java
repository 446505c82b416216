package dev.docgen.reformat.convert;

import java.util.Arrays;

/** Ends the conversion of one comment. The message names the cause and the fix. */
final class Unconvertible extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 30;

  /** Each {@code %s} of the reason takes one of the texts, cut to its start. */
  Unconvertible(String reason, String... texts) {
    super(
        reason.formatted(Arrays.stream(texts).map(Unconvertible::start).toArray()),
        null,
        false,
        false);
  }

  private static String start(String text) {
    String line = text.strip().lines().findFirst().orElse("");
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
  }
}
