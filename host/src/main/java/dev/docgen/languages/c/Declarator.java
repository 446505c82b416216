package dev.docgen.languages.c;

import dev.docgen.syntax.Node;
import dev.docgen.text.OneLine;
import dev.docgen.text.Span;
import java.util.regex.Pattern;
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
  private static final Pattern HAS_FIELD = Pattern.compile("function|array|pointer|block");
  private static final Pattern INNER = Pattern.compile("(declarator|identifier|_name)$|^template_");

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
      if (at.field("parameters") != null) {
        marks += parameters == null ? "" : "*";
        parameters = at.field("parameters");
        isFunction = at.type().endsWith("function_declarator");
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

  /** Returns the name on one line; a conversion operator's node also holds its parameters. */
  String nameText() {
    if (name == null) {
      return "";
    }
    return parameters != null && name.span().contains(parameters.span())
        ? OneLine.of(name.source().text(new Span(name.start(), parameters.start())))
        : name.code();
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
    boolean hasField = HAS_FIELD.matcher(declarator.type()).find();
    return hasField
        ? null
        : declarator.children().stream()
            .filter(child -> INNER.matcher(child.type()).find())
            .findFirst()
            .orElse(null);
  }
}
