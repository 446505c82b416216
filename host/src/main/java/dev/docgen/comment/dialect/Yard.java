package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** YARD's tags, in which all that is indented below a tag or a directive belongs to it. */
public final class Yard implements Dialect {
  private static final Pattern NESTING = Pattern.compile("\\s*@(overload|example|!\\w+)\\b");

  private final Tags tags = new Tags();

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    List<Block> blocks = new ArrayList<>();
    int from = 0;
    int i = 0;
    while (i < lines.size()) {
      Matcher tag = NESTING.matcher(lines.get(i).value());
      if (!tag.lookingAt()) {
        i++;
        continue;
      }
      blocks.addAll(tags.read(lines.subList(from, i), vocabulary));
      from = Blocks.endOfDeeper(lines, i + 1, lines.get(i).depth());
      List<Line> own = List.copyOf(lines.subList(i, from));
      // These give signatures of their own, which the code's need not match.
      boolean signature = List.of("overload", "!method", "!macro").contains(tag.group(1));
      blocks.add(
          new Entry(
              signature ? Entry.UNREADABLE : "",
              new Span(tag.start(1), tag.end(1)),
              List.of(),
              null,
              new Span(tag.end(), Blocks.join(own).length()),
              own));
      i = from;
    }
    blocks.addAll(tags.read(lines.subList(from, lines.size()), vocabulary));
    return blocks;
  }
}
