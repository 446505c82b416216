package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.language.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Guesses which undocumented item an unknown name in a comment has become. */
final class Renames {
  private final List<Item> items;
  private final Function<String, Entry> entries;
  private final BitSet taken;
  private final Map<String, Integer> found = new HashMap<>();

  private Renames(List<Item> items, BitSet documented, Function<String, Entry> entries) {
    this.items = items;
    this.entries = entries;
    this.taken = (BitSet) documented.clone();
  }

  /**
   * Maps old names to the places of their items. A like spelling settles it; else the name must
   * stand where the item does, between the same neighbours, and not have another type.
   *
   * @param names all names of the comment, in its order
   * @param places the places of the names that the declaration has
   */
  static Map<String, Integer> find(
      List<String> names,
      List<String> unknown,
      List<Item> items,
      Map<String, Integer> places,
      BitSet documented,
      Function<String, Entry> entries) {
    Renames renames = new Renames(items, documented, entries);
    for (String name : unknown) {
      List<Integer> alike = renames.free(-1, items.size());
      alike.removeIf(place -> !isAlike(name, items.get(place).name()));
      if (alike.size() == 1) {
        renames.pair(name, alike.get(0));
      }
    }
    int before = -1;
    List<String> between = new ArrayList<>();
    for (String name : names) {
      Integer place = places.getOrDefault(name, renames.found.get(name));
      if (place != null) {
        renames.byPosition(between, before, place);
        between.clear();
        before = place;
      } else if (unknown.contains(name)) {
        between.add(name);
      }
    }
    renames.byPosition(between, before, items.size());
    return renames.found;
  }

  private void byPosition(List<String> names, int after, int before) {
    List<Integer> free = free(after, before);
    if (free.size() > names.size()) {
      // Authors often leave *args and **kwargs out.
      free.removeIf(place -> items.get(place).is("open"));
    }
    if (names.size() == 1 && free.size() > 1) {
      // Of several new items in one place, the one that has the entry's type is its successor.
      String type = entries.apply(names.get(0)).typeText();
      free.removeIf(place -> type.isEmpty() || !items.get(place).type().equals(type));
    }
    for (int i = 0; i < names.size() && names.size() == free.size(); i++) {
      Item item = items.get(free.get(i));
      if (!item.is("open")
          && (item.is("inferred")
              || !Types.differ(entries.apply(names.get(i)).typeText(), item.type()))) {
        pair(names.get(i), free.get(i));
      }
    }
  }

  private List<Integer> free(int after, int before) {
    List<Integer> free = new ArrayList<>();
    for (int i = taken.nextClearBit(after + 1); i < before; i = taken.nextClearBit(i + 1)) {
      if (!items.get(i).is("unnamed")) {
        free.add(i);
      }
    }
    return free;
  }

  private void pair(String name, int place) {
    taken.set(place);
    found.put(name, place);
  }

  private static boolean isAlike(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT).replace("_", "");
    String b = other.toLowerCase(Locale.ROOT).replace("_", "");
    return a.equals(b)
        || (Math.min(a.length(), b.length()) > 3 && (a.contains(b) || b.contains(a)));
  }
}
