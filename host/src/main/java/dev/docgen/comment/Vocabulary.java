package dev.docgen.comment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a style's tags or section titles mean: its {@code roles}, which list them by the list of a
 * declaration that they describe, and its {@code tags}, which give each one's arguments.
 */
public final class Vocabulary {
  private final ReadingKeys keys;
  private final Map<String, String> roles = new HashMap<>();
  private final List<String> order = new ArrayList<>();

  public Vocabulary(ReadingKeys keys) {
    this.keys = keys;
    keys.roles()
        .forEach(
            (role, words) -> words.forEach(word -> roles.put(word.toLowerCase(Locale.ROOT), role)));
    for (String word : keys.tags().keySet()) {
      order.add(word.toLowerCase(Locale.ROOT));
    }
  }

  public ReadingKeys keys() {
    return keys;
  }

  /** Returns the role of a tag or a title, or the empty string. */
  public String role(String word) {
    return roles.getOrDefault(word.toLowerCase(Locale.ROOT), "");
  }

  /** Whether a tag or a title can have this role. One such as KDoc's {@code param} has two. */
  public boolean means(String word, String role) {
    return keys.roles().getOrDefault(role, List.of()).contains(word);
  }

  public boolean knows(String word) {
    return rank(word) >= 0 || !role(word).isEmpty();
  }

  /** Returns the place of a tag or a title in the style's conventional order, or -1. */
  public int rank(String word) {
    return order.indexOf(word.toLowerCase(Locale.ROOT));
  }

  /** Returns the arguments of a tag, such as <code>{type} name</code>. */
  public String shape(String tag) {
    return keys.tags().getOrDefault(tag, "");
  }
}
