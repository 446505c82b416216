package dev.docgen.reformat.layout;

import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the lines that may read like prose and are none, because of a line before or after them:
 * code samples, tables, directives and titles.
 */
public final class OpaqueRegions {
  /** A line that starts what runs to the next blank line: a doctest or a table. */
  private static final Pattern RUN =
      Pattern.compile(">>>|\\w++(?:\\(\\d+\\))?> |\\+[-=]{2}|[-=]{2,}+ +[-=]{2}");

  private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*--)[-|: ]++");
  private static final Pattern UNDERLINE = Pattern.compile("([-=~^*#\"+'`])\\1++");
  private static final Pattern INLINE_CODE =
      Pattern.compile(
          "\\S.{0,200}\\{@(?:code|literal)[^{}]{0,120}$|^\\{@(?:code|literal) [^{}]{1,120}$");

  /** A command that a later one, named as it is after an "end", closes. */
  private static final Pattern COMMAND = Pattern.compile("[@\\\\]end([a-z]++)");

  /** What opens lines that are no prose, and what closes them, beyond the samples of dialects. */
  private static final List<List<String>> PAIRS =
      List.of(
          List.of("<table", "</table>"),
          List.of("<code", "</code>"),
          List.of("<PRE", "</PRE>"),
          List.of("<script", "</script>"),
          List.of("<style", "</style>"),
          List.of("<![CDATA[", "]]>"),
          List.of("<!--", "-->"),
          List.of("$$", "$$"),
          List.of("\\f[", "\\f]"),
          List.of("@f[", "@f]"),
          List.of("\\f{", "\\f}"),
          List.of("@f{", "@f}"),
          List.of("\\begin{", "\\end{"),
          List.of("startuml", "enduml"));

  private final List<Line> lines;
  private final List<String> texts;
  private final BitSet found = new BitSet();

  private OpaqueRegions(List<Line> lines) {
    this.lines = lines;
    this.texts = lines.stream().map(line -> line.value().strip()).toList();
  }

  /** Returns the indexes of such lines. */
  public static BitSet in(List<Line> lines) {
    OpaqueRegions regions = new OpaqueRegions(lines);
    regions.markSamples();
    PAIRS.forEach(pair -> regions.markBetween(pair.get(0), pair.get(1)));
    regions.markCommands();
    for (int i = 0; i < lines.size(); ) {
      i = regions.markFrom(i);
    }
    return regions.found;
  }

  private void markSamples() {
    BitSet inside = Samples.inside(lines);
    for (int i = inside.nextSetBit(1); i > 0; i = inside.nextSetBit(inside.nextClearBit(i))) {
      String opener = texts.get(i - 1);
      boolean brokenSpan =
          !inside.get(i + 1) && !opener.contains("<pre") && INLINE_CODE.matcher(opener).find();
      if (!brokenSpan) {
        found.set(i - 1, inside.nextClearBit(i));
      }
    }
  }

  private void markCommands() {
    COMMAND
        .matcher(String.join("\n", texts))
        .results()
        .map(MatchResult::group)
        .distinct()
        .limit(PAIRS.size())
        .forEach(closer -> markBetween(closer.replaceFirst("end", ""), closer));
  }

  private void markBetween(String open, String close) {
    int first = -1;
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      if (first >= 0 && text.contains(close)) {
        found.set(first, i + 1);
        first = -1;
      } else if (first < 0 && !found.get(i)) {
        int at = open.equals(close) ? text.indexOf(open) : text.lastIndexOf(open);
        first = at >= 0 && text.indexOf(close, at + open.length()) < 0 ? i : -1;
      }
    }
  }

  /** Marks what starts at a line, and returns the next line to look at. */
  private int markFrom(int i) {
    String text = texts.get(i);
    String item = text.substring(ListMarker.length(text));
    int end = i + 1;
    if (text.isEmpty() || found.get(i)) {
      return end;
    }
    if (i > 0 && texts.get(i - 1).endsWith("\\")) {
      // A backslash may have joined this line to the one above.
      found.set(i);
    } else if (isAbove(i, UNDERLINE)
        || (UNDERLINE.matcher(text).matches() && !text.startsWith("`"))) {
      found.set(i);
    } else if ((item.startsWith("```") || item.startsWith("~~~")) && item.indexOf("```", 3) < 0) {
      // A fence that is not closed runs to the end.
      while (end < texts.size() && !texts.get(end).startsWith(item.substring(0, 3))) {
        end++;
      }
      end = Math.min(end + 1, texts.size());
      found.set(i, end);
    } else if (item.startsWith(".. ") || text.equals("..")) {
      end = endOfDeeper(i);
      found.set(i, end);
    } else if (RUN.matcher(text).lookingAt() || isAbove(i, TABLE_RULE)) {
      while (end < texts.size() && !texts.get(end).isEmpty() && !isTag(end)) {
        end++;
      }
      found.set(i, end);
    } else if (text.endsWith("::")) {
      end = endOfDeeper(i);
      found.set(i + 1, end);
    } else if (text.endsWith("{") && !text.endsWith("@{") && !text.endsWith("\\{")) {
      end = endOfBraces(i);
      found.set(i, end);
    }
    return end;
  }

  private boolean isTag(int i) {
    return texts.get(i).startsWith("@") || texts.get(i).startsWith(":param");
  }

  private boolean isAbove(int i, Pattern next) {
    return i + 1 < texts.size() && !found.get(i + 1) && next.matcher(texts.get(i + 1)).matches();
  }

  private int endOfDeeper(int first) {
    int end = first + 1;
    while (end < lines.size()
        && (lines.get(end).isBlank() || lines.get(end).depth() > lines.get(first).depth())) {
      end++;
    }
    return end;
  }

  /** A brace that never closes runs to the end, too. */
  private int endOfBraces(int first) {
    int depth = 1;
    int end = first + 1;
    while (end < texts.size() && depth > 0) {
      for (char c : texts.get(end++).toCharArray()) {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    }
    return end;
  }
}
