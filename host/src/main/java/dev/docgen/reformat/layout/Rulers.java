package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Line;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.reformat.Ruler;
import dev.docgen.text.Source;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Chooses the ruler for a file. Where the user has set no width, mind that a standard formatter
 * that refills comments would undo any width but its own, so a file that looks like its work keeps
 * that.
 */
public final class Rulers {
  private static final int DEFAULT_WIDTH = 80;
  private static final int DEFAULT_TABSTOP = 8;

  /** A shorter file shows too little, unless a sentence is broken late in its line. */
  private static final int TELLING_ROWS = 15;

  /** A formatter leaves some comments alone. This many full lines outweigh one such. */
  private static final int LINES_FOR_A_MISFIT = 20;

  private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^([ \\t]++)[^\\s*]");
  private static final Pattern WORDS_AT_END = Pattern.compile("(?: \\p{L}\\w*+[,.]?){3}$");
  private static final Pattern PLAIN_WORDS = Pattern.compile(" \\p{Ll}++,? \\p{Ll}++(?![\\w=])");
  private static final Pattern PLAIN_START = Pattern.compile("\\p{Ll}++[,.]?(?= \\p{L}|$)");

  private Rulers() {}

  /** Reads {@code width} and {@code tabstop}; one that is absent or 0 has its default. */
  public static Ruler of(Table arguments, Part part) {
    int standard = ReformatKeys.of(part.styles().builtInDefault()).wrapping().formatterWidth();
    int given = arguments.integer("width", 0);
    int width = given > 0 ? given : usualWidth(part, standard);
    int tabstop = arguments.integer("tabstop", 0);
    // A formatter counts characters.
    return new Ruler(width, tabstop > 0 ? tabstop : DEFAULT_TABSTOP, width != standard);
  }

  private static int usualWidth(Part part, int width) {
    Source source = part.outline().source();
    if (width == 0) {
      return DEFAULT_WIDTH;
    }
    Ruler ruler = new Ruler(width, 1, false);
    Matcher indent = FIRST_INDENT.matcher(source.text());
    if (indent.find() && indent.group(1).contains("\t")) {
      return DEFAULT_WIDTH;
    }
    int misfits = 0;
    long full = 0;
    boolean telling = source.rows() >= TELLING_ROWS;
    for (Declaration declaration : part.outline().all()) {
      Part.Documented documented = part.read(declaration, "");
      if (documented != null) {
        DocComment comment = documented.comment();
        List<Line> lines = comment.lines();
        misfits += isFilled(comment, ruler) ? 0 : 1;
        for (int i = 1; i < lines.size(); i++) {
          telling |=
              ruler.end(comment.frame(), lines, i - 1) > DEFAULT_WIDTH
                  && PLAIN_START.matcher(lines.get(i).value()).lookingAt();
        }
        full +=
            IntStream.range(0, lines.size())
                .map(i -> ruler.end(comment.frame(), lines, i))
                .filter(end -> end > DEFAULT_WIDTH && end <= width)
                .count();
      }
    }
    return telling && full > 0 && (long) misfits * LINES_FOR_A_MISFIT <= full
        ? width
        : DEFAULT_WIDTH;
  }

  /** Whether no prose passes the width, and no line has room for the next one's first word. */
  private static boolean isFilled(DocComment comment, Ruler ruler) {
    List<Line> lines = comment.lines();
    BitSet opaque = OpaqueRegions.in(lines);
    boolean collapsible =
        lines.size() == 1
            && !comment.frame().inline()
            && comment.blocks().get(0) instanceof Block.Prose;
    for (int i = opaque.nextClearBit(0); i < lines.size(); i = opaque.nextClearBit(i + 1)) {
      int end = ruler.end(comment.frame(), lines, i);
      boolean wordy = WORDS_AT_END.matcher(lines.get(i).value()).find();
      Matcher next =
          PLAIN_START.matcher(i + 1 < lines.size() ? lines.get(i + 1).value().strip() : "");
      if ((end > ruler.width() && PLAIN_WORDS.matcher(lines.get(i).value()).find())
          || (wordy && next.lookingAt() && end + 1 + next.end() <= ruler.width())
          || (collapsible && end + "/** */".length() - " *".length() <= ruler.width())) {
        return false;
      }
    }
    return true;
  }
}
