package dev.docgen.languages.ecma;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.language.Conventions;
import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Brackets;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JavaScript and TypeScript: what counts as a declaration, and what a function gives back. */
public final class EcmaRules implements Rules {
  /** On a line of its own, the grammars take this keyword for a statement. */
  private static final Pattern LONE_EXPORT = Pattern.compile("(?m)^([ \\t]*+export)\\n");

  private static final Pattern GENERATOR =
      Pattern.compile("(?:Async)?(?:Generator|IterableIterator|Iterator|Iterable)<(.*)>");
  private static final Pattern ARGUMENTS = Pattern.compile("(?<![\\w$])arguments(?![\\w$])");

  @Override
  public void bind(Draft function) {
    EcmaWrappers.bind(function);
  }

  @Override
  public String prepare(String text) {
    return text.contains("export\n") ? LONE_EXPORT.matcher(text).replaceAll("$1 ") : text;
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    visibility(draft);
    if (draft.kind() == Kind.VAR) {
      variable(draft);
    } else if (draft.kind() == Kind.FUNC) {
      function(draft, node);
    } else if (draft.kind() == Kind.CLASS) {
      // A class that is passed or returned has no statement to stand above.
      draft.flag(Flag.LOCAL, node.is("class") && draft.span().start() == node.start());
      draft.list(ATTRIBUTES).removeIf(EcmaRules::holdsFunction);
      draft
          .list(ATTRIBUTES)
          .forEach(
              attribute ->
                  attribute.set(
                      Property.TYPE, EcmaParameters.annotation(attribute.node(), "type")));
      draft
          .list(ATTRIBUTES)
          .forEach(
              attribute -> attribute.flag(Flag.INSTANCE, attribute.node().child("static") == null));
      EcmaParameters.properties(draft);
    }
    EcmaParameters.typeParameters(draft, node);
  }

  private static boolean holdsFunction(Draft attribute) {
    Node value = attribute.captured("value");
    return value != null && value.is("arrow_function", "function_expression");
  }

  @Override
  public @Nullable String typeOf(Node value) {
    if (value.is("new_expression")) {
      String name = value.fieldCode("constructor");
      return name.matches("[A-Z][\\w.]*") && !name.equals("Promise") ? name : "";
    }
    if (value.is("unary_expression", "binary_expression")) {
      boolean test = value.fieldCode("operator").matches("!|[!=]==?|[<>]=?|instanceof|in");
      return test ? "boolean" : null;
    }
    return value.is("number") && value.text().endsWith("n") ? "bigint" : null;
  }

  private static void visibility(Draft draft) {
    Node member = Objects.requireNonNullElse(draft.captured("start_point"), draft.node());
    Node access = member.child("accessibility_modifier");
    String name = draft.name();
    String head =
        member
            .source()
            .text(new Span(draft.span().start(), Math.max(draft.span().start(), member.start())));
    boolean exported =
        head.contains("export")
            || head.contains("declare")
            || member.is("assignment_expression", "pair", "method_definition")
            || member.child("export") != null;
    if (name.startsWith("#")
        || name.startsWith("_")
        || (access != null && access.text().equals("private"))
        || (draft.owner() == null && !exported)) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag(Flag.OVERRIDE, member.child("override_modifier") != null);
  }

