package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the entries of one role, by name, with the items that the declaration has. */
public final class Roster {
  private static final Set<String> RECEIVERS = Set.of("self", "cls", "this");

  /** A name in a comment that the declaration lacks; {@code successor} is its new name. */
  public record Stale(Entry entry, String name, @Nullable Item successor) {}

  private final List<Item> items;
  private final List<Entry> entries;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Stale> stale = new ArrayList<>();
  private final BitSet documented = new BitSet();

  /** {@code excused} names, such as another overload's parameters, are never stale. */
  public Roster(Declaration declaration, String role, List<Entry> entries, Set<String> excused) {
    this.items = declaration.list(role);
    this.entries = entries;
    for (int i = items.size() - 1; i >= 0; i--) {
      addMembers(items.get(i), i);
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      places.put(items.get(i).name(), i);
      if (items.get(i).is("alias")) {
        places.put(items.get(i).get("alias"), i);
      }
    }
    List<String> names = new ArrayList<>();
    for (Entry entry : entries) {
      for (String name : roots(entry)) {
        boolean foreign =
            !places.containsKey(name) && (RECEIVERS.contains(name) || excused.contains(name));
        if (!foreign && (name.isEmpty() || !names.contains(name))) {
          names.add(name);
        }
        if (places.containsKey(name)) {
          documented.set(places.get(name));
        }
      }
    }
    settle(names, declaration.is("open") && role.equals(Declaration.PARAMETERS));
  }

  /** Some authors list the parts of a destructured parameter in its place. */
  private void addMembers(Item item, int place) {
    for (Item member : item.members()) {
      places.put(member.name(), place);
      addMembers(member, place);
    }
  }

  /** Explains each unknown name as a stand-in, a renamed item, a keyword argument, or stale. */
  private void settle(List<String> names, boolean open) {
    List<String> unknown = new ArrayList<>(names);
    unknown.removeIf(places::containsKey);
    for (int i = documented.nextClearBit(0); i < items.size(); i = documented.nextClearBit(i + 1)) {
      String standIn =
          unknown.contains("")
              ? ""
              : items.get(i).is("unnamed") ? nearest(unknown, names, i) : null;
      if (standIn != null) {
        unknown.remove(standIn);
        documented.set(i);
        places.putIfAbsent(standIn, i);
      }
    }
    unknown.removeIf(String::isEmpty);
    int rest =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).is("open"))
            .findFirst()
            .orElse(-1);
    Map<String, Integer> renamed =
        Renames.find(names, unknown, items, places, documented, this::entryOf);
    for (String name : unknown) {
      Integer place = renamed.get(name);
      if (place != null) {
        documented.set(place);
        places.put(name, place);
        stale.add(new Stale(entryOf(name), name, items.get(place)));
      } else if (rest >= 0) {
        IntStream.range(rest, items.size())
            .filter(i -> items.get(i).is("open"))
            .forEach(documented::set);
      } else if (!open) {
        stale.add(new Stale(entryOf(name), name, null));
      }
    }
  }

  private static @Nullable String nearest(List<String> unknown, List<String> names, int place) {
    return unknown.stream()
        .min(Comparator.comparingInt(name -> Math.abs(names.indexOf(name) - place)))
        .orElse(null);
  }

  private Entry entryOf(String name) {
    return entries.stream().filter(entry -> roots(entry).contains(name)).findFirst().orElseThrow();
  }

  /** Returns the names of an entry without their members: {@code options} for {@code options.a}. */
  static List<String> roots(Entry entry) {
    List<String> roots = new ArrayList<>();
    for (String name : entry.nameTexts()) {
      roots.add(root(name));
    }
    return roots.isEmpty() ? List.of("") : roots;
  }

  static String root(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '[') {
      end++;
    }
    return end == 0 ? name : name.substring(0, end);
  }

  public List<Item> items() {
    return items;
  }

  public List<Stale> stale() {
    return stale;
  }

  /** Returns the items that no entry describes, not even under an old name. */
  public List<Item> missing() {
    List<Item> missing = new ArrayList<>();
    for (int i = documented.nextClearBit(0); i < items.size(); i = documented.nextClearBit(i + 1)) {
      missing.add(items.get(i));
    }
    return missing;
  }

  /** Returns the index of the item that an entry describes first, or -1. */
  public int place(Entry entry) {
    String name = roots(entry).get(0);
    return name.isEmpty() ? -1 : places.getOrDefault(name, -1);
  }
}
