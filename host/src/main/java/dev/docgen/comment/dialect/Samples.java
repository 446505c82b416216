package dev.docgen.comment.dialect;

import dev.docgen.comment.Line;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks the lines of code samples, in which nothing is a tag. */
public final class Samples {
  private static final Pattern OPEN =
      Pattern.compile(
          "^\\s*(```|~~~)|(<pre\\b)|[@\\\\](code|verbatim|dot|msc)\\b(?<!\\{@code)|(\\{@(?:code|snippet|literal))");

  private Samples() {}

  /** Returns the indexes of the lines that start inside a sample. An unclosed one is none. */
  public static BitSet inside(List<Line> lines) {
    BitSet inside = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      Matcher open = OPEN.matcher(lines.get(i).value());
      int last = i;
      while (last == i && open.find()) {
        last =
            open.group(4) != null
                ? closingBrace(lines, i, open.start())
                : closing(lines, i, open.end(), closer(open));
      }
      inside.set(i + 1, last + 1);
      i = last;
    }
    return inside;
  }

  private static String closer(Matcher open) {
    if (open.group(1) != null) {
      return open.group(1);
    }
    return open.group(2) != null ? "</pre>" : "end" + open.group(3);
  }

  private static int closing(List<Line> lines, int first, int from, String closer) {
    for (int i = first; i < lines.size(); i++) {
      if (lines.get(i).value().indexOf(closer, i == first ? from : 0) >= 0) {
        return i;
      }
    }
    return first;
  }

  private static int closingBrace(List<Line> lines, int first, int from) {
    int depth = 0;
    for (int i = first; i < lines.size(); i++) {
      String text = lines.get(i).value();
      for (int at = i == first ? from : 0; at < text.length(); at++) {
        depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
        if (depth == 0) {
          return i;
        }
      }
    }
    return first;
  }
}
