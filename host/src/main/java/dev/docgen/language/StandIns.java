package dev.docgen.language;

import dev.docgen.data.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites valid syntax that a grammar does not know as syntax that it does, and keeps every
 * offset. In each of the descriptor's {@code stand_ins}, the one group of {@code find} gives way to
 * {@code put} and spaces. The patterns see C-style comments, and what one-line strings hold, as
 * form feeds.
 */
public final class StandIns {
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private StandIns() {}

  public static String apply(List<Table> standIns, String text) {
    if (standIns.isEmpty()) {
      return text;
    }
    char[] code = codeOf(text);
    char[] out = text.toCharArray();
    for (Table standIn : standIns) {
      String put = standIn.string("put");
      Matcher found =
          COMPILED
              .computeIfAbsent(standIn.string("find"), Pattern::compile)
              .matcher(new String(code));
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
