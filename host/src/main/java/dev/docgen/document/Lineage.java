package dev.docgen.document;

import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of the names that a signature once had.
 *
 * @param successors for each renamed item, its present name
 * @param rivals for each name that is gone, the present names of items that stood beside it
 */
public record Lineage(Map<String, String> successors, Map<String, Set<String>> rivals) {
  public static final Lineage UNKNOWN = new Lineage(Map.of(), Map.of());

  /**
   * An item is renamed if a new one of its sort has taken its place between the same neighbours.
   */
  public static Lineage between(List<Item> before, List<Item> after) {
    Set<String> kept = before.stream().map(Item::name).collect(Collectors.toSet());
    kept.retainAll(after.stream().map(Item::name).collect(Collectors.toSet()));
    Map<String, List<Item>> added = byPredecessor(after, kept);
    Map<String, String> successors = new HashMap<>();
    Map<String, Set<String>> rivals = new HashMap<>();
    byPredecessor(before, kept)
        .forEach(
            (place, gone) -> {
              List<Item> fresh = added.getOrDefault(place, List.of());
              for (int i = 0; i < gone.size(); i++) {
                rivals.put(gone.get(i).name(), kept);
                if (gone.size() == fresh.size() && isSameSort(gone.get(i), fresh.get(i))) {
                  successors.put(gone.get(i).name(), fresh.get(i).name());
                }
              }
            });
    return new Lineage(successors, rivals);
  }

  private static Map<String, List<Item>> byPredecessor(List<Item> items, Set<String> kept) {
    Map<String, List<Item>> groups = new HashMap<>();
    String predecessor = "";
    for (Item item : items) {
      if (kept.contains(item.name())) {
        predecessor = item.name();
      } else {
        groups.computeIfAbsent(predecessor, key -> new ArrayList<>()).add(item);
      }
    }
    return groups;
  }

  private static boolean isSameSort(Item old, Item fresh) {
    boolean typed =
        Stream.of(old, fresh).allMatch(item -> item.has(Property.TYPE) && !item.is(Flag.INFERRED));
    return old.get(Property.STARS).equals(fresh.get(Property.STARS))
        && !fresh.is(Flag.UNNAMED)
        && (!typed || old.type().equals(fresh.type()));
  }

  /** Returns this lineage, carried through a later change. */
  public Lineage then(Lineage next) {
    Map<String, String> heirs = new HashMap<>();
    successors.forEach((old, name) -> heirs.put(old, next.successors.getOrDefault(name, name)));
    next.successors.forEach(heirs::putIfAbsent);
    heirs.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    Map<String, Set<String>> others = new HashMap<>(next.rivals);
    rivals.forEach(
        (old, names) ->
            others.put(
                old,
                names.stream()
                    .map(name -> next.successors.getOrDefault(name, name))
                    .collect(Collectors.toSet())));
    return new Lineage(heirs, others);
  }

  /** Whether two names were once those of two items. */
  public boolean rulesOut(String old, String name) {
    return rivals.getOrDefault(old, Set.of()).contains(name);
  }
}
