package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The blocks of a comment while they are rearranged. Blocks are told apart by identity. */
final class Layout {
  private final List<Block> blocks;

  Layout(List<Block> blocks) {
    this.blocks = new ArrayList<>(blocks);
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Entry> entries(String role) {
    List<Entry> entries = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Entry entry && entry.role().equals(role)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  @SuppressWarnings("ReferenceEquality")
  int indexOf(Block block) {
    return IntStream.range(0, blocks.size())
        .filter(i -> blocks.get(i) == block)
        .findFirst()
        .orElseThrow();
  }

  boolean isGap(int index) {
    return index >= 0 && index < blocks.size() && blocks.get(index) instanceof Block.Gap;
  }

  void replace(Entry old, Entry changed) {
    blocks.set(indexOf(old), changed);
  }

  /** Removes an entry, with the heading and the blank line that only it needed. */
  void remove(Entry entry) {
    int at = indexOf(entry);
    blocks.remove(at);
    int next = at;
    while (isGap(next)) {
      next++;
    }
    boolean last =
        next == blocks.size()
            || blocks.get(next) instanceof Block.Heading
            || (next > at && !blocks.get(next).role().equals(entry.role()));
    int before = isGap(at - 1) ? at - 2 : at - 1;
    if (last
        && before >= 0
        && blocks.get(before) instanceof Block.Heading heading
        && heading.role().equals(entry.role())) {
      blocks.subList(before, at).clear();
      at = before;
    }
    if (isGap(at - 1) && (at == blocks.size() || isGap(at))) {
      blocks.remove(at - 1);
    }
  }

  /**
   * Sorts the entries of a role within each section. They trade places, so all between them stays.
   * An entry whose {@code place} is -1 follows the one before it.
   */
  void sort(String role, ToIntFunction<Entry> place) {
    for (List<Entry> list : movableLists(role)) {
      sortSlots(list.stream().map(this::indexOf).toList(), place);
    }
  }

  /**
   * Returns the entries of a role by section. A section with prose between its entries is left out:
   * that prose belongs to the entry above or to those below, and no move can be known to be right.
   */
  List<List<Entry>> movableLists(String role) {
    List<List<Entry>> lists = new ArrayList<>();
    List<Entry> list = new ArrayList<>();
    boolean afterProse = false;
    boolean movable = true;
    for (int i = 0; i <= blocks.size(); i++) {
      if (i == blocks.size() || blocks.get(i) instanceof Block.Heading) {
        lists.add(movable ? list : List.of());
        list = new ArrayList<>();
        movable = true;
        afterProse = false;
      } else if (blocks.get(i) instanceof Entry entry && entry.role().equals(role)) {
        movable &= !afterProse;
        list.add(entry);
      } else {
        afterProse |= blocks.get(i) instanceof Block.Prose && !list.isEmpty();
      }
    }
    return lists;
  }

  private void sortSlots(List<Integer> slots, ToIntFunction<Entry> place) {
    IdentityHashMap<Block, Integer> keys = new IdentityHashMap<>();
    List<Block> sorted = new ArrayList<>();
    int key = -1;
    for (int slot : slots) {
      Entry entry = (Entry) blocks.get(slot);
      key = place.applyAsInt(entry) >= 0 ? place.applyAsInt(entry) : key;
      keys.put(entry, key);
      sorted.add(entry);
    }
    sorted.sort(Comparator.comparing(block -> keys.getOrDefault(block, -1)));
    for (int i = 0; i < slots.size(); i++) {
      blocks.set(slots.get(i), sorted.get(i));
    }
  }
}
