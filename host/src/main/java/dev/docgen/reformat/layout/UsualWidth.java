package dev.docgen.reformat.layout;

import java.util.regex.Matcher;
import dev.docgen.comment.DocComment;
import java.util.BitSet;
import java.util.List;
import dev.docgen.document.Part;
import dev.docgen.comment.Line;
import dev.docgen.reformat.Ruler;
import java.util.regex.Pattern;
import dev.docgen.comment.Block;
import dev.docgen.text.Source;
import dev.docgen.reformat.ReformatKeys;

/**
 * Finds the width for a file whose user has set none. A standard formatter that refills comments
 * would undo any width but its own, so a file that looks like its work keeps that.
 */
public final class UsualWidth {
  /** A shorter file shows too little. */
  private static final int TELLING_ROWS = 15;

  private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^([ \\t]++)[^\\s*]");
  private static final Pattern WORDS_AT_END = Pattern.compile("(?: \\p{L}++[,.]?){3}$");
  private static final Pattern PLAIN_START = Pattern.compile("\\p{Ll}++[,.]?(?= \\p{L}|$)");

  private UsualWidth() {}

  public static int of(Part part) {
    int width = ReformatKeys.of(part.styles().builtInDefault()).wrapping().formatterWidth();
    Source source = part.outline().source();
    if (width == 0 || source.rows() < TELLING_ROWS) {
      return Ruler.DEFAULT_WIDTH;
    }
    Ruler ruler = new Ruler(width, 1);
    Matcher indent = FIRST_INDENT.matcher(source.text());
    boolean formatted =
        !(indent.find() && indent.group(1).contains("\t"))
            && part.outline().all().stream()
                .map(declaration -> part.read(declaration, ""))
                .allMatch(documented -> documented == null || isFilled(documented.comment(), ruler));
    return formatted ? width : Ruler.DEFAULT_WIDTH;
  }

  /** Whether no prose passes the width, and no line has room for the next one's first word. */
  private static boolean isFilled(DocComment comment, Ruler ruler) {
    List<Line> lines = comment.lines();
    BitSet opaque = OpaqueRegions.in(lines);
    boolean collapsible = lines.size() == 1 && !comment.frame().inline() && comment.blocks().get(0) instanceof Block.Prose;
    for (int i = opaque.nextClearBit(0); i < lines.size(); i = opaque.nextClearBit(i + 1)) {
      int end = ruler.end(comment.frame(), lines, i);
      boolean wordy = WORDS_AT_END.matcher(lines.get(i).value()).find();
      Matcher next = PLAIN_START.matcher(i + 1 < lines.size() ? lines.get(i + 1).value().strip() : "");
      if ((wordy && (end > ruler.width() || (next.lookingAt() && end + 1 + next.end() <= ruler.width())))
          || (collapsible && end + "/** */".length() - " *".length() <= ruler.width())) {
        return false;
      }
    }
    return true;
  }
}
