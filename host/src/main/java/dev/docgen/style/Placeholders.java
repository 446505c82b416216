package dev.docgen.style;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the texts of tab stops that nobody has typed over. */
public final class Placeholders {
  private static final Pattern AFTER = Pattern.compile("\\.?\\s*+(</\\w++>\\s*+)?");

  private Placeholders() {}

  /** Returns the placeholder that ends a line, if any. */
  public static @Nullable Span in(Line line, Style style) {
    String value = line.value();
    for (String field : List.of("summary", "description")) {
      String text = style.placeholder(field);
      int at = text.isEmpty() ? -1 : value.lastIndexOf(text);
      // In `[summary](url)` or `a[description]`, the same letters are the author's.
      if (at >= 0
          && (at == 0 || " \t>".indexOf(value.charAt(at - 1)) >= 0)
          && AFTER.matcher(value).region(at + text.length(), value.length()).matches()) {
        return new Span(at, at + text.length());
      }
    }
    return null;
  }

  /** Returns the comment with a stop on each placeholder, and on the unknown type before it. */
  public static DocComment asStops(DocComment comment, Style style) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : comment.blocks()) {
      List<Line> lines = new ArrayList<>();
      for (Line line : block.lines()) {
        Span found = line.text().stops().isEmpty() ? in(line, style) : null;
        Span type = lines.isEmpty() ? unknownType(block, style) : null;
        if (found == null) {
          lines.add(line);
        } else {
          List<Span> stops =
              type != null && type.end() <= found.start() ? List.of(type, found) : List.of(found);
          lines.add(line.with(new Text(line.value(), stops)));
        }
      }
      blocks.add(block.with(lines));
    }
    return comment.with(blocks);
  }

  private static @Nullable Span unknownType(Block block, Style style) {
    return block instanceof Entry entry && entry.typeText().equals(style.types().unknown())
        ? entry.type()
        : null;
  }
}
