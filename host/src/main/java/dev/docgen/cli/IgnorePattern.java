package dev.docgen.cli;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@code .gitignore}, as gitignore(5) defines it. RE2 matches it in linear time,
 * however many stars it has.
 *
 * @param anchored whether it matches the whole path, and not just the last name
 */
record IgnorePattern(Pattern pattern, boolean negated, boolean anchored, boolean foldersOnly) {
  /** Returns null for a comment, a blank line or a malformed pattern, none of which matches. */
  static @Nullable IgnorePattern parse(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == ' ' && !line.startsWith("\\", end - 2)) {
      end--;
    }
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.startsWith("/", end - 1);
    String glob = line.substring(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    if (glob.isEmpty() || line.startsWith("#")) {
      return null;
    }
    try {
      String regex = regex(glob.startsWith("/") ? glob.substring(1) : glob);
      return new IgnorePattern(
          Pattern.compile(regex, Pattern.DOTALL), negated, glob.contains("/"), foldersOnly);
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  boolean matches(String path, String name, boolean isFolder) {
    return (isFolder || !foldersOnly) && pattern.matches(anchored ? path : name);
  }

  private static String regex(String glob) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < glob.length()) {
      switch (glob.charAt(at)) {
        case '*' -> at = stars(glob, at, out);
        case '[' -> at = set(glob, at + 1, out);
        case '?' -> {
          out.append("[^/]");
          at++;
        }
        default -> at = literal(glob, at, out);
      }
    }
    return out.toString();
  }

  private static int stars(String glob, int start, StringBuilder out) {
    int end = start;
    while (glob.startsWith("*", end)) {
      end++;
    }
    boolean crosses = end - start > 1 && (start == 0 || glob.charAt(start - 1) == '/');
    if (crosses && glob.startsWith("/", end)) {
      out.append("(?:.*/)?");
      return end + 1;
    }
    out.append(crosses && end == glob.length() ? ".*" : "[^/]*");
    return end;
  }

  private static int set(String glob, int start, StringBuilder out) {
    boolean inverted = glob.startsWith("!", start) || glob.startsWith("^", start);
    out.append(inverted ? "[^/" : "[");
    int first = inverted ? start + 1 : start;
    int at = first;
    while (at == first || !glob.startsWith("]", at)) {
      int named = glob.startsWith("[:", at) ? glob.indexOf(":]", at) : -1;
      boolean range = at > first && glob.startsWith("-", at) && !glob.startsWith("-]", at);
      if (named > at || range) {
        int end = range ? at + 1 : named + 2;
        out.append(glob, at, end);
        at = end;
      } else if (glob.startsWith("/", at)) {
        // A set never matches a slash, and no name holds a NUL.
        out.append("\\x00");
        at++;
      } else {
        at = literal(glob, at, out);
      }
    }
    out.append(']');
    return at + 1;
  }

  private static int literal(String glob, int start, StringBuilder out) {
    int at = glob.startsWith("\\", start) ? start + 1 : start;
    if (at >= glob.length()) {
      throw new PatternSyntaxException("unfinished pattern", glob);
    }
    int character = glob.codePointAt(at);
    out.append("\\x{").append(Integer.toHexString(character)).append('}');
    return at + Character.charCount(character);
  }
}
