package dev.docgen.language;

import dev.docgen.data.Table;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites valid syntax that a grammar does not know as syntax that it does, and keeps every
 * offset. In each of the descriptor's {@code stand_ins}, the groups of {@code find} give way to
 * {@code put} and spaces.
 */
public final class StandIns {
  /** Comments and one-line strings, which are passed over. It has no groups. */
  private static final String NO_CODE =
      "//[^\\n]*+\\n?|/\\*(?s:.*?)(?:\\*/|\\z)"
          + "|\"(?:[^\"\\\\\\n]++|\\\\.){0,50}+\"|'(?:[^'\\\\\\n]++|\\\\.){0,50}+'";

  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private StandIns() {}

  public static String apply(List<Table> standIns, String text) {
    String result = text;
    for (Table standIn : standIns) {
      Pattern find =
          COMPILED.computeIfAbsent(
              standIn.string("find"), own -> Pattern.compile(NO_CODE + "|" + own));
      result = replace(find.matcher(result), result, standIn.string("put"));
    }
    return result;
  }

  private static String replace(Matcher found, String text, String put) {
    char[] out = text.toCharArray();
    while (found.find()) {
      for (int group = 1; group <= found.groupCount(); group++) {
        for (int at = found.start(group), i = 0; at < found.end(group); at++, i++) {
          out[at] = i < put.length() ? put.charAt(i) : out[at] == '\n' ? '\n' : ' ';
        }
      }
    }
    return new String(out);
  }
}
