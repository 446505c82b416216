package dev.docgen.config;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.docgen.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@code .gitignore}. As in git, it matches bytes, not characters. RE2 does so in
 * linear time, however many stars it has.
 *
 * @param anchored whether it matches the whole path, and not just the last name
 */
public record IgnorePattern(
    Pattern pattern, boolean negated, boolean anchored, boolean foldersOnly) {
  private static final String NOTHING = "\\x00";

  /** Returns null for a comment, a blank line or a malformed pattern, none of which matches. */
  public static @Nullable IgnorePattern parse(String line) {
    int end = 0;
    for (int at = 0; at < line.length(); at++) {
      boolean escape = line.charAt(at) == '\\';
      at += escape ? 1 : 0;
      end = escape || line.charAt(at) != ' ' ? Math.min(at + 1, line.length()) : end;
    }
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.startsWith("/", end - 1);
    String glob = bytes(line.substring(negated ? 1 : 0, foldersOnly ? end - 1 : end));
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

  public boolean matches(String path, String name, boolean isFolder) {
    return (isFolder || !foldersOnly) && pattern.matches(bytes(anchored ? path : name));
  }

  private static String bytes(String text) {
    return new String(Utf8.encode(text), StandardCharsets.ISO_8859_1);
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
        default -> {
          at = literal(glob, at);
          out.append(escaped(glob.charAt(at++)));
        }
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
    out.append(crosses && (end == glob.length() || glob.startsWith("\\/", end)) ? ".*" : "[^/]*");
    return end;
  }

  /** A set never matches a slash, and a range that runs backwards holds its first member alone. */
  private static int set(String glob, int start, StringBuilder out) {
    boolean inverted = glob.startsWith("!", start) || glob.startsWith("^", start);
    BitSet members = new BitSet();
    int first = inverted ? start + 1 : start;
    int at = first;
    for (int previous = -1; at == first || !glob.startsWith("]", at); at++) {
      int bracket = glob.indexOf(']', at);
      if (glob.startsWith("[:", at) && bracket > at + 2 && glob.charAt(bracket - 1) == ':') {
        addClass(glob.substring(at + 2, bracket - 1), members);
        at = bracket;
        previous = -1;
      } else if (previous >= 0 && glob.startsWith("-", at) && !glob.startsWith("-]", at)) {
        at = literal(glob, at + 1);
        members.set(previous, Math.max(previous, glob.charAt(at) + 1));
        previous = -1;
      } else {
        at = literal(glob, at);
        previous = glob.charAt(at);
        members.set(previous);
      }
    }
    members.flip(1, inverted ? 256 : 1);
    members.clear('/');
    out.append('[').append(NOTHING);
    members.stream().forEach(member -> out.append(escaped(member)));
    out.append(']');
    return at + 1;
  }

  private static void addClass(String name, BitSet members) {
    if (!name.matches("[a-z]++") || name.equals("word") || name.equals("ascii")) {
      throw new PatternSyntaxException("unknown class", name);
    }
    Pattern known = Pattern.compile("[[:" + name + ":]]");
    IntStream.range(1, 128).filter(c -> known.matches(Character.toString(c))).forEach(members::set);
  }

  /** Returns the place of the character that is meant here, which may follow a backslash. */
  private static int literal(String glob, int start) {
    int at = glob.startsWith("\\", start) ? start + 1 : start;
    if (at >= glob.length()) {
      throw new PatternSyntaxException("unfinished pattern", glob);
    }
    return at;
  }

  private static String escaped(int character) {
    return "\\x{" + Integer.toHexString(character) + "}";
  }
}
