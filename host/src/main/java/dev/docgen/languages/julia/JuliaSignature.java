package dev.docgen.languages.julia;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the head of a function or a macro, which the grammar has as a call. */
final class JuliaSignature {
  /** The property with the line of code that starts a docstring. */
  static final String USAGE = "usage";

  private JuliaSignature() {}

  static void read(Draft function) {
    Node call = call(function.node());
    Node name = call != null && call.is("call_expression") ? call.firstChild() : call;
    if (call == null || name == null || name.is("argument_list", "tuple_expression")) {
      function.kind(null);
      return;
    }
    String mark = function.node().is("macro_definition") ? "@" : "";
    function.capture("name", name);
    function.capture("body", function.node());
    function.set(Property.NAME, mark + name.code()).set(USAGE, mark + call.code());
    // `function area end` has no method, and its docstring speaks of those that others add.
    function.flag(Flag.OPEN, call.is("identifier", "field_expression"));
    Node arguments = call.child("argument_list");
    for (Node argument : arguments == null ? List.<Node>of() : arguments.children()) {
      parameter(function.add(Roles.PARAMETERS, argument), argument);
    }
    Node around = call.parent();
    function.set(Property.RETURN_TYPE, around == null ? "" : typeOf(around));
    function.add(Roles.RETURNS, function.node()).flag(Flag.IMPLICIT, true);
  }

  /** Returns the name of a function's definition. */
  static String name(Node definition) {
    Node call = call(definition);
    Node name = call != null && call.is("call_expression") ? call.firstChild() : call;
    return name == null ? "" : name.code();
  }

  /** Returns what follows the two colons of a node, or the empty string. */
  static String typeOf(Node node) {
    List<Node> parts = node.children();
    return node.is("typed_expression", "unary_typed_expression") && !parts.isEmpty()
        ? parts.get(parts.size() - 1).code()
        : "";
  }

  private static @Nullable Node call(Node definition) {
    Node head = definition.firstChild();
    while (head != null && head.is("signature", "where_expression", "typed_expression")) {
      head = head.firstChild();
    }
    return head;
  }

  private static void parameter(Draft parameter, Node node) {
    List<Node> parts = node.children();
    if (node.is("identifier") || parts.isEmpty()) {
      parameter.set(Property.NAME, node.text());
    } else if (node.is("named_argument", "assignment")) {
      parameter.set(Property.DEFAULT, parts.get(parts.size() - 1).code());
      parameter(parameter, parts.get(0));
    } else if (node.is("splat_expression")) {
      parameter(parameter.flag(Flag.VARIADIC, true).flag(Flag.OPEN, true), parts.get(0));
    } else if (node.is("typed_expression")) {
      parameter(parameter.set(Property.TYPE, typeOf(node)), parts.get(0));
    } else if (node.is("where_expression")) {
      parameter(parameter, parts.get(0));
    } else if (node.is("macrocall_expression", "argument_list", "macro_argument_list")) {
      parameter(parameter, parts.get(parts.size() - 1));
    } else {
      // A type alone, or a tuple that is taken apart.
      parameter.flag(Flag.UNNAMED, true).flag(Flag.NAMELESS, true);
    }
  }
}
