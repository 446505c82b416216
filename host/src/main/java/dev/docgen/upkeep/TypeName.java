package dev.docgen.upkeep;

import dev.docgen.text.Brackets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One alternative of a type, in words that do not depend on the notation: {@code List[int]}, {@code
 * int[]} and {@code list of int} are all the same.
 *
 * @param head the outermost type
 * @param arguments the words of the types inside it
 */
public record TypeName(String head, Set<String> arguments) {
  /** The head of a literal value or of a record that is spelled out. */
  static final String LITERAL = "'";

  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\p{N}_$])[\\p{L}_$][\\p{L}\\p{N}_$]*+(?![.\\\\-]\\w|::)");
  private static final Pattern WRAPPER =
      Pattern.compile(
          "(?:\\w++\\.)?(Optional|Union|Annotated|Final|ClassVar)\\[(.*)]", Pattern.DOTALL);
  private static final Pattern ROLE = Pattern.compile(":[a-z:]{1,20}:(?=`)|[`~]");
  private static final Set<String> FILLER =
      Set.of("optional", "union", "of", "or", "to", "readonly", "const");
  private static final Set<String> NULLS = Set.of("none", "null", "nil", "undefined", "void");
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("integer", "int"),
          Map.entry("string", "str"),
          Map.entry("strings", "str"),
          Map.entry("ints", "int"),
          Map.entry("floats", "float"),
          Map.entry("boolean", "bool"),
          Map.entry("true", "bool"),
          Map.entry("false", "bool"),
          Map.entry("double", "float"),
          Map.entry("array", "list"),
          Map.entry("readonlyarray", "list"),
          Map.entry("sequence", "list"),
          Map.entry("mapping", "dict"),
          Map.entry("dictionary", "dict"),
          Map.entry("function", "callable"),
          Map.entry("closure", "callable"),
          Map.entry("static", "self"),
          Map.entry("this", "self"),
          Map.entry("$this", "self"));

  /** Returns the alternatives of a type, but for the null value. */
  public static List<TypeName> alternatives(String type) {
    List<TypeName> found = new ArrayList<>();
    add(ROLE.matcher(type).replaceAll(""), found);
    return found;
  }

  public static boolean admitsNull(String type) {
    String text = type.strip();
    return text.endsWith("?")
        || text.startsWith("?")
        || text.startsWith("Optional[")
        || split(text).stream().anyMatch(part -> NULLS.contains(part.toLowerCase(Locale.ROOT)));
  }

  /** Returns the words of a type, without packages and in one spelling. */
  static List<String> words(String type) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(ROLE.matcher(type).replaceAll("")); word.find(); ) {
      String lower = word.group().toLowerCase(Locale.ROOT).replace("_", "");
      if (!FILLER.contains(lower) && !NULLS.contains(lower)) {
        words.add(SYNONYMS.getOrDefault(lower, lower));
      }
    }
    return words;
  }

  private static void add(String type, List<TypeName> found) {
    for (String part : split(type)) {
      Matcher wrapper = WRAPPER.matcher(part);
      List<String> words = words(part);
      if (wrapper.matches()) {
        List<String> inner = Brackets.split(wrapper.group(2));
        (wrapper.group(1).equals("Union") ? inner : inner.subList(0, 1))
            .forEach(one -> add(one, found));
      } else if (part.endsWith("[]")) {
        found.add(new TypeName("list", new HashSet<>(words)));
      } else if (part.matches("(?s)\\[.*,.*]")) {
        found.add(new TypeName("tuple", new HashSet<>(words)));
      } else if (part.contains("=>") && part.startsWith("(")) {
        found.add(new TypeName("callable", Set.of()));
      } else if (part.matches("(?s)(['\"{\\d-]|(\\w+\\.)?Literal\\[).*")) {
        found.add(new TypeName(LITERAL, Set.of()));
      } else if (!words.isEmpty()) {
        found.add(new TypeName(words.get(0), new HashSet<>(words.subList(1, words.size()))));
      }
    }
  }

  /** Splits at each {@code |} and {@code or} that is in no bracket. */
  private static List<String> split(String type) {
    String commas = type.replace(" or ", ",").replace('|', ',');
    return Brackets.split(commas);
  }
}
