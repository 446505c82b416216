package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/**
 * Finds the evidence that an unknown name in a comment has become one of the undocumented items.
 */
public final class Renames {
  /** With more unknown names than this, a comment is about something else. */
  private static final int MOST = 50;

  /** Where a name should be, these start a description: the author left the name out. */
  private static final Set<String> ARTICLES = Set.of("the", "The", "an", "An");

  private static final Pattern RUNS_ON = Pattern.compile(" (?!(?:the|an?|first)\\b)\\p{Ll}");

  private static final Map<String, String> CUSTOMARY_STARS =
      Map.of("args", "*", "kwargs", "**", "kwds", "**", "kw", "**");

  private final List<Item> items;
  private final BitSet taken;
  private final Subject subject;
  private final Map<String, Integer> found = new HashMap<>();

  private Renames(List<Item> items, BitSet documented, Subject subject) {
    this.subject = subject;
    this.items = items;
    this.taken = (BitSet) documented.clone();
  }

  /**
   * Maps old names to the places of their items. A like spelling settles it; else the name must
   * stand where the item does, between the same neighbours, with no other type and no sign against
   * it.
   *
   * @param mentions all names of the comment, in its order
   * @param places the places of the names that the declaration has
   */
  static Map<String, Integer> find(
      List<Mention> mentions,
      List<Mention> unknown,
      List<Item> items,
      Map<String, Integer> places,
      BitSet documented,
      Subject subject) {
    Renames renames = new Renames(items, documented, subject);
    if (unknown.size() > MOST) {
      return renames.found;
    }
    Set<String> candidates = new HashSet<>();
    boolean open = items.stream().anyMatch(item -> item.is(Flag.OPEN));
    for (Mention mention : unknown) {
      if (!isArticle(mention, mentions)
          && !renames.bySpelling(mention, open && unknown.size() > 1)) {
        candidates.add(mention.name());
      }
    }
    // Where other arguments are taken too, several unknown names are likely some of those.
    if (candidates.size() > 1 && open) {
      return renames.found;
    }
    int before = -1;
    List<Mention> between = new ArrayList<>();
    for (Mention mention : mentions) {
      Integer place = places.getOrDefault(mention.name(), renames.found.get(mention.name()));
      if (place != null) {
        renames.byPosition(between, before, place);
        between.clear();
        before = place;
      } else if (candidates.contains(mention.name())) {
        between.add(mention);
      }
    }
    renames.byPosition(between, before, items.size());
    return renames.found;
  }

  /** "a" may be either. It is a name beside other letters, or if a text of its own follows it. */
  private static boolean isArticle(Mention mention, List<Mention> mentions) {
    Entry entry = mention.entry();
    if (!mention.name().equalsIgnoreCase("a") || entry.names().size() != 1) {
      return ARTICLES.contains(mention.name());
    }
    return RUNS_ON.matcher(entry.text().value().substring(entry.names().get(0).end())).lookingAt()
        && mentions.stream().filter(other -> other.name().length() == 1).count() == 1;
  }

  /** Among the keywords of an open list, a name that only holds an item's is no evidence. */
  private boolean bySpelling(Mention mention, boolean amongKeywords) {
    String stars =
        mention.stars().isEmpty()
            ? CUSTOMARY_STARS.getOrDefault(mention.name(), "")
            : mention.stars();
    List<Integer> alike = free(-1, items.size());
    alike.removeIf(place -> stars.isEmpty() || !items.get(place).get(Property.STARS).equals(stars));
    if (alike.isEmpty()) {
      alike = free(-1, items.size());
      BiPredicate<String, String> matches =
          amongKeywords ? Renames::isRespelling : Renames::isAlike;
      alike.removeIf(place -> !matches.test(mention.name(), items.get(place).name()));
    }
    if (alike.size() == 1) {
      pair(mention, alike.get(0));
    }
    return alike.size() == 1;
  }

  private void byPosition(List<Mention> mentions, int after, int before) {
    if (mentions.isEmpty()) {
      return;
    }
    List<Integer> free = free(after, before);
    // A name in the place of **kwargs is more likely one of the keywords.
    free.removeIf(place -> items.get(place).is(Flag.OPEN));
    if (!mentions.get(0).name().startsWith("_")) {
      free.removeIf(place -> items.get(place).name().startsWith("_"));
    }
    if (mentions.size() > free.size()) {
      // An update removes the entries that hold no prose, so they cannot decide what the rest are.
      mentions.removeIf(mention -> subject.isEmpty(mention.entry()));
    }
    if (mentions.size() == 1 && free.size() > 1) {
      // Of several new items in one place, the successor starts alike or has the entry's type.
      Mention old = mentions.get(0);
      String type = old.entry().typeText();
      List<Integer> alike = new ArrayList<>(free);
      alike.removeIf(place -> !items.get(place).name().regionMatches(true, 0, old.name(), 0, 3));
      free.removeIf(
          place ->
              alike.size() == 1
                  ? !alike.contains(place)
                  : type.isEmpty() || !items.get(place).type().equals(type));
    }
    for (int i = 0; i < mentions.size() && mentions.size() == free.size(); i++) {
      Item item = items.get(free.get(i));
      boolean fits =
          item.is(Flag.INFERRED) || !Types.clash(mentions.get(i).entry().typeText(), item.type());
      if (fits && !new Objections(subject).against(mentions.get(i), item)) {
        pair(mentions.get(i), free.get(i));
      }
    }
  }

  private List<Integer> free(int after, int before) {
    List<Integer> free = new ArrayList<>();
    for (int i = taken.nextClearBit(after + 1); i < before; i = taken.nextClearBit(i + 1)) {
      if (!items.get(i).is(Flag.UNNAMED)) {
        free.add(i);
      }
    }
    return free;
  }

  private void pair(Mention mention, int place) {
    taken.set(place);
    found.put(mention.name(), place);
  }

  /** Whether two names differ only in case and in what parts their words. */
  public static boolean isRespelling(String one, String other) {
    return letters(one).equals(letters(other));
  }

  /** Whether one name is a respelling of the other, or holds it. */
  public static boolean isAlike(String one, String other) {
    String a = letters(one);
    String b = letters(other);
    return a.equals(b)
        || (Math.min(a.length(), b.length()) > 3 && (a.contains(b) || b.contains(a)));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
