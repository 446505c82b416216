package dev.docgen.typing;

import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Ranks what a project already says of an item, as texts for one entry. */
public final class Offers {
  private static final int MOST = 12;

  /** Of a very long file, only so many comments near the entry are read. */
  private static final int NEAREST = 200;

  /** A text, the place that it is best known from, and how often it occurs. */
  public record Offer(Phrase phrase, int count) {}

  private Offers() {}

  /** Returns the best texts for the entry that {@code wanted} was made of. */
  public static List<Offer> of(Phrase wanted, Part part, Phrasebook project) {
    List<Phrase> phrases = inFile(wanted, part);
    project.on(part.language(), wanted.topic()).stream()
        .filter(one -> !one.path().equals(wanted.path()))
        .forEach(phrases::add);
    return ranked(wanted, phrases);
  }

  private static List<Phrase> inFile(Phrase wanted, Part part) {
    Source source = part.outline().source();
    List<Declaration> all = part.outline().all();
    BitSet naming = new BitSet();
    String name = wanted.name().split(",", -1)[0];
    int index = 0;
    for (Declaration declaration : all) {
      Span doc = declaration.site().existing();
      naming.set(index++, doc != null && source.text(doc).contains(name));
    }
    List<Phrase> phrases = new ArrayList<>();
    naming.stream()
        .mapToObj(all::get)
        .sorted(
            Comparator.comparingInt(one -> Math.abs(source.row(one.span().start()) - wanted.row())))
        .limit(NEAREST)
        .map(one -> part.read(one, ""))
        .filter(Objects::nonNull)
        .forEach(documented -> phrases.addAll(Phrase.in(documented, source, wanted.path())));
    phrases.removeIf(one -> !one.topic().equals(wanted.topic()) || one.row() == wanted.row());
    return phrases;
  }

  /** Overloads and the overridden method come first, then the file, then the project. */
  public static List<Offer> ranked(Phrase wanted, List<Phrase> phrases) {
    Map<String, Integer> counts = new HashMap<>();
    phrases.forEach(one -> counts.merge(one.text(), 1, Integer::sum));
    Comparator<Phrase> order =
        Comparator.comparingInt((Phrase one) -> tier(wanted, one))
            .thenComparingInt(
                one ->
                    one.path().equals(wanted.path())
                        ? Math.abs(one.row() - wanted.row())
                        : Integer.MAX_VALUE)
            .thenComparingDouble(one -> -counts.getOrDefault(one.text(), 0) * likeness(wanted, one))
            .thenComparing(Phrase::text);
    Set<String> seen = new HashSet<>();
    return phrases.stream()
        .sorted(order)
        .filter(one -> seen.add(one.text()))
        .limit(MOST)
        .map(one -> new Offer(one, counts.getOrDefault(one.text(), 1)))
        .toList();
  }

  /** Another type makes it another thing, which the project may know better than the file. */
  private static int tier(Phrase wanted, Phrase one) {
    boolean here = one.path().equals(wanted.path());
    if (one.function().equals(wanted.function()) && (here || one.siblings() == wanted.siblings())) {
      return here ? 0 : 1;
    }
    return (one.type().equals(wanted.type()) ? 2 : 4) + (here ? 0 : 1);
  }

  /** Functions that share their parameters, and files that share a folder, speak alike. */
  private static double likeness(Phrase wanted, Phrase one) {
    double shared =
        (1.0 + Long.bitCount(wanted.siblings() & one.siblings()))
            / (1 + Long.bitCount(wanted.siblings() | one.siblings()));
    int folder = wanted.path().lastIndexOf('/') + 1;
    return shared * shared * (one.path().regionMatches(0, wanted.path(), 0, folder) ? 4 : 1);
  }
}
