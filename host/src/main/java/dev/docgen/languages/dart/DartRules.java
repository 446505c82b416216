package dev.docgen.languages.dart;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dart: members that the grammar leaves in pieces, library privacy, and handlers. */
public final class DartRules implements Rules {
  /** The grammar knows no extension types, but their bodies are those of classes. */
  private static final Pattern EXTENSION_TYPE =
      Pattern.compile(
          "(?m)^(extension type(?: const)?)( [\\w$]++(?:<[^(\\n]*>)?)((?:\\.\\w++)?\\([^()]*+\\))");

  private static final Pattern ABSTRACT_FIELD =
      Pattern.compile("(?<=[ \\t])abstract(?= final (?!class))");

  /** The grammar takes a record type on the next line for an annotation's arguments. */
  private static final Pattern BEFORE_RECORD = Pattern.compile("(@\\w++\\n *)  (?=\\()");

  private static final Pattern THROWN =
      Pattern.compile("throw\\s+(?:const |new )?(?:[a-z]\\w*\\.)?(_?[A-Z]\\w*)[.(<]");
  private static final Pattern KEYWORDS = Pattern.compile("(?:(?:external|late)\\s+){1,2}$");
  private static final int LONGEST_KEYWORDS = 20;
  private static final String[] VARIABLES = {
    "static_final_declaration_list", "initialized_identifier_list"
  };

  @Override
  public String prepare(String text) {
    String annotated = BEFORE_RECORD.matcher(text).replaceAll("$1()");
    // Abstract fields are unknown to it too, and late ones have the same form.
    return EXTENSION_TYPE
        .matcher(ABSTRACT_FIELD.matcher(annotated).replaceAll("late    "))
        .replaceAll(
            found ->
                "class"
                    + " ".repeat(found.group(1).length() - "class".length())
                    + "$2"
                    + found.group(3).replaceAll("[^\\n]", " "));
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    if (draft.kind() == Kind.FILE) {
      return;
    }
    includeKeywords(draft);
    Node variables = node.is(VARIABLES) ? node : node.child(VARIABLES);
    if (variables != null) {
      draft.kind(Kind.VAR);
      draft.flag(Flag.MEMBER, draft.is(Flag.METHOD)).flag(Flag.METHOD, false);
      variable(draft, Objects.requireNonNullElse(variables.firstChild(), variables));
    } else if (draft.kind() == Kind.FUNC) {
      DartSignature.read(draft, signature(node));
      exceptions(draft);
    } else {
      type(draft);
    }
    if (draft.kind() != Kind.FUNC) {
      draft.list(RAISES).clear();
    }
    String name = draft.name();
    draft.flag(Flag.PRIVATE, draft.is(Flag.PRIVATE) || name.startsWith("_") || name.contains("._"));
    Node nameNode = Objects.requireNonNullElse(draft.captured("name"), node);
    String header = DartSignature.between(node, draft.span().start(), nameNode.start());
    draft.flag(Flag.OVERRIDE, header.contains("@override"));
  }

  /** Outside a class, {@code external} and {@code late} are in no node. */
  private static void includeKeywords(Draft draft) {
    Source source = draft.node().source();
    Span span = draft.span();
    int from = Math.max(source.lineAt(span.start()).start(), span.start() - LONGEST_KEYWORDS);
    Matcher keywords = KEYWORDS.matcher(source.text()).region(from, span.start());
    if (keywords.find()) {
      draft.span(new Span(keywords.start(), span.end()));
      draft.flag(Flag.LOCAL, false);
    }
  }

  private static Node signature(Node node) {
    for (Node child : node.children()) {
      if (child.type().endsWith("_signature") || child.is("lambda_expression")) {
        return signature(child);
      }
    }
    return node;
  }

  private static void variable(Draft draft, Node declarator) {
    Node name = Objects.requireNonNullElse(declarator.child("identifier"), declarator);
    draft.capture("name", name);
    Node value = name.next();
    if (value != null) {
      draft.capture("value", value);
    }
    Node node = draft.node();
    int start = Math.max(draft.span().start(), node.source().lineAt(name.start()).start());
    draft.set(
        Property.TYPE,
        DartSignature.between(node, start, name.start())
            .replaceAll("@\\S+|\\b(static|final|const|late|var|external|abstract|covariant)\\b", "")
            .strip());
  }

  private static void type(Draft draft) {
    Node node =
        Objects.requireNonNullElse(draft.node().child("mixin_application_class"), draft.node());
    Node name = node.child("identifier");
    if (node.is("type_alias")) {
      // The old form, `typedef int Parse(String text)`, has the result's type before the name.
      for (Node token : node.tokens()) {
        if (token.is("=", "formal_parameter_list")) {
          break;
        }
        name = token.is("type_identifier") ? token : name;
      }
    }
    if (name != null) {
      draft.capture("name", name);
    }
    DartSignature.typeParameters(draft, node);
    Node body = node.child("class_body");
    for (Node member : body == null ? List.<Node>of() : body.children()) {
      Node fields = member.is("declaration") ? member.child(VARIABLES) : null;
      for (Node field : fields == null ? List.<Node>of() : fields.children()) {
        variable(draft.add(ATTRIBUTES, member), field);
      }
    }
  }

  private static void exceptions(Draft draft) {
    for (Draft raise : draft.list(RAISES)) {
      Matcher thrown = THROWN.matcher(raise.node().text());
      raise.set(Property.TYPE, thrown.lookingAt() ? thrown.group(1) : "");
    }
    if (draft
        .list(RAISES)
        .removeIf(raise -> raise.get(Property.TYPE).equals("UnimplementedError"))) {
      draft.flag(Flag.STUB, true);
    }
    draft.list(RAISES).removeIf(raise -> !raise.has(Property.TYPE));
    draft.list("catches").forEach(DartRules::handlers);
    Node body = draft.captured("body");
    draft.flag(Flag.ASYNC, body != null && body.child("async", "async*") != null);
  }

  /** A handler is a run of siblings: an optional type, an optional clause, and a block. */
  private static void handlers(Draft guard) {
    Node type = null;
    for (Node part = guard.node().next(); part != null; part = part.next()) {
      if (part.is("type_identifier")) {
        type = part;
      } else if (part.is("block")) {
        if (!Exceptions.rethrows(part, "")) {
          if (type == null) {
            guard.flag(Flag.ALL, true);
          } else {
            guard.capture("type", type);
          }
        }
        type = null;
      }
    }
  }
}
