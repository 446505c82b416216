package dev.docgen.language;

import dev.docgen.text.Regex;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;

/**
 * Rewrites valid syntax that a grammar does not know as syntax that it does, and keeps every
 * offset. They apply only after a parse with an error. In each of the descriptor's {@code
 * stand_ins}, the one group of {@code find} gives way to {@code put} and spaces. The patterns see
 * C-style comments, and what one-line strings hold, as form feeds.
 */
public final class StandIns {
  /** One rewriting, with an {@code example} of the syntax. */
  public record StandIn(String example, Regex find, String put) {}

  private StandIns() {}

  public static String apply(List<StandIn> standIns, String text) {
    if (standIns.isEmpty()) {
      return text;
    }
    char[] code = codeOf(text);
    char[] out = text.toCharArray();
    for (StandIn standIn : standIns) {
      String put = standIn.put;
      Matcher found = standIn.find.matcher(new String(code));
      while (found.find()) {
        for (int at = found.start(1), i = 0; at < found.end(1); at++, i++) {
          out[at] = i < put.length() ? put.charAt(i) : out[at] == '\n' ? '\n' : ' ';
          code[at] = out[at];
        }
      }
    }
    return new String(out);
  }

  private static char[] codeOf(String text) {
    char[] code = text.toCharArray();
    int at = 0;
    while (at < code.length) {
      char c = code[at];
      int end = at + 1;
      if (c == '/' && (text.startsWith("/", end) || text.startsWith("*", end))) {
        boolean line = code[end] == '/';
        int closer = text.indexOf(line ? "\n" : "*/", at + 2);
        end = closer < 0 ? code.length : line ? closer : closer + 2;
        Arrays.fill(code, at, end, '\f');
      } else if (c == '"' || c == '\'') {
        while (end < code.length && code[end] != c && code[end] != '\n') {
          end += code[end] == '\\' ? 2 : 1;
        }
        end = Math.min(end, code.length);
        Arrays.fill(code, at + 1, end, '\f');
        end++;
      }
      at = end;
    }
    return code;
  }
}
