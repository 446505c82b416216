package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Line;
import java.util.ArrayList;
import java.util.List;

/** Collects the blocks of a comment while a dialect walks its lines. */
final class Blocks {
  private final List<Block> blocks = new ArrayList<>();
  private final List<Line> paragraph = new ArrayList<>();

  /** Adds a line that belongs to no entry and no heading. */
  void addText(Line line) {
    if (line.isBlank()) {
      add(new Block.Gap(List.of(line)));
    } else {
      paragraph.add(line);
    }
  }

  void add(Block block) {
    endParagraph();
    blocks.add(block);
  }

  List<Block> toList() {
    endParagraph();
    return blocks;
  }

  private void endParagraph() {
    if (!paragraph.isEmpty()) {
      blocks.add(new Block.Prose(List.copyOf(paragraph)));
      paragraph.clear();
    }
  }

  /**
   * Returns the index after the last line, from {@code from}, that is indented past {@code depth}.
   */
  static int endOfDeeper(List<Line> lines, int from, int depth) {
    int end = from;
    for (int i = from;
        i < lines.size() && (lines.get(i).isBlank() || lines.get(i).depth() > depth);
        i++) {
      end = lines.get(i).isBlank() ? end : i + 1;
    }
    return end;
  }

  static String join(List<Line> lines) {
    return new Block.Prose(lines).text().value();
  }
}
