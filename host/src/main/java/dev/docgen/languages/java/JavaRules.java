package dev.docgen.languages.java;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Java: visibility, overrides, compact constructors and handlers. */
public final class JavaRules implements Rules {
  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Node modifiers = node.child("modifiers");
    Set<String> words = new HashSet<>();
    for (Node modifier : modifiers == null ? List.<Node>of() : modifiers.tokens()) {
      words.add(modifier.text());
    }
    Draft owner = draft.owner();
    boolean implicit =
        node.is("enum_constant")
            || (owner != null
                && owner.node().is("interface_declaration", "annotation_type_declaration")
                && !words.contains("private"));
    if (!implicit && !words.contains("public") && !words.contains("protected")) {
      draft.flag(Flag.PRIVATE, true);
    }
    for (Draft attribute : draft.list(Roles.ATTRIBUTES)) {
      Node field = attribute.node().parent();
      Node own = field == null ? null : field.child("modifiers");
      attribute.flag(Flag.INSTANCE, own == null || own.child("static") == null);
    }
    draft.flag(Flag.OVERRIDE, words.contains("@Override"));
    Node components =
        node.is("compact_constructor_declaration") && owner != null
            ? owner.node().field("parameters")
            : null;
    for (Node component : components == null ? List.<Node>of() : components.children()) {
      Node named = Objects.requireNonNullElse(component.child("variable_declarator"), component);
      draft
          .add(PARAMETERS, component)
          .set(Property.NAME, named.fieldCode("name"))
          .set(Property.TYPE, component.fieldCode("type"));
    }
    // The grammar reads some receivers, `Outer this`, as plain parameters.
    draft.list(PARAMETERS).removeIf(parameter -> parameter.name().equals("this"));
    for (Draft parameter : draft.list(PARAMETERS)) {
      Node name =
          parameter.is(Flag.VARIADIC) ? parameter.node().child("variable_declarator") : null;
      Node type = name == null ? null : name.previous();
      if (type != null) {
        parameter.set(Property.TYPE, type.code());
      }
    }
    draft.list(RAISES).removeIf(raise -> raise.node().isComment());
    draft
        .list(RAISES)
        .forEach(
            raise ->
                raise.set(
                    Property.TYPE,
                    raise.get(Property.TYPE).replaceAll("@[\\w.]+(\\(.*?\\))?\\s*|<.*", "")));
    for (Draft guard : draft.list("catches")) {
      for (Node handler = guard.node().next(); handler != null; handler = handler.next()) {
        Node parameter = handler.child("catch_formal_parameter");
        Node types = parameter == null ? null : parameter.child("catch_type");
        if (parameter != null
            && types != null
            && !Exceptions.rethrows(handler, parameter.fieldCode("name"))) {
          types.children().forEach(type -> guard.capture("type", type));
        }
      }
    }
  }
}
