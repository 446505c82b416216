package dev.docgen.config;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the name that a misspelled one was meant to be. */
public final class Spelling {
  /** No valid name is longer, so more of a word would only cost time. */
  private static final int LONGEST = 60;

  private Spelling() {}

  /** Returns the name with the fewest edits from {@code word}; of equals, the first by alphabet. */
  public static String nearest(String word, Collection<String> names) {
    String wanted = Keys.lower(word.substring(0, Math.min(word.length(), LONGEST)));
    return Collections.min(
        new TreeSet<>(names), Comparator.comparingInt(name -> distance(wanted, Keys.lower(name))));
  }

  /** A replacement counts as two edits, so that a name that holds the word comes near. */
  private static int distance(String from, String to) {
    int[] above = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        row[j] =
            from.charAt(i - 1) == to.charAt(j - 1)
                ? above[j - 1]
                : Math.min(above[j], row[j - 1]) + 1;
      }
      above = row;
    }
    return above[to.length()];
  }
}
