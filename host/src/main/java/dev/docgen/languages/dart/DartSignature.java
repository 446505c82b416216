package dev.docgen.languages.dart;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import dev.docgen.text.OneLine;
import dev.docgen.text.Span;
import java.util.List;

/** Reads the signature of a Dart function, in which the grammar labels next to nothing. */
final class DartSignature {
  private DartSignature() {}

  static void read(Draft draft, Node signature) {
    boolean constructor = signature.type().contains("constructor");
    draft.flag(Flag.CONSTRUCTOR, constructor);
    draft.flag("property", signature.is("getter_signature", "setter_signature"));
    Node list = signature.child("formal_parameter_list");
    Node name = signature.child("operator", "identifier");
    if (name != null) {
      draft.capture("name", name);
    }
    if (name != null && list != null && (constructor || name.is("operator"))) {
      draft.set(Property.NAME, between(signature, name.start(), list.start()));
    }
    Node afterType = signature.child("get", "set", "operator", "identifier");
    if (afterType != null && !constructor) {
      draft.set(Property.RETURN_TYPE, between(signature, signature.start(), afterType.start()));
    }
    typeParameters(draft, signature);
    if (list != null) {
      parameters(draft, list);
    }
  }

  static void typeParameters(Draft draft, Node declaration) {
    Node list = declaration.child("type_parameters");
    for (Node parameter : list == null ? List.<Node>of() : list.children()) {
      Node name = parameter.child("type_identifier");
      if (name != null) {
        draft.add(TYPE_PARAMETERS, parameter).set(Property.NAME, name.text());
      }
    }
  }

  private static void parameters(Draft draft, Node list) {
    Draft last = null;
    String previous = "";
    for (Node token : list.tokens()) {
      if (token.is("optional_formal_parameters")) {
        parameters(draft, token);
      } else if (token.is("formal_parameter")) {
        last = parameter(draft, token);
        boolean required = previous.equals("required") || token.text().startsWith("required ");
        last.flag(Flag.OPTIONAL, list.is("optional_formal_parameters") && !required);
      } else if (last != null && (previous.equals("=") || previous.equals(":"))) {
        last.capture("default", token);
      }
      previous = token.isComment() ? previous : token.type();
    }
  }

  /**
   * The name is the last one outside brackets, also in {@code this.x} and {@code void f(int a)}.
   */
  private static Draft parameter(Draft function, Node node) {
    Node forwarded = node.child("constructor_param", "super_formal_parameter");
    Node holder = forwarded != null ? forwarded : node;
    Node name = holder;
    for (Node child : holder.children()) {
      name = child.is("identifier") ? child : name;
    }
    String type =
        between(node, node.start(), name.start())
            .replaceAll("\\b(required|covariant|final|var) |(this|super)\\.$", "");
    return function
        .add(PARAMETERS, node)
        .set(Property.NAME, name.code())
        .set(Property.TYPE, type.strip())
        .flag(Flag.UNNAMED, name.text().matches("_+"));
  }

  static String between(Node node, int start, int end) {
    return OneLine.of(node.source().text(new Span(start, Math.max(start, end)))).strip();
  }
}
