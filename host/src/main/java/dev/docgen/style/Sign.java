package dev.docgen.style;

import dev.docgen.text.Indent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A built-in style's {@code detect} pattern, which is run over whole files. */
final class Sign {
  private static final Map<String, Sign> KNOWN = new ConcurrentHashMap<>();
  private static final int ASCII = 128;
  private static final byte UNKNOWN = 0;
  private static final byte POSSIBLE = 1;
  private static final byte IMPOSSIBLE = 2;

  private final Pattern pattern;

  /** By a line's first two characters after its indentation, whether it can start a match. */
  private final byte[] starts = new byte[ASCII * ASCII];

  private Sign(String regex) {
    this.pattern = Pattern.compile(regex, Pattern.MULTILINE);
  }

  static Sign of(String regex) {
    return KNOWN.computeIfAbsent(regex, Sign::new);
  }

  /** Counts the matches, up to {@code most}. */
  int count(String text, int most) {
    Matcher found = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    // Trying each line's start is many times quicker than trying each character.
    boolean anchored = pattern.pattern().startsWith("^[ \\t]*");
    int count = 0;
    for (int at = 0;
        count < most && (anchored ? findsAtALine(found, text, at) : found.find());
        at = Math.max(at + 1, found.end())) {
      count++;
    }
    return count;
  }

  private boolean findsAtALine(Matcher sign, String text, int from) {
    for (int at = from; at >= 0 && at < text.length(); at = nextLine(text, at)) {
      if (mayStart(text, Indent.end(text, at)) && sign.region(at, text.length()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** A match that fails without reading past two characters fails whatever follows them. */
  private boolean mayStart(String text, int at) {
    if (at + 2 > text.length() || text.charAt(at) >= ASCII || text.charAt(at + 1) >= ASCII) {
      return true;
    }
    int index = text.charAt(at) * ASCII + text.charAt(at + 1);
    if (starts[index] == UNKNOWN) {
      Matcher start = pattern.matcher(text.substring(at, at + 2));
      starts[index] = start.lookingAt() || start.hitEnd() ? POSSIBLE : IMPOSSIBLE;
    }
    return starts[index] == POSSIBLE;
  }

  private static int nextLine(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? -1 : end + 1;
  }
}
