package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import java.util.List;

/** Comments that are prose alone and list nothing. */
public final class Prose implements Dialect {
  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    Blocks blocks = new Blocks();
    lines.forEach(blocks::addText);
    return blocks.toList();
  }
}
