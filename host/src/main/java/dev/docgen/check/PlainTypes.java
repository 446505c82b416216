package dev.docgen.check;

import dev.docgen.upkeep.TypeName;
import dev.docgen.upkeep.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compares types only where no alias or subclass can explain a difference. */
public final class PlainTypes {
  private static final int LONGEST = 200;
  private static final String NUMBER = "number";
  private static final String SEQUENCE = "sequence";

  /** Types of one family pass for each other in comments. */
  private static final Map<String, String> FAMILIES =
      Map.of(
          "int", NUMBER, "float", NUMBER, NUMBER, NUMBER, "str", "str", "bytes", "bytes", "bool",
          "bool", "list", SEQUENCE, "tuple", SEQUENCE, "set", SEQUENCE, "dict", "dict");

  private static final Pattern QUALIFIED = Pattern.compile("\\w(?:\\.|::|-)\\w|[\\\\&]");

  /** Libraries have classes of their own by these names. */
  private static final Pattern BORROWED =
      Pattern.compile(
          "\\b(?:Array|Bool|Boolean|Bytes|Double|Float|Int|Integer|Number|String)\\b(?!<)");

  private PlainTypes() {}

  /** Whether no value has both types. {@code isOwnClass} knows the classes that have no base. */
  public static boolean contradict(
      String documented, String declared, Predicate<String> isOwnClass) {
    List<TypeName> written = alternatives(documented);
    List<TypeName> stated = BORROWED.matcher(declared).find() ? List.of() : alternatives(declared);
    if (written.isEmpty() || stated.isEmpty()) {
      return false;
    }
    if (written.stream().allMatch(PlainTypes::isPlain)
        && stated.stream().allMatch(PlainTypes::isPlain)) {
      return written.stream()
          .allMatch(one -> stated.stream().allMatch(other -> differ(one, other)));
    }
    return !documented.equalsIgnoreCase(declared)
        && isClosed(documented, isOwnClass)
        && isClosed(declared, isOwnClass);
  }

  /**
   * Whether a type has no room for a value. Numbers and truth values often stand for each other.
   */
  public static boolean exclude(String documented, Constant value) {
    List<TypeName> written = alternatives(documented);
    return !written.isEmpty()
        && written.stream()
            .map(TypeName::head)
            .allMatch(
                head ->
                    switch (value.sort()) {
                      case TEXT -> NUMBER.equals(FAMILIES.get(head)) || head.equals("bool");
                      case NUMBER ->
                          head.equals("str")
                              || (head.equals("int") && value.value().contains("."))
                              || (head.equals("bool") && !value.value().matches("[01]"));
                      case TRUTH -> head.equals("str") || head.equals("float");
                      case NULL -> false;
                    });
  }

  private static List<TypeName> alternatives(String type) {
    String plain = type.replace("typing.", "");
    return plain.length() > LONGEST || Types.isProse(plain) || QUALIFIED.matcher(plain).find()
        ? List.of()
        : TypeName.alternatives(plain);
  }

  /** Whether all that a type allows is built into the language. */
  public static boolean isPlain(String type) {
    List<TypeName> written = alternatives(type);
    return !written.isEmpty() && written.stream().allMatch(PlainTypes::isPlain);
  }

  private static boolean isPlain(TypeName type) {
    return FAMILIES.containsKey(type.head());
  }

  private static boolean isClosed(String type, Predicate<String> isOwnClass) {
    return type.matches("\\w++")
        && (isOwnClass.test(type) || type.matches("int|float|number|str|string|bool|boolean"));
  }

  private static boolean differ(TypeName written, TypeName stated) {
    if (!Objects.equals(FAMILIES.get(written.head()), FAMILIES.get(stated.head()))) {
      return true;
    }
    if (written.arguments().size() == 1 && stated.arguments().size() == 1) {
      TypeName one = new TypeName(written.arguments().iterator().next(), Set.of());
      TypeName other = new TypeName(stated.arguments().iterator().next(), Set.of());
      return isPlain(one) && isPlain(other) && differ(one, other);
    }
    return written.head().equals("float") && stated.head().equals("int");
  }
}
