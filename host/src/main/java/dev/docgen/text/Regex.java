package dev.docgen.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pattern from docgen's own data. It is compiled on first use, and an absent one finds nothing.
 */
public final class Regex {
  private final String source;
  private volatile @Nullable Pattern compiled;

  public Regex(String source) {
    this.source = source;
  }

  public boolean isPresent() {
    return !source.isEmpty();
  }

  public Matcher matcher(CharSequence text) {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(isPresent() ? source : "(?!)");
      compiled = pattern;
    }
    return pattern.matcher(text);
  }

  public boolean finds(CharSequence text) {
    return isPresent() && matcher(text).find();
  }

  @Override
  public String toString() {
    return source;
  }
}
