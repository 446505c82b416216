package dev.docgen.languages.ecma;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the parameters of JavaScript and TypeScript apart, nested patterns included. */
final class EcmaParameters {
  private EcmaParameters() {}

  static void read(Draft function, Node signature) {
    Node single = signature.field("parameter");
    Node list = signature.field("parameters");
    for (Node node :
        single != null ? List.of(single) : list == null ? List.<Node>of() : list.children()) {
      if (!node.is("decorator") && !node.fieldCode("pattern").equals("this")) {
        fill(function.add(PARAMETERS, node), node);
      }
    }
    Set<String> names = new HashSet<>();
    function.list(PARAMETERS).forEach(parameter -> names.add(parameter.name()));
    for (Draft parameter : function.list(PARAMETERS)) {
      if (!parameter.has(Property.NAME)) {
        String stem = parameter.is("array") ? "items" : "options";
        String name = stem;
        for (int i = 2; !names.add(name); i++) {
          name = stem + i;
        }
        parameter.set(Property.NAME, name).flag(Flag.UNNAMED, true);
      }
    }
  }

  private static void fill(Draft item, @Nullable Node node) {
    if (node == null) {
      return;
    }
    switch (node.type()) {
      case "required_parameter", "optional_parameter" -> {
        item.set(Property.TYPE, annotation(node, "type"))
            .flag(Flag.OPTIONAL, node.is("optional_parameter"));
        withDefault(item, node.field("pattern"), node.field("value"));
      }
      case "assignment_pattern", "object_assignment_pattern" ->
          withDefault(item, node.field("left"), node.field("right"));
      case "rest_pattern" -> {
        // JSDoc's `...T` gives the type of one argument.
        item.flag(Flag.VARIADIC, true)
            .set(
                Property.TYPE,
                item.get(Property.TYPE)
                    .replaceFirst("^(?:readonly )?(.*)\\[]$|^Array<(.*)>$", "$1$2"));
        fill(item, node.firstChild());
      }
      case "pair_pattern" -> {
        fill(item, node.field("value"));
        item.set(Property.NAME, node.fieldCode("key").replaceAll("^['\"]|['\"]$", ""));
      }
      case "object_pattern" -> {
        shaped(item, "Object");
        for (Node member : node.children()) {
          if (member.is("rest_pattern")) {
            item.set(Property.PARTS, String.join(" ", names(member))).flag(Flag.OPEN_MEMBERS, true);
          } else if (member.text().startsWith("[")) {
            item.flag(Flag.OPEN_MEMBERS, true);
          } else {
            fill(item.add("members", member), member);
          }
        }
      }
      case "array_pattern" -> {
        shaped(item.flag("array", true), "Array");
        item.set(Property.PARTS, String.join(" ", names(node)));
      }
      default -> item.set(Property.NAME, node.code());
    }
  }

  private static List<String> names(Node pattern) {
    Node name = pattern.is("assignment_pattern") ? pattern.field("left") : pattern;
    return name == null || name.is("identifier", "shorthand_property_identifier_pattern")
        ? Stream.ofNullable(name).map(Node::text).toList()
        : name.children().stream().flatMap(part -> names(part).stream()).toList();
  }

  private static void shaped(Draft item, String type) {
    if (!item.has(Property.TYPE)) {
      item.set(Property.TYPE, type).flag(Flag.INFERRED, true);
    }
  }

  private static void withDefault(Draft item, @Nullable Node target, @Nullable Node value) {
    fill(item, target);
    if (value != null) {
      item.capture("default", value);
      // A function or a long literal reads badly between brackets.
      if (value.is("arrow_function", "function_expression") || value.text().contains("\n")) {
        item.set(Property.DEFAULT, "").flag(Flag.OPTIONAL, true);
      }
    }
  }

  /** Returns the type in a node's annotation, or the empty string. */
  static String annotation(Node node, String field) {
    String text = node.fieldCode(field);
    String type = text.startsWith(":") ? text.substring(1).strip() : text;
    return type.startsWith("|") ? type.substring(1).strip() : type;
  }

  static void typeParameters(Draft draft, Node node) {
    Node list = node.field("type_parameters");
    for (Node parameter : list == null ? List.<Node>of() : list.children()) {
      draft.add(TYPE_PARAMETERS, parameter).set(Property.NAME, parameter.fieldCode("name"));
    }
  }

  /**
   * Adds the attributes that TypeScript declares in a constructor: {@code private size: number}.
   */
  static void properties(Draft type) {
    Node body = type.node().field("body");
    for (Node member : body == null ? List.<Node>of() : body.children()) {
      Node list =
          member.fieldCode("name").equals("constructor") ? member.field("parameters") : null;
      for (Node parameter : list == null ? List.<Node>of() : list.children()) {
        if (parameter.child("accessibility_modifier", "readonly") != null) {
          fill(
              type.add(ATTRIBUTES, parameter)
                  .flag(Flag.INSTANCE, true)
                  .flag(Flag.IN_CONSTRUCTOR, true),
              parameter);
        }
      }
    }
  }
}
