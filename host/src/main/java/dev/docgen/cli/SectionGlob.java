package dev.docgen.cli;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the name of an {@code .editorconfig} section into a pattern. The libraries for that format
 * use backtracking, which a name with many stars keeps busy for years; RE2 takes linear time.
 */
final class SectionGlob {
  private static final int LONGEST = 1024;
  private static final int WIDEST_RANGE = 100;
  private static final Pattern RANGE = Pattern.compile("\\{([+-]?\\d{1,9})\\.\\.([+-]?\\d{1,9})}");

  private SectionGlob() {}

  /** The pattern matches a path that starts at the file's folder, with no slash in front. */
  static Pattern compile(String glob) {
    if (glob.length() > LONGEST) {
      throw new Refusal("a [section] is longer than " + LONGEST + " characters");
    }
    String regex = regex(glob.startsWith("/") ? glob.substring(1) : glob);
    try {
      return Pattern.compile(glob.contains("/") ? regex : "(?:.*/)?" + regex, Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new Refusal("the section [" + glob + "] is malformed", e);
    }
  }

  private static String regex(String glob) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      int close = c == '[' ? glob.indexOf(']', at + 2) : c == '{' ? find(glob, at + 1, '}') : -1;
      if (glob.startsWith("**/", at) && (at == 0 || glob.charAt(at - 1) == '/')) {
        out.append("(?:.*/)?");
        at += 2;
      } else if (c == '*' || c == '?') {
        out.append(glob.startsWith("**", at) ? ".*" : c == '*' ? "[^/]*" : "[^/]");
      } else if (close > 0 && !(c == '[' && glob.substring(at, close).contains("/"))) {
        String inside = glob.substring(at + 1, close);
        out.append(c == '[' ? "[" + inside.replaceFirst("^!", "^") + "]" : choice(inside));
        at = close;
      } else {
        at += c == '\\' && at + 1 < glob.length() ? 1 : 0;
        out.append(Pattern.quote(glob.substring(at, at + 1)));
      }
    }
    return out.toString();
  }

  private static String choice(String inside) {
    com.google.re2j.Matcher range = RANGE.matcher("{" + inside + "}");
    List<String> choices = new ArrayList<>();
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = Integer.parseInt(range.group(2));
      if (last - first > WIDEST_RANGE) {
        throw new Refusal("the range {" + inside + "} has more than " + WIDEST_RANGE + " numbers");
      }
      IntStream.rangeClosed(first, last).forEach(number -> choices.add(String.valueOf(number)));
      return "(?:" + String.join("|", choices) + ")";
    }
    int start = 0;
    for (int comma = find(inside, 0, ','); comma >= 0; comma = find(inside, start, ',')) {
      choices.add(regex(inside.substring(start, comma)));
      start = comma + 1;
    }
    choices.add(regex(inside.substring(start)));
    return start == 0 ? "\\{" + choices.get(0) + "\\}" : "(?:" + String.join("|", choices) + ")";
  }

  /** Finds a character that is neither escaped nor in braces. */
  private static int find(String glob, int from, char wanted) {
    int depth = 0;
    for (int at = from; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (c == wanted && depth == 0) {
        return at;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      at += c == '\\' ? 1 : 0;
    }
    return -1;
  }
}
