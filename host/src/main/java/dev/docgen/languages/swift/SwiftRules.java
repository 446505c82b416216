package dev.docgen.languages.swift;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Swift: all of a declaration's parts, since a query for them would compile too slowly. */
public final class SwiftRules implements Rules {
  private static final Pattern STUB =
      Pattern.compile("\\{\\s*(?:(?:fatalError|preconditionFailure)\\(.*\\)\\s*)?}");

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    name(draft);
    Node generics = node.child("type_parameters");
    for (Node parameter : generics == null ? List.<Node>of() : generics.children()) {
      if (parameter.is("type_parameter")) {
        String name = parameter.code().replaceAll("^each |\\s*:.*", "");
        draft.add(TYPE_PARAMETERS, parameter).set(Property.NAME, name);
      }
    }
    if (draft.kind() == Kind.FUNC) {
      function(draft);
    } else if (draft.kind() == Kind.VAR) {
      property(draft);
    } else if (node.child("enum") != null) {
      draft.kind(Kind.TYPE);
    }
    for (Draft attribute : draft.list(ATTRIBUTES)) {
      name(attribute);
      property(attribute);
    }
    visibility(draft);
  }

  private static void name(Draft draft) {
    Node node = draft.node();
    Node keyword = node.child("init", "deinit", "subscript");
    Node name = keyword != null ? keyword : node.field("name");
    Node bound = name == null ? null : name.field("bound_identifier");
    if (name != null) {
      draft.capture("name", bound != null ? bound : name);
    }
  }

  private static void property(Draft draft) {
    Node annotation = draft.node().child("type_annotation");
    draft.set(Property.TYPE, annotation == null ? "" : annotation.code().substring(1).strip());
    Node value = draft.node().field("value");
    if (value != null) {
      draft.capture("value", value);
    }
    // At the top of a script, a variable in an `if` or a loop has no function around it.
    Node parent = draft.node().parent();
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || (parent != null && parent.is("statements")));
  }

  private static void function(Draft draft) {
    Draft last = null;
    String previous = "";
    for (Node token : draft.node().tokens()) {
      if (token.isComment()) {
        continue;
      }
      if (token.is("parameter")) {
        last = parameter(draft, token);
      } else if (previous.equals("=") && last != null) {
        last.capture("default", token);
      } else if (previous.equals("->") && !token.is("attribute", "type_modifiers")) {
        draft.capture("return_type", token);
      } else if (token.is("function_body", "computed_property")) {
        draft.capture("body", token);
        draft.flag(Flag.STUB, STUB.matcher(token.text()).matches());
      } else if (token.is("throws") && token.text().equals("throws")) {
        // `rethrows` only passes on what the caller's own closure throws.
        draft.add(RAISES, token).flag(Flag.DECLARED, true);
      } else if (token.is(Flag.ASYNC.key())) {
        draft.flag(Flag.ASYNC, true);
      }
      previous = token.is("attribute", "type_modifiers") ? previous : token.type();
    }
    if (!draft.has(Property.RETURN_TYPE)) {
      draft.set(Property.RETURN_TYPE, "Void");
    }
    draft.flag(Flag.CONSTRUCTOR, draft.node().is("init_declaration"));
    draft.flag("several_parameters", draft.list(PARAMETERS).size() > 1);
  }

  /** Comments use the name that the body knows, but the label that callers write is accepted. */
  private static Draft parameter(Draft function, Node node) {
    String label = node.fieldCode("external_name").replace("`", "");
    String name = node.fieldCode("name").replace("`", "");
    String code = node.code();
    Draft parameter =
        function
            .add(PARAMETERS, node)
            .set(Property.NAME, name.equals("_") && !label.isEmpty() ? label : name)
            .set(Property.ALIAS, label.equals("_") ? "" : label)
            .set(Property.TYPE, code.substring(code.indexOf(':') + 1).strip())
            .flag(Flag.UNNAMED, name.equals("_"))
            .flag(Flag.VARIADIC, code.endsWith("..."));
    // The named parameters of a closure may be described along with the function's.
    Node closure = node.child("function_type");
    Node inputs = closure == null ? null : closure.field("params");
    for (Node input : inputs == null ? List.<Node>of() : inputs.children()) {
      Node inner = input.child("simple_identifier");
      if (inner != null) {
        parameter.add("members", inner).set(Property.NAME, inner.text());
      }
    }
    return parameter;
  }

  private static void visibility(Draft draft) {
    Node node = draft.node();
    Set<String> words = modifiers(node);
    Draft owner = draft.owner();
    boolean extension = node.child("extension") != null;
    boolean inherits =
        owner != null
            && (node.is("enum_entry")
                || owner.node().is("protocol_declaration")
                || owner.is("public_extension"));
    boolean hidden =
        words.contains("private") || words.contains("fileprivate") || words.contains("internal");
    boolean exposed = words.contains("public") || words.contains("open");
    if (hidden || !(exposed || inherits || extension)) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag("public_extension", extension && exposed);
    draft.flag(Flag.OVERRIDE, words.contains("override"));
    // An extension is documented by its members.
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || extension);
  }

  private static Set<String> modifiers(Node declaration) {
    Node modifiers = declaration.child("modifiers");
    Set<String> words = new HashSet<>();
    for (Node modifier : modifiers == null ? List.<Node>of() : modifiers.children()) {
      words.add(modifier.text());
    }
    return words;
  }
}
