package dev.docgen.languages.go;

import dev.docgen.syntax.Node;
import dev.docgen.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The zero values of Go types, as far as one file tells them to a function in it. */
final class GoTypes {
  private static final Pattern NUMBERS =
      Pattern.compile("u?int(8|16|32|64)?|uintptr|float(32|64)|complex(64|128)|byte|rune");
  private static final Map<String, String> PREDECLARED =
      Map.of("string", "\"\"", "bool", "false", "error", "nil", "any", "nil");

  /** The type behind each name in scope. */
  private final Map<String, Node> declared = new HashMap<>();

  private final Set<String> parameters = new HashSet<>();

  GoTypes(Node function) {
    for (Node scope = function; scope != null; scope = scope.parent()) {
      // A local type is known only after its declaration, and not to its own function's results.
      for (Node child : scope.children()) {
        if (child.is("type_declaration")
            && (scope.parent() == null || child.end() <= function.start())) {
          child.children().forEach(this::declare);
        }
      }
      Node list = scope.field("type_parameters");
      for (Node group : list == null ? List.<Node>of() : list.children()) {
        group.children().stream()
            .filter(name -> name.is("identifier"))
            .forEach(name -> parameters.add(name.text()));
      }
      String receiver = scope.fieldCode("receiver");
      if (receiver.contains("[")) {
        parameters.addAll(
            List.of(receiver.substring(receiver.indexOf('[') + 1).split("[\\s,\\])]+", -1)));
      }
    }
  }

  private void declare(Node spec) {
    Node type = spec.field("type");
    if (type != null) {
      declared.putIfAbsent(spec.fieldCode("name"), type);
    }
  }

  /** Returns a type's zero value. For an unknown type, it is a stop whose text suits any. */
  Text zero(Node type) {
    String anyType = "*new(" + type.text() + ")";
    if (parameters.contains(type.text())) {
      return Text.of(anyType);
    }
    Node base = underlying(type);
    String name =
        base.is("type_identifier") && !declared.containsKey(base.text()) ? base.text() : "";
    if (base.is("struct_type", "array_type")) {
      return Text.of(withoutParentheses(type).text() + "{}");
    } else if (base.is(
        "pointer_type",
        "slice_type",
        "map_type",
        "channel_type",
        "function_type",
        "interface_type")) {
      return Text.of("nil");
    } else if (NUMBERS.matcher(name).matches()) {
      return Text.of("0");
    }
    return PREDECLARED.containsKey(name) ? Text.of(PREDECLARED.get(name)) : Text.stop(anyType);
  }

  boolean isError(Node type) {
    return !parameters.contains(type.text()) && underlying(type).text().equals("error");
  }

  /** Follows names to the type that they stand for. Broken code may name types in a circle. */
  private Node underlying(Node type) {
    Node at = withoutParentheses(type);
    for (int step = 0; step < declared.size(); step++) {
      Node next = declared.get(at.is("generic_type") ? at.fieldCode("type") : at.text());
      if (next == null) {
        break;
      }
      at = withoutParentheses(next);
    }
    return at;
  }

  private static Node withoutParentheses(Node type) {
    Node inner = type.is("parenthesized_type") ? type.firstChild() : null;
    return inner == null ? type : withoutParentheses(inner);
  }
}
