package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the curly-brace languages read alike from a declaration's node. */
public final class Signatures {
  private Signatures() {}

  /** Returns the modifiers, be they children or in a {@code modifiers} node, less any qualifier. */
  public static Set<String> modifiers(Node declaration) {
    Set<String> words = new HashSet<>();
    for (Node child : declaration.children()) {
      if (child.is("modifiers")) {
        child.tokens().forEach(modifier -> words.add(word(modifier)));
      } else if (child.type().endsWith("modifier")) {
        words.add(word(child));
      }
    }
    return words;
  }

  /** Scala writes {@code private[pkg]}. */
  private static String word(Node modifier) {
    String text = modifier.text();
    int bracket = text.indexOf('[');
    return bracket < 0 ? text : text.substring(0, bracket).strip();
  }

  /** Takes the quoting off the names of a declaration's items: a comment names them bare. */
  public static void unquote(Draft declaration, String quote) {
    for (String role : List.of(Roles.PARAMETERS, Roles.ATTRIBUTES)) {
      declaration
          .list(role)
          .forEach(item -> item.set(Property.NAME, item.name().replace(quote, "")));
    }
  }

  /** Gives a function the result of its expression body, whose type the code leaves unstated. */
  public static void inferResult(Draft function, Node expression, Pattern noValue) {
    function.flag(Flag.IMPLICIT_RESULT, true);
    if (!noValue.matcher(expression.text()).lookingAt()) {
      function
          .add(Roles.RETURNS, expression)
          .flag(Flag.IMPLICIT, true)
          .capture("value", expression);
    }
  }
}
