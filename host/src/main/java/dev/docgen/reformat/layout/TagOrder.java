package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Vocabulary;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.style.Style;
import dev.docgen.style.StyleKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups and orders a comment's tags or sections. Entries of one role keep their order, and nothing
 * moves past prose or past a tag that opens a scope, such as {@code @typedef}.
 */
public final class TagOrder {
  private static final int FIXED = Integer.MIN_VALUE;

  /** More places than any style or user has tags. */
  private static final int BAND = 1000;

  /** A tag or a section with all that belongs to it, and the blank lines above it. */
  private record Unit(int rank, List<Block> gaps, List<Block> blocks) {}

  private final Style style;
  private final ReformatKeys.Ordering keys;
  private final Vocabulary vocabulary;
  private final StyleKeys.Sorting options;

  /** Whether only the tags that the style's standard names may move. */
  private final boolean standardOnly;

  private TagOrder(Style style, boolean standardOnly) {
    this.style = style;
    this.keys = ReformatKeys.of(style).ordering();
    this.vocabulary = style.vocabulary();
    this.options = style.keys().sorting();
    this.standardOnly = standardOnly;
  }

  /** Orders a comment if the user asks for that, or the style's own standard does. */
  static DocComment applyIfWanted(Style style, DocComment comment) {
    StyleKeys.Sorting options = style.keys().sorting();
    ReformatKeys.Ordering keys = ReformatKeys.of(style).ordering();
    Boolean chosen = options.orderTags();
    if (chosen != null) {
      return chosen ? apply(style, comment) : comment;
    }
    if (!keys.unordered()
        && (!options.userTags().isEmpty()
            || options.userTagsGap()
            || !options.userTagsPosition().isEmpty())) {
      return apply(style, comment);
    }
    // Among headings of the author's own, sections are chapters.
    boolean chapters =
        comment.blocks().stream()
            .anyMatch(
                block ->
                    block instanceof Block.Heading heading
                        && !style.vocabulary().knows(heading.title()));
    return keys.prescribedOrder() && !chapters ? new TagOrder(style, true).order(comment) : comment;
  }

  public static DocComment apply(Style style, DocComment comment) {
    return new TagOrder(style, false).order(comment);
  }

  /** Returns the place of a tag among the user's own, or -1. */
  static int userRank(Style style, String tag) {
    return style.keys().sorting().userTags().stream()
        .map(own -> own.replaceFirst("^[@\\\\]", ""))
        .toList()
        .indexOf(tag);
  }

  private DocComment order(DocComment comment) {
    List<Block> blocks = new ArrayList<>();
    List<Unit> run = new ArrayList<>();
    for (Unit unit : units(comment.blocks())) {
      if (unit.rank != FIXED) {
        run.add(unit);
        continue;
      }
      addSorted(run, blocks);
      run.clear();
      blocks.addAll(unit.gaps);
      blocks.addAll(unit.blocks);
    }
    return comment.with(blocks);
  }

  /** Returns the units, of which the last is fixed and has only the final blank lines. */
  private List<Unit> units(List<Block> blocks) {
    List<Unit> units = new ArrayList<>();
    List<Block> gaps = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Gap) {
        gaps.add(block);
        continue;
      }
      List<Block> last = units.isEmpty() ? List.of() : units.get(units.size() - 1).blocks;
      if (!last.isEmpty() && belongs(block, last)) {
        last.addAll(gaps);
        last.add(block);
      } else {
        units.add(new Unit(rank(block), List.copyOf(gaps), new ArrayList<>(List.of(block))));
      }
      gaps.clear();
    }
    units.add(new Unit(FIXED, gaps, List.of()));
    return units;
  }

  private boolean belongs(Block block, List<Block> unit) {
    if (block instanceof Entry entry && entry.tag().length() > 0) {
      // Annotations nest by indentation.
      boolean nested = entry.lines().get(0).depth() > unit.get(0).lines().get(0).depth() + 1;
      return unit.get(0) instanceof Entry && (nested || keys.attachedTags().has(entry.tagText()));
    }
    if (block instanceof Block.Heading || !(unit.get(0) instanceof Block.Heading heading)) {
      return false;
    }
    // A section that a colon opens ends with its indentation.
    return !heading.text().value().strip().endsWith(":")
        || block instanceof Entry
        || unit.size() == 1
        || block.lines().get(0).depth() > heading.lines().get(0).depth();
  }

  private int rank(Block block) {
    if (block instanceof Block.Heading heading) {
      int rank = standardRank(heading.title());
      return rank < 0 || (standardOnly && keys.unprescribedTags().has(heading.title()))
          ? FIXED
          : rank;
    }
    if (!(block instanceof Entry entry)
        || entry.tag().length() == 0
        || keys.fixedTags().has(entry.tagText())) {
      return FIXED;
    }
    if (standardOnly && keys.unprescribedTags().has(entry.tagText())) {
      return FIXED;
    }
    int own = userRank(style, entry.tagText());
    int standard = own < 0 ? standardRank(entry.tagText()) : -1;
    if (standard >= 0) {
      return isSummary(entry) ? -2 * BAND + standard : standard;
    }
    // Where commands are markup too, an unknown one may belong to the text around it.
    if (own < 0 && (standardOnly || !vocabulary.keys().inlineTags().isEmpty())) {
      return FIXED;
    }
    int band = options.userTagsPosition().equals("before") ? -BAND : BAND;
    return band + (own < 0 ? BAND - 1 : own);
  }

  private boolean isSummary(Entry entry) {
    return keys.leadingTags().has(entry.tagText());
  }

  /** All the tags of a role, or of roles that are listed together, share the first one's place. */
  private int standardRank(String word) {
    int own = vocabulary.rank(word);
    if (own >= 0 && keys.ownRank().has(word)) {
      return own;
    }
    return vocabulary.keys().roles().getOrDefault(vocabulary.role(word), List.of()).stream()
        .mapToInt(vocabulary::rank)
        .filter(rank -> rank >= 0)
        .min()
        .orElse(own);
  }

  private void addSorted(List<Unit> run, List<Block> blocks) {
    List<Unit> sorted = new ArrayList<>(run);
    sorted.sort(Comparator.comparingInt(Unit::rank));
    boolean moved = !sorted.equals(run);
    long spaced = run.stream().skip(1).filter(unit -> !unit.gaps.isEmpty()).count();
    boolean grouped =
        IntStream.range(1, run.size())
            .allMatch(i -> run.get(i).rank == run.get(i - 1).rank || !run.get(i).gaps.isEmpty());
    for (int i = 0; i < sorted.size(); i++) {
      Unit unit = sorted.get(i);
      List<Block> gaps = i == 0 ? run.get(0).gaps : unit.gaps;
      if (i > 0) {
        int above = sorted.get(i - 1).rank;
        if (moved) {
          // Blank lines part the groups if they did before. A stray one stays with the text above
          // it.
          int next = run.indexOf(sorted.get(i - 1)) + 1;
          boolean apart =
              spaced == run.size() - 1
                  || (grouped
                      ? above != unit.rank
                      : next < run.size() && !run.get(next).gaps.isEmpty());
          gaps = apart ? List.of(Block.Gap.NEW) : List.of();
        }
        if (gaps.isEmpty() && options.userTagsGap() && isOwn(above) != isOwn(unit.rank)) {
          gaps = List.of(Block.Gap.NEW);
        }
      }
      blocks.addAll(gaps);
      blocks.addAll(unit.blocks);
    }
  }

  private static boolean isOwn(int rank) {
    return rank >= BAND || (rank < 0 && rank >= -BAND);
  }
}
