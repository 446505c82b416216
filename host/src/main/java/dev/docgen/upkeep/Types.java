package dev.docgen.upkeep;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the type in a comment with the one in a signature, by the words that they use. */
final class Types {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+(?![.\\\\]\\w|::)|\\[]");
  private static final Set<String> FILLER =
      Set.of(
          "optional",
          "union",
          "none",
          "null",
          "nil",
          "undefined",
          "of",
          "or",
          "to",
          "default",
          "class",
          "obj",
          "readonly",
          "const",
          "annotated");
  private static final Set<String> UNKNOWN = Set.of("any", "mixed", "unknown", "object");
  private static final Set<String> SCALARS =
      Set.of("int", "float", "number", "str", "bool", "bytes");
  private static final Set<String> BROAD =
      Set.of("list", "dict", "callable", "iterable", "self", "static");
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("integer", "int"),
          Map.entry("string", "str"),
          Map.entry("boolean", "bool"),
          Map.entry("true", "bool"),
          Map.entry("false", "bool"),
          Map.entry("double", "float"),
          Map.entry("array", "list"),
          Map.entry("[]", "list"),
          Map.entry("sequence", "list"),
          Map.entry("mapping", "dict"),
          Map.entry("dictionary", "dict"),
          Map.entry("function", "callable"),
          Map.entry("$this", "self"));

  private Types() {}

  /** Whether the comment's type contradicts the signature's. A richer or a vaguer one does not. */
  static boolean differ(String documented, String declared) {
    Set<String> written = words(documented);
    Set<String> stated = words(declared);
    boolean literal =
        documented.contains("'") || documented.contains("\"") || documented.contains("{");
    if (written.isEmpty()
        || stated.isEmpty()
        || literal
        || written.containsAll(stated)
        || UNKNOWN.containsAll(stated)) {
      return false;
    }
    if (stated.containsAll(written)) {
      // `int` for `int | str` leaves a case out, and `int` for `list[int]` is another type.
      return declared.contains("|") || declared.contains("Union[") || SCALARS.containsAll(written);
    }
    // An alias or a type parameter may well stand for an array or a callable.
    return !BROAD.containsAll(stated) || SCALARS.containsAll(written);
  }

  /** Whether a type says that there is no result. */
  static boolean isNothing(String type) {
    return type.strip()
        .matches(
            "(?i)(Promise\\.?<)?(void|none|undefined|nil|null|never|noreturn|nothing|unit|no-return|never-returns?)>?\\.?");
  }

  private static Set<String> words(String type) {
    Set<String> words = new HashSet<>();
    for (Matcher word = WORD.matcher(type); word.find(); ) {
      String lower = word.group().toLowerCase(Locale.ROOT);
      if (!FILLER.contains(lower)) {
        words.add(SYNONYMS.getOrDefault(lower, lower));
      }
    }
    return words;
  }
}
