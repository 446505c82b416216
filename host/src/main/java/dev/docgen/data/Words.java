package dev.docgen.data;

import java.util.List;
import java.util.Locale;

/** A list of words in a data file. They are in lower case there, and match in any case. */
public record Words(List<String> all) {
  public boolean has(String word) {
    return all.contains(word.toLowerCase(Locale.ROOT));
  }
}
