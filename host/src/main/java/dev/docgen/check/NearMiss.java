package dev.docgen.check;

import dev.docgen.style.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Tells a misspelt tag or title from one that a project has made up. */
public final class NearMiss {
  /** Besides those of entries, the tags that matter enough to be worth a warning. */
  private static final Set<String> COMMON =
      Set.of(
          "brief", "deprecated", "example", "inheritdoc", "remarks", "since", "summary", "version");

  /** Shorter tags have too many real words as neighbours. */
  private static final int SHORTEST = 5;

  private static final List<String> TYPE_WORDS =
      List.of(
          "array",
          "boolean",
          "callable",
          "default",
          "dictionary",
          "float",
          "function",
          "integer",
          "iterable",
          "ndarray",
          "number",
          "object",
          "optional",
          "sequence",
          "string",
          "tuple");

  /** Words in their own right that are one slip away from one of those. */
  private static final Set<String> NEIGHBOURS =
      Set.of("abject", "flat", "nparray", "spring", "staring", "sting", "storing", "strong");

  private static final List<String> INLINE_TAGS =
      List.of("code", "link", "linkplain", "literal", "inheritDoc");

  private NearMiss() {}

  /** Returns the inline tag that a word is one slip away from, or null. */
  public static @Nullable String ofInlineTag(String word) {
    return INLINE_TAGS.stream()
        .filter(tag -> !word.equalsIgnoreCase(tag) && !word.matches("line|list|lint|core|copy"))
        .filter(
            tag ->
                isOneSlip(word, tag)
                    || word.equals(tag.substring(1))
                    || word.equals(tag.charAt(0) + tag))
        .findFirst()
        .orElse(null);
  }

  /** Returns the everyday word of types that another is one slip away from, or null. */
  public static @Nullable String ofType(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!word.matches("[A-Za-z][a-z]{3,}+") || NEIGHBOURS.contains(lower)) {
      return null;
    }
    // Another letter at the end makes a plural, or a type of a library's own.
    return TYPE_WORDS.stream()
        .filter(
            meant ->
                (!lower.startsWith(meant) || lower.equals(meant + meant.charAt(meant.length() - 1)))
                    && isOneSlip(lower, meant))
        .map(
            meant ->
                word.equals(lower)
                    ? meant
                    : Character.toUpperCase(meant.charAt(0)) + meant.substring(1))
        .findFirst()
        .orElse(null);
  }

  /** Returns the style's own word that an unknown one is one slip away from, or null. */
  public static @Nullable String of(String word, Style style) {
    if (style.checking().otherTags().has(word)
        || style.keys().sorting().userTags().contains(word)) {
      return null;
    }
    Set<String> known = new TreeSet<>(style.reading().tags().keySet());
    known.retainAll(COMMON);
    style.reading().roles().values().forEach(known::addAll);
    return known.stream()
        .filter(tag -> tag.length() >= SHORTEST || Character.isUpperCase(tag.charAt(0)))
        .filter(tag -> isOneSlip(word, tag) || isOtherParam(word, tag))
        .min(
            Comparator.comparing((String tag) -> style.vocabulary().rank(tag) < 0)
                .thenComparing(tag -> tag.endsWith("s") != word.endsWith("s")))
        .orElse(null);
  }

  /** Another first letter makes a real tag of most, as in {@code tparam} and {@code rtype}. */
  private static boolean isOtherParam(String word, String tag) {
    return tag.equals("param") && word.matches("[^pt]aram|aram|[opr]param");
  }

  /** One letter but the first is added, dropped or replaced, or two are swapped. */
  private static boolean isOneSlip(String word, String tag) {
    int at = 0;
    while (at < word.length() && at < tag.length() && word.charAt(at) == tag.charAt(at)) {
      at++;
    }
    String written = word.substring(at);
    String meant = tag.substring(at);
    if (written.length() > 1
        && meant.equals("" + written.charAt(1) + written.charAt(0) + written.substring(2))) {
      return true;
    }
    // A capital starts a word of a project's own, as in `paramX`.
    boolean lower = !written.isEmpty() && !Character.isUpperCase(written.charAt(0));
    return at > 0
        && ((lower && written.substring(1).equals(meant))
            || (!meant.isEmpty()
                && (meant.substring(1).equals(written)
                    || (lower && meant.substring(1).equals(written.substring(1))))));
  }
}
