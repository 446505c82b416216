package dev.docgen.languages.python;

import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.List;
import java.util.regex.Pattern;

/** Names the classes that Python's {@code raise} statements raise and its handlers catch. */
final class PythonRaises {
  /** Tells a class from a variable or a factory: {@code KeyError}, {@code socket.timeout}. */
  private static final Pattern CLASS =
      Pattern.compile("(?:\\w+\\.)*_*[A-Z]\\w*[a-z]\\w*|(?!self\\.)(?:\\w+\\.)+(?:error|timeout)");

  private PythonRaises() {}

  static void read(Draft function) {
    List<Draft> statements = List.copyOf(function.list(RAISES));
    function.list(RAISES).clear();
    for (Draft statement : statements) {
      for (String type : raised(statement.node(), function)) {
        function.add(RAISES, statement.node()).set(Property.TYPE, type);
      }
    }
    for (Draft guard : function.list("catches")) {
      for (Node handler = guard.node().next(); handler != null; handler = handler.next()) {
        if (handler.is("except_clause", "except_group_clause") && !reraises(handler, statements)) {
          List<Node> types = caught(handler);
          types.forEach(type -> guard.capture("type", type));
          guard.flag(Flag.ALL, guard.is(Flag.ALL) || types.isEmpty());
        }
      }
    }
  }

  private static List<String> raised(Node statement, Draft function) {
    if (isReraise(statement)) {
      Node handler = statement.ancestor("except_clause");
      List<Node> types =
          handler != null && function.span().contains(handler.span()) ? caught(handler) : List.of();
      // That a catch-all passes something on says nothing of what it is.
      return types.stream()
          .map(Node::code)
          .filter(type -> CLASS.matcher(type).matches() && !type.matches("(Base)?Exception"))
          .toList();
    }
    Node value = statement.firstChild();
    while (value != null && value.is("call", "parenthesized_expression")) {
      Node inner = value.firstChild();
      value =
          inner != null
                  && inner.is("attribute")
                  && inner.fieldCode("attribute").equals("with_traceback")
              ? inner.firstChild()
              : inner;
    }
    return value != null && CLASS.matcher(value.code()).matches()
        ? List.of(value.code())
        : List.of();
  }

  /** Whether a statement is a bare {@code raise}, or raises the name that its handler bound. */
  private static boolean isReraise(Node statement) {
    Node value = statement.firstChild();
    if (value == null || !value.is("identifier")) {
      return value == null;
    }
    Node handler = statement.ancestor("except_clause");
    Node pattern = handler == null ? null : handler.firstChild();
    return pattern != null
        && pattern.is("as_pattern")
        && pattern.fieldCode("alias").equals(value.text());
  }

  private static boolean reraises(Node handler, List<Draft> statements) {
    return statements.stream()
        .anyMatch(
            statement -> handler.span().contains(statement.span()) && isReraise(statement.node()));
  }

  private static List<Node> caught(Node handler) {
    Node value = handler.firstChild();
    while (value != null && value.is("as_pattern", "parenthesized_expression")) {
      value = value.firstChild();
    }
    if (value == null || value.is("block")) {
      return List.of();
    }
    return value.is("tuple") ? value.children() : List.of(value);
  }
}
