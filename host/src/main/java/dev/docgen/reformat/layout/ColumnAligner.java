package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.reformat.Ruler;
import dev.docgen.style.Alignment;
import dev.docgen.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides which entries share their columns: those that no blank line parts. Where that would
 * squeeze the descriptions, each role has its own, and where that would too, there are none.
 */
final class ColumnAligner {
  private final DocComment comment;
  private final Alignment alignment;
  private final Ruler ruler;

  private ColumnAligner(DocComment comment, Alignment alignment, Ruler ruler) {
    this.comment = comment;
    this.alignment = alignment;
    this.ruler = ruler;
  }

  /** A comment keeps its own columns, unless the user has chosen how to align. */
  static DocComment align(Style style, DocComment comment, Ruler ruler) {
    if (!style.spacing().ownAlign()) {
      return comment;
    }
    ColumnAligner aligner = new ColumnAligner(comment, Alignment.of(style), ruler);
    List<Block> blocks = new ArrayList<>();
    for (List<Block> run : runs(comment.blocks(), block -> block instanceof Entry)) {
      List<Block> together = aligner.apply(aligner.alignment, run, blocks.isEmpty());
      if (aligner.fits(together, ruler.width() * 2 / 5)) {
        blocks.addAll(together);
        continue;
      }
      for (List<Block> group : runs(run, Block::role)) {
        List<Block> apart = aligner.apply(aligner.alignment, group, blocks.isEmpty());
        blocks.addAll(
            aligner.fits(apart, ruler.lastHang())
                ? apart
                : aligner.apply(Alignment.NONE, group, blocks.isEmpty()));
      }
    }
    DocComment aligned = comment.with(blocks);
    return List.of("under", "four").contains(ReformatKeys.of(style).wrapping().hang())
        ? aligner.withTextHung(style, aligned)
        : aligned;
  }

  /** Moves the later lines of each description under its start, if they are all running text. */
  private DocComment withTextHung(Style style, DocComment aligned) {
    ScannedLines lines = new ScannedLines(style, aligned);
    List<Line> out = new ArrayList<>(lines.all());
    int end = 0;
    for (Block block : aligned.blocks()) {
      int first = end;
      end += block.lines().size();
      if (block instanceof Entry entry
          && !entry.role().isEmpty()
          && entry.description().start() < out.get(first).value().length()
          && IntStream.range(first + 1, end).allMatch(i -> isRunningText(lines, i, first + 1))) {
        Paragraph.Hang hang = lines.hangUnder(first, entry.description().start(), ruler);
        for (int i = first + 1; i < end; i++) {
          out.set(i, hang.line(lines.text(i), out.get(i).origin()));
        }
      }
    }
    return style.read(aligned.frame(), out);
  }

  private static boolean isRunningText(ScannedLines lines, int i, int second) {
    return lines.judge(i, 0) == ProseEvidence.Verdict.PROSE
        && ListMarker.length(lines.text(i)) == 0
        && !lines.text(i - 1).endsWith(":")
        && Math.abs(lines.depth(i) - lines.depth(second)) <= 1;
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
        int column = ruler.columns(comment.frame().margin(first) + head);
        int length = ruler.columns(entry.descriptionText().replaceAll("\\s+", " "));
        if (column > lastColumn && column + length > ruler.width()) {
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
