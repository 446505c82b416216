package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.document.Lineage;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.style.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches the entries of one role, by name, with the items that the declaration has. */
public final class Roster {
  /**
   * A name in a comment that the declaration lacks, or none where one is due; {@code successor} is
   * the right one.
   */
  public record Stale(Entry entry, String name, @Nullable Item successor) {}

  private final Style style;
  private final List<Item> items;
  private final List<Entry> entries;
  private final List<Mention> mentions;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Stale> stale = new ArrayList<>();
  private final Set<String> extras = new HashSet<>();
  private final IdentityHashMap<Entry, Integer> standIns = new IdentityHashMap<>();
  private final BitSet documented = new BitSet();

  Roster(Subject subject, String role) {
    this.items = subject.declaration().list(role);
    this.style = subject.style();
    this.entries = subject.comment().entries(role);
    this.mentions = Mention.in(entries, style);
    for (int i = items.size() - 1; i >= 0; i--) {
      addMembers(items.get(i), i);
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      places.put(items.get(i).name(), i);
      if (items.get(i).has(Property.ALIAS)) {
        places.put(items.get(i).get(Property.ALIAS), i);
      }
    }
    placeDotted();
    List<Mention> unknown = new ArrayList<>();
    for (Mention mention : mentions) {
      Integer place = places.computeIfAbsent(mention.name(), this::placeBeforeHyphen);
      if (place != null) {
        documented.set(place);
      } else if (subject.overloadHas(role, mention.name())) {
        coverOpenLists();
      } else if (!meansNoName(mention)
          && (subject.declaration().is(Flag.UNBOUND) || !isReceiver(mention, subject))) {
        unknown.add(mention);
      }
    }
    if (!unknown.isEmpty()) {
      placeStandIns(unknown, subject);
      settle(unknown, subject, role);
    }
    placeNamesakes();
  }

  /** Whether the word says that the list is empty, or is a type in a field that lacks its name. */
  private boolean meansNoName(Mention mention) {
    Entry entry = mention.entry();
    boolean nothing =
        Types.isNothing(mention.name())
            || (mention.name().equalsIgnoreCase("n")
                && entry.text().value().toLowerCase(Locale.ROOT).contains("n/a"));
    return (items.isEmpty() && nothing)
        || (style.vocabulary().shape(entry.tagText()).startsWith("=")
            && entry.typeText().isBlank());
  }

  /** In {@code size-the number}, the hyphen leads to the description. */
  private @Nullable Integer placeBeforeHyphen(String name) {
    boolean respelled = items.stream().anyMatch(item -> Renames.isRespelling(name, item.name()));
    return name.contains("-") && !respelled
        ? places.get(name.substring(0, name.indexOf('-')))
        : null;
  }

  /** An item can itself be named like a member, as kernel-doc's {@code state.raw} is. */
  private void placeDotted() {
    for (Entry entry : entries) {
      for (String name : entry.nameTexts()) {
        Integer place = places.get(name);
        if (place != null && name.contains(".")) {
          documented.set(place);
        }
      }
    }
  }

  /** Where several items have one name, such as {@code _}, their entries take them in turn. */
  private void placeNamesakes() {
    Map<String, Integer> taken = new HashMap<>();
    for (Entry entry : entries) {
      List<String> names = entry.nameTexts();
      String name = names.size() == 1 ? names.get(0) : "";
      Integer last = taken.get(name);
      if (last == null) {
        taken.put(name, places.getOrDefault(name, items.size()));
        continue;
      }
      for (int i = last + 1; i < items.size() && !name.isEmpty(); i++) {
        if (items.get(i).name().equals(name)) {
          taken.put(name, i);
          standIns.put(entry, i);
          break;
        }
      }
    }
  }

  /** A receiver is no parameter to us, but some authors describe it before the others. */
  private boolean isReceiver(Mention mention, Subject subject) {
    return mention.name().equals(mentions.get(0).name())
        && (mention.name().equals("self")
            || mention.name().equals("this")
            || (!mention.name().isEmpty()
                && mention.name().equals(subject.declaration().get(Property.RECEIVER)))
            || style.checking().receivers().contains(mention.name()));
  }

