package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.style.Alignment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Decides which entries share their columns: those that no blank line parts. Where that would
 * squeeze the descriptions, each role has its own, and where that would too, there are none.
 */
final class Grid {
  private final DocComment comment;
  private final Alignment alignment;
  private final Page page;

  private Grid(DocComment comment, Alignment alignment, Page page) {
    this.comment = comment;
    this.alignment = alignment;
    this.page = page;
  }

  static DocComment align(Customs customs, DocComment comment, Page page) {
    boolean chosen = !customs.style().spacing().align().isEmpty();
    if (!chosen && !customs.data().flag("columns", false)) {
      return comment;
    }
    Grid grid = new Grid(comment, chosen ? Alignment.of(customs.style()) : Alignment.DEEP, page);
    List<Block> blocks = new ArrayList<>();
    for (List<Block> run : runs(comment.blocks(), block -> block instanceof Entry)) {
      List<Block> together = grid.apply(grid.alignment, run, blocks.isEmpty());
      if (grid.fits(together, page.width() * 2 / 5)) {
        blocks.addAll(together);
        continue;
      }
      for (List<Block> group : runs(run, Block::role)) {
        List<Block> apart = grid.apply(grid.alignment, group, blocks.isEmpty());
        blocks.addAll(
            grid.fits(apart, page.lastHang())
                ? apart
                : grid.apply(Alignment.NONE, group, blocks.isEmpty()));
      }
    }
    return comment.with(blocks);
  }

  /** A comment's first tag is its summary, so any other run is aligned behind a blank line. */
  private List<Block> apply(Alignment how, List<Block> run, boolean first) {
    List<Block> blocks = new ArrayList<>(first ? List.of() : List.of(Block.Gap.NEW));
    blocks.addAll(run);
    return how.apply(comment.with(blocks)).blocks().subList(first ? 0 : 1, blocks.size());
  }

  /** Whether each description starts by {@code lastColumn}, or needs no second line. */
  private boolean fits(List<Block> blocks, int lastColumn) {
    for (Block block : blocks) {
      Line first = block.lines().get(0);
      if (block instanceof Entry entry && entry.description().start() < first.value().length()) {
        String head = first.value().substring(0, entry.description().start());
        int column = page.columns(comment.frame().margin(first) + head);
        int length = page.columns(entry.descriptionText().replaceAll("\\s+", " "));
        if (column > lastColumn && column + length > page.width()) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<List<Block>> runs(List<Block> blocks, Function<Block, Object> key) {
    List<List<Block>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= blocks.size(); i++) {
      if (i == blocks.size() || !key.apply(blocks.get(i)).equals(key.apply(blocks.get(start)))) {
        runs.add(blocks.subList(start, i));
        start = i;
      }
    }
    return runs;
  }
}
