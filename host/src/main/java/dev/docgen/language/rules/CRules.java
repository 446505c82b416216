package dev.docgen.language.rules;

import static dev.docgen.language.Declaration.ATTRIBUTES;
import static dev.docgen.language.Declaration.PARAMETERS;
import static dev.docgen.language.Declaration.RETURNS;
import static dev.docgen.language.Declaration.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Kind;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.List;

/** C and C++: what a declaration declares, with its parameters and its template's. */
public final class CRules implements Rules {
  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Node declarator = node.field("declarator");
    if (declarator != null) {
      declared(draft, Declarator.of(declarator));
    } else if (node.is("declaration", "field_declaration")) {
      draft.kind(null);
    }
    if (draft.kind() == Kind.CLASS) {
      attributes(draft);
    }
    for (Node parent = node.parent();
        parent != null && parent.is("template_declaration", "friend_declaration");
        parent = parent.parent()) {
      Node list = parent.field("parameters");
      if (list != null && draft.list(TYPE_PARAMETERS).isEmpty()) {
        list.children().forEach(parameter -> templateParameter(draft, parameter));
      }
    }
  }

  private static void declared(Draft draft, Declarator declarator) {
    Node node = draft.node();
    if (declarator.name() != null) {
      draft.capture("name", declarator.name());
    }
    Node parameters = declarator.parameters();
    if (parameters == null || (!declarator.isFunction() && draft.kind() != Kind.TYPE)) {
      draft.set("type", node.fieldCode("type") + declarator.marks());
      return;
    }
    if (draft.kind() == Kind.VAR) {
      draft.kind(Kind.FUNC);
      draft.flag("method", draft.is("member")).flag("member", false);
    }
    for (Node parameter : parameters.tokens()) {
      if (parameter.is("...", "variadic_parameter")) {
        draft
            .add(PARAMETERS, parameter)
            .set("name", "...")
            .flag("variadic", true)
            .flag("unnamed", true);
      } else if (parameter.is("identifier")
          || (parameter.type().endsWith("parameter_declaration")
              && !parameter.text().equals("void"))) {
        parameter(draft.add(PARAMETERS, parameter));
      }
    }
    String type =
        declarator.result().isEmpty()
            ? node.fieldCode("type") + declarator.marks()
            : declarator.result();
    draft.flag("constructor", type.isEmpty());
    boolean deduced = type.equals("auto") && draft.captured("body") != null;
    draft.set("return_type", deduced ? "" : type);
    if (!deduced) {
      draft.list(RETURNS).clear();
    }
    for (Draft guard : draft.list("catches")) {
      for (Node handler = guard.node().next(); handler != null; handler = handler.next()) {
        Node list = handler.field("parameters");
        Node caught = list == null ? null : list.firstChild();
        Node caughtType = caught == null ? null : caught.field("type");
        if (list != null && !Exceptions.rethrows(handler, "")) {
          guard.flag("all", guard.is("all") || caughtType == null);
          if (caughtType != null) {
            guard.capture("type", caughtType);
          }
        }
      }
    }
  }

  private static void parameter(Draft item) {
    Node node = item.node();
    Declarator declarator = Declarator.of(node.is("identifier") ? node : node.field("declarator"));
    Node name = declarator.name();
    item.set("name", name == null ? "(unnamed)" : name.text()).flag("unnamed", name == null);
    item.set("type", node.fieldCode("type") + declarator.marks())
        .set("default", node.fieldCode("default_value"));
  }

  private static void templateParameter(Draft draft, Node parameter) {
    Node inner =
        parameter.is("template_template_parameter_declaration")
            ? parameter.children().get(parameter.children().size() - 1)
            : parameter;
    Node name =
        inner.type().contains("type_parameter")
            ? inner.field("name")
            : Declarator.of(inner.field("declarator")).name();
    if (name == null
        && inner.is("type_parameter_declaration", "variadic_type_parameter_declaration")) {
      name = inner.child("type_identifier");
    }
    if (name != null) {
      draft.add(TYPE_PARAMETERS, parameter).set("name", name.text());
    }
  }

  private static void attributes(Draft draft) {
    Node body = draft.node().field("body");
    for (Node field : body == null ? List.<Node>of() : body.children()) {
      for (Node part : field.is("field_declaration") ? field.children() : List.<Node>of()) {
        Declarator declarator = Declarator.of(part);
        Node name = declarator.name();
        if (name != null && name.is("field_identifier") && !declarator.isFunction()) {
          draft
              .add(ATTRIBUTES, part)
              .set("name", name.text())
              .set("type", field.fieldCode("type") + declarator.marks());
        }
      }
    }
  }
}
