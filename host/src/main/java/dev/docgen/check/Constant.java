package dev.docgen.check;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A literal, in code or in a comment.
 *
 * @param value in one spelling, so that {@code 1e3} equals {@code 1_000}
 */
public record Constant(Sort sort, String value, String written) {
  /** The sorts of literal that all languages have. */
  public enum Sort {
    NUMBER,
    TEXT,
    TRUTH,
    NULL
  }

  private static final String DECIMAL =
      "[-+]?(?:(?:0|[1-9][\\d_]{0,30}+)(?:\\.(?:\\d{1,30}+|(?=[eE])))?|\\.\\d{1,30}+)(?:[eE][-+]?\\d{1,2}+)?";

  /** Matches a literal, and has no group. */
  public static final String PATTERN =
      "(?:"
          + DECIMAL
          + "|\"[^\"`\\\\\\n]*+\"|'[^'`\\\\\\n]*+'|(?i:true|false|none|null|nil|undefined))";

  private static final Pattern LITERAL = Pattern.compile(PATTERN);
  private static final Pattern SUFFIX = Pattern.compile("(?<=\\d)(?:\\.|[fFdDlL])$");

  /** Values that often mean "choose for me". */
  private static final Set<String> SENTINELS =
      Set.of("", "-1", "auto", "default", "deprecated", "warn");

  /** Returns null for anything but one literal. */
  public static @Nullable Constant parse(String written) {
    String text = SUFFIX.matcher(written).replaceFirst("");
    if (!LITERAL.matcher(text).matches()) {
      return null;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (text.startsWith("\"") || text.startsWith("'")) {
      return new Constant(Sort.TEXT, lower.substring(1, lower.length() - 1), written);
    }
    if (Character.isLetter(text.charAt(0))) {
      return new Constant(lower.matches("true|false") ? Sort.TRUTH : Sort.NULL, lower, written);
    }
    return new Constant(
        Sort.NUMBER,
        new BigDecimal(text.replace("_", "")).stripTrailingZeros().toPlainString(),
        written);
  }

  /**
   * Whether this, in a comment, cannot be another way to put a value: as 1 is for true, or 5 for
   * "5s".
   */
  public boolean isComparableTo(Constant actual) {
    if (sort == actual.sort || sort == Sort.NULL) {
      return true;
    }
    return sort != Sort.TEXT
        && actual.sort != Sort.TEXT
        && !value.matches("[01]")
        && !actual.value.matches("[01]");
  }

  /** Whether it may stand for a value that the code chooses later. */
  public boolean isSentinel() {
    return sort == Sort.NULL || SENTINELS.contains(value);
  }
}