  /** Some authors list the parts of a destructured parameter in its place. */
  private void addMembers(Item item, int place) {
    for (String part :
        item.has(Property.PARTS) ? item.get(Property.PARTS).split(" ", -1) : new String[0]) {
      places.put(part, place);
    }
    for (Item member : item.members()) {
      places.put(member.name(), place);
      addMembers(member, place);
    }
  }

  /** An item with no name may go by any, and an entry with none describes the next item left. */
  private void placeStandIns(List<Mention> unknown, Subject subject) {
    placeStandIns(unknown, subject, true, false);
    placeStandIns(unknown, subject, true, true);
    placeUnnamedEntries(unknown);
    placeStandIns(unknown, subject, false, false);
    unknown.removeIf(mention -> mention.name().isEmpty());
  }

  /** Entries whose authors left the names out get them, if just as many items are left. */
  private void placeUnnamedEntries(List<Mention> unknown) {
    List<Mention> unnamed =
        unknown.stream().filter(mention -> mention.entry().lacksName()).toList();
    boolean fit =
        unnamed.size() == unknown.size()
            && unnamed.size() == items.size() - documented.cardinality();
    for (Mention mention : fit ? unnamed : List.<Mention>of()) {
      int place = documented.nextClearBit(0);
      documented.set(place);
      standIns.put(mention.entry(), place);
      stale.add(new Stale(mention.entry(), "", items.get(place)));
    }
    unknown.removeAll(unnamed);
  }

  private void placeStandIns(
      List<Mention> unknown, Subject subject, boolean unnamedItems, boolean namedEntries) {
    for (int i = documented.nextClearBit(0); i < items.size(); i = documented.nextClearBit(i + 1)) {
      int place = i;
      // Prose comes first: an update moves entries, and the next one must choose alike.
      Comparator<Mention> likelier =
          Comparator.comparing((Mention mention) -> subject.isEmpty(mention.entry()))
              .thenComparingInt(mention -> distance(mention, place));
      Optional<Mention> standIn =
          unknown.stream()
              .filter(
                  mention ->
                      items.get(place).is(Flag.UNNAMED) == unnamedItems
                          && mention.name().isEmpty() != namedEntries)
              .min(namedEntries ? likelier : Comparator.comparingInt(mentions::indexOf));
      if (standIn.isPresent()) {
        Mention mention = standIn.get();
        unknown.remove(mention);
        documented.set(i);
        places.putIfAbsent(mention.name(), i);
        if (unnamedItems && !mention.entry().names().isEmpty()) {
          standIns.put(mention.entry(), i);
        }
      }
    }
  }

  /** Counts the entries before a name whose items come after {@code place}, and the reverse. */
  private int distance(Mention mention, int place) {
    int at = entries.indexOf(mention.entry());
    int crossed = 0;
    for (int i = 0; i < entries.size(); i++) {
      String name = Mention.roots(entries.get(i), style).get(0);
      Integer other = name.isEmpty() ? null : places.get(name);
      crossed += other != null && (i < at) != (other < place) ? 1 : 0;
    }
    return crossed;
  }

  /**
   * Explains each unknown name as a renamed item, as one of an open list of arguments, or stale.
   */
  private void settle(List<Mention> unknown, Subject subject, String role) {
    if (describeUntypedRest(unknown)) {
      return;
    }
    boolean takesMore = items.stream().anyMatch(item -> item.is(Flag.OPEN));
    List<Mention> suspects = new ArrayList<>(unknown);
    suspects.removeIf(mention -> takesMore && subject.isKeyword(mention));
    Lineage lineage = subject.lineage(role);
    Map<String, Integer> renamed = knownRenames(unknown, lineage);
    boolean explained =
        role.equals(Roles.PARAMETERS)
            && unknown.removeIf(
                mention ->
                    !renamed.containsKey(mention.name())
                        && !isRespelling(mention)
                        && (subject.explanations().cover(mention.name()) || isAnnounced(mention)));
    suspects.removeIf(mention -> renamed.containsKey(mention.name()) || !unknown.contains(mention));
    Renames.find(mentions, suspects, items, places, documented, subject)
        .forEach(
            (old, place) -> {
              if (!lineage.rulesOut(old, items.get(place).name())) {
                renamed.put(old, place);
              }
            });
    renamed.forEach(places::put);
    if (explained) {
      coverOpenLists();
    }
    boolean alone = unknown.size() - renamed.size() == 1;
    for (Mention mention : unknown) {
      Integer place = renamed.get(mention.name());
      if (place != null) {
        documented.set(place);
        stale.add(new Stale(mention.entry(), mention.name(), items.get(place)));
      } else if (takesMore
          && !(alone && suspects.contains(mention) && standsEarly(mention, subject))) {
        extras.add(mention.name());
        coverOpenLists();
      } else if (!subject.isOpen(role)
          && !(role.equals(Roles.PARAMETERS) && subject.explanations().mayCover(mention.name()))) {
        stale.add(new Stale(mention.entry(), mention.name(), null));
      }
    }
  }

