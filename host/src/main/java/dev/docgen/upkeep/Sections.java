package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places the first entries of a role among the rest of a comment, with the blank lines due. */
final class Sections {
  private final Layout layout;
  private final List<Block> blocks;
  private final List<String> roles;
  private final Style style;
  private final List<String> slots;

  Sections(Layout layout, Subject subject) {
    this.layout = layout;
    this.blocks = layout.blocks();
    this.roles = subject.roles();
    this.style = subject.style();
    this.slots = style.slots(subject.declaration());
  }

  /** {@code gapAfterProse} tells whether the style sets its first section apart. */
  void insert(List<Block> section, boolean gapAfterProse) {
    Block first = section.get(0);
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Heading && blocks.get(i).role().equals(first.role())) {
        section.removeIf(block -> block instanceof Block.Heading);
        blocks.addAll(i + 1, section);
        return;
      }
    }
    boolean spaced =
        templateSeparates(first.role()).orElse(first instanceof Block.Heading && gapAfterProse);
    int at = start(first, spaced);
    boolean apart = spaced || separatesRoles();
    boolean afterProse = at > 0 && !isListing(blocks.get(at - 1));
    boolean gapFollows =
        layout.isGap(at) && at + 1 < blocks.size() && isListing(blocks.get(at + 1));
    boolean ends = blocks.subList(at, blocks.size()).stream().allMatch(Block.Gap.class::isInstance);
    if (afterProse && gapFollows && !apart) {
      at++;
    } else if (at > 0 && (spaced || (afterProse ? (ends || gapFollows) && gapAfterProse : apart))) {
      section.add(0, Block.Gap.NEW);
    }
    if (spaced && at < blocks.size() && !layout.isGap(at)) {
      section.add(Block.Gap.NEW);
    }
    blocks.addAll(at, section);
  }

  /** Returns the index right after the last text that the new section should follow. */
  private int start(Block first, boolean spaced) {
    int order = roles.indexOf(first.role());
    int from = 0;
    for (int i = 0; i < blocks.size(); i++) {
      int other = roles.indexOf(blocks.get(i).role());
      from = other >= 0 && other < order ? i + 1 : from;
    }
    int at = from;
    // After tags, the next tag follows at once; a titled section also has its own prose.
    boolean atOnce = from > 0 && first instanceof Entry && !spaced;
    while (!atOnce
        && at < blocks.size()
        && roles.indexOf(blocks.get(at).role()) <= order
        && !(rank(first) >= 0 && rank(blocks.get(at)) > rank(first))) {
      at++;
    }
    while (layout.isGap(at - 1)) {
      at--;
    }
    return at;
  }

  private boolean isListing(Block block) {
    return block instanceof Block.Heading
        || (block instanceof Entry entry
            && (!entry.role().isEmpty() || rank(entry) >= firstRoleRank()));
  }

  private int firstRoleRank() {
    return style.reading().roles().values().stream()
        .flatMap(List::stream)
        .mapToInt(style.vocabulary()::rank)
        .filter(rank -> rank >= 0)
        .min()
        .orElse(0);
  }

  /** Whether the template has a blank line between a role and its neighbour, if it has one. */
  private Optional<Boolean> templateSeparates(String role) {
    List<Integer> lists = new ArrayList<>();
    int own = -1;
    for (int i = 0; i < slots.size(); i++) {
      String each = slots.get(i).isEmpty() ? "" : style.processor(slots.get(i)).each();
      own = own < 0 && each.equals(role) ? lists.size() : own;
      if (!each.isEmpty()) {
        lists.add(i);
      }
    }
    int later = Math.max(1, own);
    return own < 0 || later == lists.size()
        ? Optional.empty()
        : Optional.of(slots.subList(lists.get(later - 1), lists.get(later)).contains(""));
  }

  /** Whether the author puts a blank line between tags of different roles. */
  private boolean separatesRoles() {
    for (int i = 2; i < blocks.size(); i++) {
      if (layout.isGap(i - 1)
          && !blocks.get(i).role().isEmpty()
          && !blocks.get(i - 2).role().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private int rank(Block block) {
    if (block instanceof Block.Heading heading) {
      return style.vocabulary().rank(heading.title());
    }
    return block instanceof Entry entry ? style.vocabulary().rank(entry.tagText()) : -1;
  }
}
