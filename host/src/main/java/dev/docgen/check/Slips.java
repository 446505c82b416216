package dev.docgen.check;

import dev.docgen.data.Bundle;
import dev.docgen.data.Records;
import dev.docgen.style.Style;
import dev.docgen.style.StyleKeys;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Mistakes in a syntax that several styles share: a file in {@code data/slips}. */
public record Slips(Map<String, StyleKeys.Slip> slips) {
  private static final Map<String, Slips> KNOWN = new ConcurrentHashMap<>();

  /** Returns a style's own slips and those of its sets, by name. */
  public static Map<String, StyleKeys.Slip> of(Style style) {
    Map<String, StyleKeys.Slip> all = new LinkedHashMap<>(style.checking().slips());
    for (String set : style.checking().slipSets()) {
      KNOWN
          .computeIfAbsent(
              set, key -> Records.read(Slips.class, Bundle.table("slips/" + key + ".json"), key))
          .slips
          .forEach(all::putIfAbsent);
    }
    return all;
  }
}
