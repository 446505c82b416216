package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of a C++ template. */
final class CTemplates {
  private CTemplates() {}

  /** Of a member template's two lists, the inner one is its own. */
  static void read(Draft draft) {
    Node list = draft.node().field("template_parameters");
    for (Node parent = draft.node().parent();
        list == null && parent != null && parent.is("template_declaration", "friend_declaration");
        parent = parent.parent()) {
      list = parent.field("parameters");
    }
    // In a static member's definition they are the class's, and Clang warns of entries for them.
    boolean unlisted = draft.kind() == Kind.VAR && draft.name().contains("::");
    for (Node parameter : list == null ? List.<Node>of() : list.children()) {
      Node name = name(parameter);
      // One without a name only constrains the others.
      if (name != null && !name.text().isEmpty()) {
        // The grammar leaves the `Shape::*` of a pointer to a member in its name.
        draft
            .add(TYPE_PARAMETERS, parameter)
            .set(Property.NAME, name.text().replaceFirst(".*[*\\s]", ""))
            .flag("unlisted", unlisted);
      }
    }
  }

  private static @Nullable Node name(Node parameter) {
    List<Node> parts = parameter.children();
    Node inner =
        parameter.is("template_template_parameter_declaration")
            ? parts.get(parts.size() - 1)
            : parameter;
    if (inner.is("type_parameter_declaration", "variadic_type_parameter_declaration")) {
      return inner.child("type_identifier");
    }
    return inner.is("optional_type_parameter_declaration")
        ? inner.field("name")
        : Declarator.of(inner.field("declarator")).name();
  }
}
