package dev.docgen.upkeep;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares the type in a comment with the one in a signature. */
public final class Types {
  /** Anything longer is a record or a signature that the author spelled out. */
  private static final int LONGEST = 400;

  private static final Set<String> UNKNOWN = Set.of("any", "mixed", "unknown", "object");
  private static final Set<String> SCALARS =
      Set.of("int", "float", "number", "str", "bool", "bytes");

  /** The types that an alias, a subclass or a type parameter may well stand for. */
  private static final Set<String> BROAD =
      Set.of("list", "dict", "set", "tuple", "callable", "iterable", "iterator", "self");

  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)(Promise\\.?<)?\\W{0,3}(void|none|undefined|nil|null|never|noreturn|nothing|unit|no-return|never-returns?)\\W{0,3}");
  private static final Pattern TWO_WORDS = Pattern.compile("[\\p{L}.][ \\n]\\p{L}");

  private Types() {}

  /** Whether the comment's type contradicts the signature's. A richer or a vaguer one does not. */
  static boolean differ(String documented, String declared) {
    if (documented.length() > LONGEST || declared.length() > LONGEST || isProse(documented)) {
      return false;
    }
    List<TypeName> written = TypeName.alternatives(documented);
    List<TypeName> stated = TypeName.alternatives(declared);
    return !written.isEmpty()
        && !stated.isEmpty()
        && !(written.stream().allMatch(one -> stated.stream().anyMatch(other -> fits(one, other)))
            && stated.stream()
                .allMatch(other -> written.stream().anyMatch(one -> fits(one, other))));
  }

  /** Whether two types have nothing in common, so that they are not those of one parameter. */
  static boolean clash(String documented, String declared) {
    if (!differ(documented, declared)) {
      return false;
    }
    List<String> written = TypeName.words(documented);
    List<String> stated = TypeName.words(declared);
    boolean literal = TypeName.alternatives(declared).get(0).head().equals(TypeName.LITERAL);
    return !literal
        && Collections.disjoint(written, stated)
        && (SCALARS.containsAll(written) || SCALARS.containsAll(stated));
  }

  /** Whether the comment's type says more than the signature's can. */
  static boolean refines(String documented, String declared) {
    return !documented.isEmpty()
        && !declared.isEmpty()
        && (documented.contains("-")
            || documented.contains("$")
            || documented.contains("[]")
            || !new HashSet<>(TypeName.words(documented))
                .equals(new HashSet<>(TypeName.words(declared))));
  }

  /** Whether what stands in a type's place is the author's own wording: {@code an open file}. */
  public static boolean isProse(String type) {
    String outline = type.replace(" or ", "|").replace(" of ", "|").replace("readonly ", "");
    return TWO_WORDS.matcher(outline).find();
  }

  /** Whether a lone word is rather a result's name, as in {@code total: the sum}, than a type. */
  static boolean isName(String type) {
    List<String> words = TypeName.words(type);
    return type.matches("[a-z_0-9]++")
        && !words.isEmpty()
        && !SCALARS.containsAll(words)
        && !BROAD.containsAll(words)
        && !UNKNOWN.containsAll(words);
  }

  /** Whether a type says that there is no result. */
  public static boolean isNothing(String type) {
    return NOTHING.matcher(type.strip()).matches();
  }

  private static boolean fits(TypeName written, TypeName stated) {
    if (UNKNOWN.contains(stated.head()) || written.head().equals(TypeName.LITERAL)) {
      return true;
    }
    if (written.head().equals(stated.head())) {
      return written.arguments().isEmpty()
          || stated.arguments().stream()
              .allMatch(word -> UNKNOWN.contains(word) || written.arguments().contains(word));
    }
    if (stated.head().equals(TypeName.LITERAL)) {
      return SCALARS.contains(written.head()) || UNKNOWN.contains(written.head());
    }
    if (stated.head().equals("number")) {
      return written.head().equals("int") || written.head().equals("float");
    }
    return BROAD.contains(stated.head())
        && !SCALARS.contains(written.head())
        && !stated.arguments().contains(written.head())
        && (!BROAD.contains(written.head())
            || stated.head().equals("iterable")
            || stated.arguments().isEmpty());
  }
}
