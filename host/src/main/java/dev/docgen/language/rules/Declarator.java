package dev.docgen.language.rules;

import dev.docgen.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A C declarator, unwrapped.
 *
 * @param parameters the list nearest to the name, which is the function's own
 * @param isFunction false for a pointer to a function, though that has parameters too
 * @param marks the pointers, references and arrays of the value, or of the function's result
 * @param result a trailing return type or a conversion operator's, or the empty string
 */
record Declarator(
    @Nullable Node name,
    @Nullable Node parameters,
    boolean isFunction,
    String marks,
    String result) {
  static Declarator of(@Nullable Node outermost) {
    Node parameters = null;
    boolean isFunction = false;
    String marks = "";
    String result = "";
    Node name = null;
    Node at = outermost;
    while (at != null) {
      Node cast = conversion(at);
      if (cast != null) {
        name = at;
        result = cast.fieldCode("type");
        at = cast.field("declarator");
        continue;
      }
      if (!at.type().endsWith("declarator")) {
        name = at;
        break;
      }
      if (at.type().endsWith("function_declarator")) {
        marks += parameters == null ? "" : "*";
        parameters = at.field("parameters");
        isFunction = true;
        Node trailing = at.child("trailing_return_type");
        result = trailing == null ? result : trailing.code().substring("->".length()).strip();
      } else if (!mark(at).isEmpty()) {
        marks += parameters == null ? mark(at) : "";
        isFunction = false;
      }
      at = inner(at);
    }
    return new Declarator(name, parameters, isFunction, marks, result);
  }

  private static @Nullable Node conversion(Node node) {
    Node at = node;
    while (at != null && at.is("qualified_identifier")) {
      at = at.field("name");
    }
    return at != null && at.is("operator_cast") ? at : null;
  }

  private static String mark(Node declarator) {
    if (declarator.type().contains("reference")) {
      return declarator.text().startsWith("&&") ? "&&" : "&";
    }
    return declarator.type().contains("pointer")
        ? "*"
        : declarator.type().contains("array") ? "[]" : "";
  }

  private static @Nullable Node inner(Node declarator) {
    Node inner = declarator.field("declarator");
    if (inner != null) {
      return inner;
    }
    boolean hasField = declarator.type().matches(".*(function|array|pointer)_declarator");
    return hasField
        ? null
        : declarator.children().stream()
            .filter(child -> child.type().matches(".*(declarator|identifier|_name)|template_\\w+"))
            .findFirst()
            .orElse(null);
  }
}