  /** After "a table with these keys:", the keys may follow as if they were parameters. */
  private boolean isAnnounced(Mention mention) {
    for (int i = mentions.indexOf(mention) - 1; i >= 0; i--) {
      if (places.containsKey(mentions.get(i).name())) {
        return mentions.get(i).entry().descriptionText().matches("(?s).*\\w \\w++:");
      }
    }
    return false;
  }

  /**
   * Several names in place of the only item that has no entry are the parts of {@code ...args}, or
   * the things that a plain {@code arg} may be.
   */
  private boolean describeUntypedRest(List<Mention> unknown) {
    List<Item> missing = missing();
    if (missing.size() != 1
        || !(missing.get(0).is(Flag.VARIADIC) || missing.get(0).name().equals("arg"))
        || missing.get(0).is(Flag.OPEN)
        || !missing.get(0).type().isEmpty()
        || (unknown.size() == 1 && !isOneOfAll(unknown.get(0), missing.get(0)))) {
      return false;
    }
    unknown.forEach(mention -> extras.add(mention.name()));
    documented.set(items.indexOf(missing.get(0)));
    return true;
  }

  /** A single name may be the list's old one, unless the list only hands on whatever it gets. */
  private static boolean isOneOfAll(Mention mention, Item rest) {
    return rest.name().equals("args") && !mention.entry().text().value().contains("...");
  }

  private boolean isRespelling(Mention mention) {
    return missing().stream().anyMatch(item -> Renames.isRespelling(mention.name(), item.name()));
  }

  /** An earlier signature proves a rename, however unlike the names are. */
  private Map<String, Integer> knownRenames(List<Mention> unknown, Lineage lineage) {
    Map<String, Integer> renamed = new HashMap<>();
    for (Mention mention : unknown) {
      Integer place = places.get(lineage.successors().get(mention.name()));
      if (place != null && !documented.get(place)) {
        documented.set(place);
        places.put(mention.name(), place);
        renamed.put(mention.name(), place);
      }
    }
    return renamed;
  }

  /** Who describes what goes into {@code *args} need not describe {@code args} too. */
  private void coverOpenLists() {
    for (int i = 0; i < items.size(); i++) {
      documented.set(i, documented.get(i) || items.get(i).is(Flag.OPEN));
    }
  }

  /**
   * Authors describe the arguments of an open list after the named parameters. One that is optional
   * may also stand right before the list's own entry. A body that uses the list may take any name.
   */
  private boolean standsEarly(Mention mention, Subject subject) {
    boolean optional = mention.entry().text().value().toLowerCase(Locale.ROOT).contains("optional");
    return items.stream().noneMatch(item -> item.is(Flag.OPEN) && subject.uses(item))
        && mentions.stream()
            .skip(mentions.indexOf(mention))
            .map(later -> places.get(later.name()))
            .anyMatch(place -> place != null && !(optional && items.get(place).is(Flag.OPEN)));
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
      // Of several items with one name, such as `_`, the first stands for all.
      if (places.getOrDefault(items.get(i).name(), i) == i) {
        missing.add(items.get(i));
      }
    }
    return missing;
  }

  /** Whether an entry describes one of the arguments that an open list takes. */
  boolean isExtra(Entry entry) {
    return extras.contains(Mention.roots(entry, style).get(0));
  }

  /** Returns the index of the item that an entry describes first, or -1. */
  public int place(Entry entry) {
    String name = Mention.roots(entry, style).get(0);
    return standIns.getOrDefault(entry, name.isEmpty() ? -1 : places.getOrDefault(name, -1));
  }
}
