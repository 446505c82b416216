package dev.docgen.languages.kotlin;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.language.Signatures;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kotlin: receivers, constructor properties, expression bodies and {@code @Throws}. */
public final class KotlinRules implements Rules {
  private static final String[] TYPES = {
    "user_type", "nullable_type", "function_type", "parenthesized_type", "not_nullable_type"
  };
  private static final Pattern NO_VALUE =
      Pattern.compile("(Unit|throw)\\b|(print|println|TODO|error|require|check)\\(");
  private static final Pattern STUB = Pattern.compile("[={]\\s*(}|throw\\b|TODO\\(|error\\()");
  private static final Pattern THROWS = Pattern.compile("@(kotlin\\.(jvm\\.)?)?Throws\\b");
  private static final Pattern CLASS_LITERAL = Pattern.compile("(?<![\\w.])[\\w.]++(?=\\s*[,>])");
  private static final Pattern SCOPE_FUNCTION =
      Pattern.compile("\\b(run|let|also|apply|with|use|synchronized|withLock)$");
  private static final Pattern CLASS = Pattern.compile("([\\w.]*\\.)?[A-Z]\\w*");

  @Override
  public String prepare(String text) {
    return KotlinMask.apply(text);
  }

  /** The lambda of a scope function is a block of the function around it. */
  @Override
  public void bind(Draft scope) {
    Node node = scope.node();
    Node call = node.is("lambda_literal") ? node.ancestor("call_expression") : null;
    Node callee = call == null || call.end() != node.end() ? null : call.firstChild();
    if (callee != null && callee.is("call_expression")) {
      callee = callee.firstChild();
    }
    if (callee != null) {
      String end =
          node.source().text(new Span(Math.max(callee.start(), callee.end() - 20), callee.end()));
      scope.flag(Flag.INLINE, SCOPE_FUNCTION.matcher(end).find());
    }
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Set<String> modifiers = Signatures.modifiers(node);
    if (modifiers.contains("private") || modifiers.contains("internal")) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag(Flag.OVERRIDE, modifiers.contains("override") || modifiers.contains("actual"));
    if (node.child("interface", "enum") != null) {
      draft.kind(Kind.TYPE);
    }
    draft.flag("primary_constructor", node.child("primary_constructor") != null);
    signature(draft);
    draft.list(PARAMETERS).forEach(KotlinRules::parameter);
    Signatures.unquote(draft, "`");
    if (node.is("function_declaration")) {
      body(draft);
    }
    draft.list(RAISES).removeIf(raise -> !CLASS.matcher(raise.get(Property.TYPE)).matches());
    declaredExceptions(draft);
  }

  /** The style guide prefers a sentence in the summary to a tag for the result. */
  @Override
  public void finish(Draft draft) {
    draft.flag(Flag.UNSURE_RESULT, !draft.list(Roles.RETURNS).isEmpty());
  }

  /** A type before the name is the receiver's, and one after it the result's. */
  private static void signature(Draft draft) {
    boolean named = false;
    for (Node child : draft.node().children()) {
      named |= child.is("simple_identifier", "type_identifier", "variable_declaration");
      if (child.is("type_parameters")) {
        for (Node parameter : child.children()) {
          Node name = parameter.child("type_identifier");
          if (name != null) {
            draft.add(TYPE_PARAMETERS, parameter).set(Property.NAME, name.text());
          }
        }
      } else if (child.is(TYPES) && !named) {
        draft.add("receivers", child).set(Property.TYPE, child.code());
      } else if (child.is(TYPES) && draft.kind() == Kind.FUNC) {
        draft.set(Property.RETURN_TYPE, child.code());
      } else if (child.is("variable_declaration")) {
        Node type = child.child(TYPES);
        draft.set(Property.TYPE, type == null ? "" : type.code());
        initialValue(draft, child, "value");
      }
    }
  }

  private static void parameter(Draft parameter) {
    Node node = parameter.node();
    Node before = node.previous();
    Node type = parameter.captured("type");
    boolean modified = before != null && before.is("parameter_modifiers");
    parameter
        .flag("property", node.child("binding_pattern_kind") != null)
        .flag(
            Flag.VARIADIC,
            Signatures.modifiers(node).contains("vararg")
                || (before != null && modified && before.text().contains("vararg")));
    // A property may have a comment of its own, and one that overrides inherits it.
    parameter.flag(
        Flag.IMPLICIT,
        parameter.is("property")
            && ((before != null && before.text().startsWith("/**"))
                || !Collections.disjoint(
                    Signatures.modifiers(node), Set.of("override", "private"))));
    initialValue(parameter, node.is("class_parameter") && type != null ? type : node, "default");
  }

  private static void initialValue(Draft draft, Node declared, String capture) {
    Source source = declared.source();
    Node value = declared.next();
    if (value != null && source.text().startsWith("=", source.skipSpace(declared.end()))) {
      draft.capture(capture, value);
    }
  }

  private static void body(Draft function) {
    Node body = function.node().child("function_body");
    Node expression = body != null && body.text().startsWith("=") ? body.firstChild() : null;
    if (body != null) {
      function.capture("body", body);
      function.flag(Flag.STUB, STUB.matcher(body.text()).lookingAt());
    }
    if (function.has(Property.RETURN_TYPE)) {
      return;
    }
    if (expression == null) {
      function.set(Property.RETURN_TYPE, "Unit");
    } else {
      Signatures.inferResult(function, expression, NO_VALUE);
    }
  }

  private static void declaredExceptions(Draft draft) {
    Node modifiers = draft.node().child("modifiers");
    List<Draft> declared = new ArrayList<>();
    for (Node annotation : modifiers == null ? List.<Node>of() : modifiers.children()) {
      String text = annotation.text();
      Matcher type = CLASS_LITERAL.matcher(THROWS.matcher(text).lookingAt() ? text : "");
      while (type.find()) {
        // The annotation is there for callers in Java; Kotlin has no checked exceptions.
        declared.add(new Draft(annotation).set(Property.TYPE, type.group()));
      }
    }
    draft.list(RAISES).addAll(0, declared);
  }
}
