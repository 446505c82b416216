package dev.docgen.reformat;

import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the lines whose layout is their meaning: code, tables, headings, links, drawings. */
final class Verbatim {
  /** A line that stands for itself. */
  private static final Pattern SINGLE =
      Pattern.compile(
          String.join(
              "|",
              "^(?:#{1,6}|={1,6}) ", // a heading
              "^[|>}$%]|^\\+[-=]|^//|^#[a-z]+ [<\"A-Z_]", // a table row, a quotation, a prompt,
              // code
              "^\\[[^\\]]{1,200}]:", // a link's definition
              "^<?\\w{2,10}://\\S++$", // a URL
              "^(?:</?\\w[^<>]{0,200}+>\\s?){1,9}$|^<h[1-6]", // elements without text
              "^\\P{L}{3}\\P{L}*+$", // a rule or a drawing
              "[^\\s.:](?: {3}|\\t)|[.:](?: {4}|\\t)|[─-╿]", // columns
              "\\{$|\\);$|^\\S{1,60}+ (?:\\S{1,60}+ )?= .{0,200};$", // a statement
              "^\\S{1,60}+ :(?: |$)", // a term with its type
              "\\\\$", // an escaped line break
              "^(?:Copyright|SPDX-|\\([cC]\\) \\d|©)"));

  /** A line that starts what runs to the next blank line: a doctest or a table. */
  private static final Pattern RUN =
      Pattern.compile(">>>|iex(?:\\(\\d+\\))?>|\\+[-=]{2}|[-=]{2,}+ +[-=]{2}");

  private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*--)[-|: ]++");
  private static final Pattern UNDERLINE = Pattern.compile("[-=~^*#\"+]{3,}+");
  private static final Pattern INLINE_CODE =
      Pattern.compile("\\S.{0,200}\\{@(?:code|literal)[^{}]{0,80}$");

  /** What opens lines that are no prose, and what closes them, beyond the samples of dialects. */
  private static final List<List<String>> PAIRS =
      List.of(
          List.of("<table", "</table>"),
          List.of("<code", "</code>"),
          List.of("<![CDATA[", "]]>"),
          List.of("<!--", "-->"),
          List.of("{{{", "}}}"),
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

  private Verbatim(List<Line> lines) {
    this.lines = lines;
    this.texts = lines.stream().map(line -> line.value().strip()).toList();
  }

  /** Returns the indexes of the lines that are kept as they are. */
  static BitSet in(List<Line> lines) {
    Verbatim verbatim = new Verbatim(lines);
    verbatim.markSamples();
    PAIRS.forEach(pair -> verbatim.markBetween(pair.get(0), pair.get(1)));
    for (int i = 0; i < lines.size(); ) {
      i = verbatim.markFrom(i);
    }
    return verbatim.found;
  }

  /** Whether a line is kept for its own text, whatever is around it. */
  static boolean isLayout(String text) {
    return SINGLE.matcher(text).find();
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
    int end = i + 1;
    if (text.isEmpty() || found.get(i)) {
      return end;
    }
    if (text.startsWith("```") || text.startsWith("~~~")) {
      // A fence that is never closed runs to the end.
      end = UNDERLINE.matcher(text).matches() || text.indexOf("```", 3) > 0 ? end : texts.size();
      found.set(i, end);
    } else if (text.startsWith(".. ") || text.equals("..")) {
      end = endOfDeeper(i, lines.get(i).depth());
      found.set(i, end);
    } else if (RUN.matcher(text).lookingAt() || isAbove(i, TABLE_RULE)) {
      while (end < texts.size() && !texts.get(end).isEmpty() && !isTag(end)) {
        end++;
      }
      found.set(i, end);
    } else if (text.endsWith("::")) {
      end = endOfDeeper(i, lines.get(i).depth());
      found.set(i + 1, end);
    } else if (isLayout(text.substring(Markup.marker(text))) || isAbove(i, UNDERLINE)) {
      found.set(i);
    }
    return end;
  }

  private boolean isTag(int i) {
    return texts.get(i).startsWith("@") || texts.get(i).startsWith(":param");
  }

  private boolean isAbove(int i, Pattern next) {
    return i + 1 < texts.size() && next.matcher(texts.get(i + 1)).matches();
  }

  private int endOfDeeper(int first, int depth) {
    int end = first + 1;
    while (end < lines.size() && (lines.get(end).isBlank() || lines.get(end).depth() > depth)) {
      end++;
    }
    return end;
  }
}
