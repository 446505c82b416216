package dev.docgen.comment.dialect;

import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks the lines of code samples, in which nothing is a tag. */
public final class Samples {
  private static final Pattern OPEN =
      Pattern.compile(
          "^\\s*+(?<fence>```|~~~)|(?<braces>\\{\\{\\{)|(?<html><pre\\b)|[@\\\\](?<command>code|verbatim|dot|msc|parblock)\\b(?<!\\{@code)|\\{@(?:code|snippet|literal)");
  private static final Pattern SUBSTITUTION =
      Pattern.compile("\\s*+(%\\(\\w++\\)s|%s|\\$?\\{\\w*+}|\\$\\w++)\\s*+");

  private final List<Line> lines;

  /** The closers that no later line has. Seeking each again would take quadratic time. */
  private final Set<String> absent = new HashSet<>();

  private Samples(List<Line> lines) {
    this.lines = lines;
  }

  /** Returns the indexes of the lines that start inside a sample. An unclosed one is none. */
  public static BitSet inside(List<Line> lines) {
    Samples samples = new Samples(lines);
    BitSet inside = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      int last = samples.lastLine(i);
      inside.set(i + 1, last + 1);
      i = last;
    }
    return inside;
  }

  /** Returns the indexes of the lines that reStructuredText indents below a {@code ::}. */
  public static BitSet literalBlocks(List<Line> lines) {
    BitSet inside = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).value().strip();
      if (text.endsWith("::") || text.startsWith(".. code")) {
        int end = Blocks.endOfDeeper(lines, i + 1, lines.get(i).depth());
        inside.set(i + 1, end);
        i = end - 1;
      }
    }
    return inside;
  }

  /** Returns the indexes of the lines of doctests, with their output. */
  public static BitSet doctests(List<Line> lines) {
    BitSet inside = new BitSet();
    int depth = -1;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      depth = line.isBlank() || line.depth() < depth ? -1 : depth;
      depth =
          depth < 0 && line.value().startsWith(">>>", Indent.end(line.value(), 0))
              ? line.depth()
              : depth;
      inside.set(i, depth >= 0);
    }
    return inside;
  }

  /** Whether a line is a slot that a library fills with shared entries at run time. */
  public static boolean isSubstitution(String line) {
    return SUBSTITUTION.matcher(line).matches();
  }

  /** Returns the last line of the sample that starts on a line, else that line. */
  private int lastLine(int first) {
    String text = lines.get(first).value();
    if (!mayOpen(text)) {
      return first;
    }
    Matcher open = OPEN.matcher(text);
    int last = first;
    while (last == first && open.find()) {
      String closer = closer(open);
      if (!absent.contains(closer)) {
        last =
            closer.equals("}")
                ? closingBrace(first, open.start())
                : closing(first, open.end(), closer);
      }
      if (last < 0) {
        absent.add(closer);
        last = first;
      }
    }
    return last;
  }

  /** Most lines have none of these, and so need no search. */
  private static boolean mayOpen(String text) {
    return text.indexOf('@') >= 0
        || text.indexOf('\\') >= 0
        || text.contains("<pre")
        || text.contains("{{{")
        || text.contains("```")
        || text.contains("~~~");
  }

  private static String closer(Matcher open) {
    if (open.group("fence") != null) {
      return open.group("fence");
    }
    if (open.group("braces") != null) {
      return "}}}";
    }
    if (open.group("html") != null) {
      return "</pre>";
    }
    return open.group("command") != null ? "end" + open.group("command") : "}";
  }

  private int closing(int first, int from, String closer) {
    for (int i = first; i < lines.size(); i++) {
      if (lines.get(i).value().indexOf(closer, i == first ? from : 0) >= 0) {
        return i;
      }
    }
    return -1;
  }

  private int closingBrace(int first, int from) {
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
    return -1;
  }
}
