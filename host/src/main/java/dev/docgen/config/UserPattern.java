package dev.docgen.config;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.docgen.text.Refusal;

/** A regular expression from the user's options. RE2 matches in linear time, whatever it is. */
public final class UserPattern {
  /** RE2 writes counted repeats out, so nested ones multiply the size of its program. */
  private static final long LARGEST_PROGRAM = 5_000;

  private static final int LONGEST_TEXT = 20_000;
  private static final Pattern COUNT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9}),?}");

  private final Pattern pattern;

  private UserPattern(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Compiles a pattern; {@code option} names it in a refusal. */
  public static UserPattern compile(String regex, String option) {
    long size = regex.length();
    for (Matcher count = COUNT.matcher(regex); size <= LARGEST_PROGRAM && count.find(); ) {
      size *= Math.max(1, Long.parseLong(count.group(1)));
    }
    if (size > LARGEST_PROGRAM) {
      throw new Refusal(option + ": the pattern repeats too much; use + or * for large counts");
    }
    try {
      return new UserPattern(Pattern.compile(regex, Pattern.MULTILINE));
    } catch (PatternSyntaxException e) {
      throw new Refusal(
          option + ": expected a pattern in RE2's syntax; " + e.getDescription() + " in " + regex,
          e);
    }
  }

  /** Counts the lines with a match, up to {@code most}. Only the start of a long text is read. */
  public int count(String text, int most) {
    int count = 0;
    // One search may read all that it is given, so many searches of the whole would be quadratic.
    for (String line : text.substring(0, Math.min(text.length(), LONGEST_TEXT)).split("\n", -1)) {
      count += count < most && pattern.matcher(line).find() ? 1 : 0;
    }
    return count;
  }
}
