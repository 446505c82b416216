package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Draft;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;

/** Objective-C: methods, and all that C has. */
public final class ObjcRules implements Rules {
  private final Rules c = new CRules();

  @Override
  public String prepare(String text) {
    return c.prepare(text);
  }

  @Override
  public void refine(Draft draft) {
    if (draft.node().is("method_declaration", "method_definition")) {
      CRules.takeInMacros(draft);
      method(draft);
    } else {
      Node name = draft.kind() == Kind.CLASS ? draft.node().field("name") : null;
      if (name != null) {
        draft.capture("name", name);
      }
      c.refine(draft);
    }
  }

  @Override
  public void finish(Draft draft) {
    c.finish(draft);
  }

  private static void method(Draft draft) {
    Node node = draft.node();
    Node selector = node.field("selector");
    if (selector == null) {
      draft.kind(null);
      return;
    }
    StringBuilder name = new StringBuilder();
    for (Node part : selector.children()) {
      if (part.is("keyword_declarator")) {
        name.append(part.fieldCode("keyword")).append(':');
        CSignature.parameter(draft.add(PARAMETERS, part), part.field("name"));
      }
    }
    Node ellipsis = node.child("...") != null ? node.child("...") : selector.child("...");
    if (ellipsis != null) {
      CSignature.ellipsis(draft, ellipsis);
    }
    draft.capture("name", selector);
    draft.set(Property.NAME, name.length() == 0 ? selector.text() : name.toString());
    Declarator result = Declarator.of(node.field("declarator"));
    String type = node.fieldCode("type") + (result.parameters() == null ? result.marks() : "^");
    // A method that states no type returns an object.
    draft.set(Property.RETURN_TYPE, type.isEmpty() ? "id" : type).flag("callable", true);
    draft.list(RETURNS).clear();
  }
}
