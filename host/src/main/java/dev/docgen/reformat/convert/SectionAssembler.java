package dev.docgen.reformat.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the written parts of a comment in order, under their headings and with blank lines. */
final class SectionAssembler {
  /** Where a part goes if the style does not let prose follow its entries. */
  enum Place {
    SUMMARY,
    NAMES,
    PROSE,
    REST
  }

  /**
   * Lines that belong together.
   *
   * @param title parts with one title share one section, and the first one's {@code heading}
   * @param apart whether a blank line stands above
   */
  record Chunk(
      Place place, String title, boolean apart, List<String> heading, List<String> lines) {}

  private final ConversionSide target;
  private final boolean sameDialect;
  private final List<Chunk> chunks = new ArrayList<>();

  /** Within one dialect, the author's blank lines are the only ones. */
  SectionAssembler(ConversionSide target, boolean sameDialect) {
    this.target = target;
    this.sameDialect = sameDialect;
  }

  void add(Chunk chunk) {
    chunks.add(chunk);
  }

  boolean hasSummary() {
    return chunks.stream().anyMatch(chunk -> chunk.place == Place.SUMMARY);
  }

  List<String> joined() {
    if (!target.keys().proseInPlace()) {
      chunks.sort(Comparator.comparing(Chunk::place));
    }
    Map<Object, List<String>> sections = new LinkedHashMap<>();
    Chunk above = null;
    for (Chunk chunk : chunks) {
      Object key = chunk.title.isEmpty() ? sections.size() : chunk.title;
      List<String> lines = sections.computeIfAbsent(key, unused -> new ArrayList<>());
      if (!lines.isEmpty()) {
        lines.addAll(chunk.apart ? List.of("") : List.of());
      } else {
        lines.addAll(above != null && isApart(above, chunk) ? List.of("") : List.of());
        lines.addAll(chunk.heading);
      }
      lines.addAll(chunk.lines);
      above = chunk;
    }
    return sections.values().stream().flatMap(List::stream).toList();
  }

  private boolean isApart(Chunk above, Chunk chunk) {
    if (chunk.place == Place.NAMES || target.keys().compact()) {
      return false;
    }
    boolean afterProse = above.place != Place.REST && !sameDialect;
    return chunk.apart
        || afterProse
        || chunk.place == Place.PROSE
        || !chunk.heading.isEmpty()
        || !above.heading.isEmpty();
  }
}
