package dev.docgen.languages.csharp;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.language.Signatures;
import dev.docgen.syntax.Node;
import dev.docgen.text.Brackets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** C#: signatures, visibility, tasks and handlers. */
public final class CSharpRules implements Rules {
  private static final Pattern STUB = Pattern.compile("(\\{|=>)\\s*(}|throw\\b)");
  private static final Pattern BARE_TASK = Pattern.compile("([\\w.]*\\.)?(Value)?Task");

  /** The grammar takes an extension block for a constructor. A record has the same parts. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "\\bextension(?=(?:<[^()\\n]*>)?\\([^;{}\\n]*\\)\\s*+(?:where [^;{}]{1,300}+)?\\{)");

  private static final String AS_RECORD = "record __";

  @Override
  public String prepare(String text) {
    String masked = CSharpDirectives.mask(text);
    return masked.contains("extension") ? EXTENSION.matcher(masked).replaceAll(AS_RECORD) : masked;
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    nameAndType(draft);
    draft.list(ATTRIBUTES).forEach(CSharpRules::nameAndType);
    visibility(draft);
    CSharpDirectives.widen(draft);
    draft.flag("property", node.is("property_declaration"));
    for (Node child : node.children()) {
      if (child.is("type_parameter_list")) {
        child
            .children()
            .forEach(
                one -> draft.add(TYPE_PARAMETERS, one).set(Property.NAME, one.fieldCode("name")));
      } else if (child.is("parameter_list", "bracketed_parameter_list")) {
        parameters(draft, child);
      } else if (child.is("block", "arrow_expression_clause", "accessor_list")) {
        draft.capture("body", child);
        draft.flag(Flag.STUB, STUB.matcher(child.text()).lookingAt());
      }
    }
    Signatures.unquote(draft, "@");
    if (node.source().text().startsWith(AS_RECORD, node.start())) {
      draft.set(Property.NAME, "extension");
      // A receiver that is only a type has no name to document.
      draft.list(PARAMETERS).removeIf(one -> !one.has(Property.TYPE) || !one.has(Property.NAME));
    }
    if (draft.kind() == Kind.FUNC || node.is("delegate_declaration")) {
      draft.flag(Flag.CONSTRUCTOR, node.is("constructor_declaration", "destructor_declaration"));
      draft
          .set(Property.RETURN_TYPE, node.fieldCode("returns") + node.fieldCode("type"))
          .set(Property.TYPE, "");
    }
    exceptions(draft);
  }

  @Override
  public void finish(Draft draft) {
    // A task without a value, or an indexer's, which `<value>` may describe, need not be listed.
    boolean optional =
        BARE_TASK.matcher(draft.get(Property.RETURN_TYPE)).matches()
            || draft.node().is("indexer_declaration");
    draft.list(RETURNS).forEach(result -> result.flag(Flag.IMPLICIT, optional));
  }

  private static void nameAndType(Draft draft) {
    Node node = draft.node();
    Node variables = node.child("variable_declaration");
    Node declarator = variables == null ? null : variables.child("variable_declarator");
    Node name = (declarator == null ? node : declarator).field("name");
    name = name != null ? name : node.child("operator", "this");
    if (name != null) {
      draft.capture("name", name);
    }
    if (node.is("operator_declaration", "conversion_operator_declaration")) {
      draft.set(
          Property.NAME,
          "operator " + node.fieldCode(node.is("operator_declaration") ? "operator" : "type"));
    }
    draft.set(Property.TYPE, (variables == null ? node : variables).fieldCode("type"));
  }

  private static void visibility(Draft draft) {
    Node node = draft.node();
    Set<String> modifiers = Signatures.modifiers(node);
    Draft owner = draft.owner();
    boolean open =
        modifiers.contains("public")
            || modifiers.contains("protected")
            || (owner != null && owner.node().is("interface_declaration", "enum_declaration"));
    if (!open || modifiers.contains("private")) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag(
        Flag.OVERRIDE,
        modifiers.contains("override") || node.child("explicit_interface_specifier") != null);
    // The compiler warns of an XML comment on a local function.
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || node.is("local_function_statement"));
  }

  /** The grammar gives a {@code params} array no node: its type and name lie in the list itself. */
  private static void parameters(Draft draft, Node list) {
    List<Node> holders = list.children();
    holders.removeIf(child -> !child.is("parameter"));
    holders.add(list);
    for (Node holder : holders) {
      Node name = holder.field("name");
      if (name != null) {
        Draft parameter =
            draft
                .add(PARAMETERS, holder)
                .set(Property.NAME, name.text())
                .set(Property.TYPE, holder.fieldCode("type"))
                .flag(Flag.VARIADIC, holder.same(list));
        Node value = holder.same(list) ? null : name.next();
        if (value != null && !value.isComment()) {
          parameter.capture("default", value);
        }
      }
    }
  }

  private static void exceptions(Draft draft) {
    for (Draft raise : draft.list(RAISES)) {
      Node thrown = raise.node().firstChild();
      if (raise.has(Property.TYPE)) {
        raise.set(
            Property.TYPE,
            raise.get(Property.TYPE).endsWith("Exception") ? raise.get(Property.TYPE) : "");
      } else if (thrown != null && thrown.is("object_creation_expression")) {
        raise.set(Property.TYPE, asReference(thrown.fieldCode("type")));
      }
    }
    draft.list(RAISES).removeIf(raise -> !raise.has(Property.TYPE));
    for (Draft guard : draft.list("catches")) {
      for (Node part : guard.node().children()) {
        if (part.is("block")) {
          guard.span(part.span());
        } else if (part.is("catch_clause") && part.child("catch_filter_clause") == null) {
          handler(guard, part);
        }
      }
    }
  }

  /**
   * A reference in a comment has braces for angle brackets, and only names of parameters in them.
   */
  private static String asReference(String type) {
    int open = type.indexOf('<');
    int close = type.lastIndexOf('>');
    if (open < 0 || close < open) {
      return type;
    }
    int count = Brackets.split(type.substring(open + 1, close)).size();
    String names =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> count == 1 ? "T" : "T" + i)
            .collect(Collectors.joining(", "));
    return type.substring(0, open) + "{" + names + "}" + type.substring(close + 1);
  }

  private static void handler(Draft guard, Node clause) {
    Node caught = clause.child("catch_declaration");
    Node type = caught == null ? null : caught.field("type");
    if (Exceptions.rethrows(clause, caught == null ? "" : caught.fieldCode("name"))) {
      return;
    }
    if (type == null) {
      guard.flag(Flag.ALL, true);
    } else {
      guard.capture("type", type);
    }
  }
}