  private static void variable(Draft draft) {
    Node node = draft.node();
    draft.set(Property.TYPE, EcmaParameters.annotation(node, "type"));
    if (node.is("property_signature")) {
      // The members of a type in a signature or an annotation are not looked up by anyone.
      Node holder =
          node.ancestor(
              "type_annotation",
              "type_arguments",
              "as_expression",
              "type_parameters",
              "interface_declaration",
              "type_alias_declaration");
      draft.flag(
          Flag.LOCAL,
          draft.is(Flag.LOCAL)
              || holder == null
              || !holder.is("interface_declaration", "type_alias_declaration"));
    }
    Node annotation = node.field("type");
    Node type = annotation == null ? null : annotation.firstChild();
    Node value = draft.captured("value");
    if (type != null
        && type.is("function_type")
        && value == null
        && !node.is("variable_declarator")) {
      draft.kind(Kind.FUNC);
      draft.set(Property.TYPE, "").flag(Flag.MEMBER, false).flag(Flag.METHOD, true);
      signature(draft, type);
      EcmaParameters.typeParameters(draft, type);
    } else if (node.is("variable_declarator")) {
      Node statement = node.parent();
      Node place = statement == null ? null : statement.parent();
      Node name = draft.captured("name");
      boolean inBlock =
          place != null
              && !place.is("program", "export_statement", "ambient_declaration")
              && place.ancestor("internal_module", "module", "ambient_declaration") == null;
      boolean imports =
          (name != null && !name.is("identifier"))
              || (value != null && value.text().startsWith("require("));
      draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || inBlock || imports);
    }
  }

  private static void function(Draft draft, Node node) {
    Node holder = draft.captured("start_point");
    Node parent = holder == null ? node.parent() : holder.parent();
    if (holder != null && holder.is("assignment_expression") && !startsStatement(holder)) {
      draft.kind(null);
      return;
    }
    if (parent != null && parent.is("object")) {
      // What is written straight into a call, or inside a function, is an inline callback.
      Node call = parent.parent();
      draft.flag(
          Flag.LOCAL,
          draft.is(Flag.NESTED) && (holder != null || (call != null && call.is("arguments"))));
    }
    signature(draft, node);
    draft.flag(
        Flag.CONSTRUCTOR,
        node.is("method_definition", "method_signature") && draft.name().equals("constructor"));
    draft
        .flag(Flag.ASYNC, node.child("async") != null)
        .flag(Flag.GENERATOR, node.child("*") != null);
    Node body = draft.captured("body");
    if (body != null) {
      results(draft, body);
      // A function that is called with `new` gives an instance.
      if (draft.name().matches("(?:.*\\.)?\\p{Lu}[^.]*+") && body.text().contains("this.")) {
        draft.flag(Flag.UNSURE_RESULT, true);
      }
      draft.flag(Flag.OPEN, leavesParametersOut(draft, node, body) || readsArguments(body));
    }
    for (Draft guard : draft.list("catches")) {
      Node handler = guard.node().next();
      while (handler != null && handler.isComment()) {
        handler = handler.next();
      }
      guard.flag(
          Flag.ALL,
          handler != null && !Exceptions.rethrows(handler, handler.fieldCode("parameter")));
    }
  }

  /**
   * A method for subclasses to write, or a handler to replace, often leaves them to the comment.
   */
  private static boolean leavesParametersOut(Draft draft, Node node, Node body) {
    if (!draft.list(PARAMETERS).isEmpty()) {
      return false;
    }
    Node list = node.field("parameters");
    Node parent = node.parent();
    boolean property = parent != null && parent.is("pair", "assignment_expression");
    boolean placeholder = draft.is(Flag.STUB) && (property || !body.children().isEmpty());
    return placeholder || (list != null && list.text().contains("/*"));
  }

  private static boolean readsArguments(Node body) {
    return ARGUMENTS
        .matcher(body.text())
        .results()
        .map(word -> new Span(word.start(), word.start() + 1).shift(body.start()))
        .anyMatch(start -> body.covering(start).is("identifier"));
  }

  private static boolean startsStatement(Node assignment) {
    Node at = assignment.parent();
    while (at != null && at.is("assignment_expression")) {
      at = at.parent();
    }
    return at != null && at.is("expression_statement", "variable_declarator");
  }

  private static void signature(Draft draft, Node node) {
    EcmaParameters.read(draft, node);
    draft.set(
        Property.RETURN_TYPE,
        EcmaParameters.annotation(node, node.is("construct_signature") ? "type" : "return_type"));
  }

  private static void results(Draft draft, Node body) {
    List<Draft> returns = draft.list(RETURNS);
    for (String role : List.of(RETURNS, YIELDS)) {
      for (Draft item : draft.list(role)) {
        Node value = item.node().firstChild();
        if (value != null && item.node().child("*") == null) {
          item.capture("value", value);
        }
      }
    }
    if (!body.is("statement_block")) {
      draft.add(RETURNS, body).capture("value", body);
    } else {
      draft.flag(Flag.STUB, body.everyChild(statement -> statement.is("throw_statement")));
    }
    if (returns.stream()
        .map(item -> item.captured("value"))
        .allMatch(
            value -> value == null || value.is("undefined") || value.text().startsWith("void "))) {
      Conventions.dropEmptyResults(draft);
    }
    if (draft.is(Flag.GENERATOR)) {
      Matcher generator = GENERATOR.matcher(draft.get(Property.RETURN_TYPE));
      if (generator.matches()) {
        draft.list(YIELDS).clear();
        draft.add(YIELDS, body).set(Property.TYPE, Brackets.split(generator.group(1)).get(0));
      }
      draft.set(Property.RETURN_TYPE, "");
    } else if (draft.is(Flag.ASYNC)) {
      returns.forEach(item -> item.flag("promise", true));
    }
  }
}
