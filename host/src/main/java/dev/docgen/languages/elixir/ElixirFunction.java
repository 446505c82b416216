package dev.docgen.languages.elixir;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a function's parameters, result and exceptions from all its clauses and its spec. */
final class ElixirFunction {
  private ElixirFunction() {}

  static void read(Draft draft, ElixirDefinition definition) {
    ElixirStatement first = definition.first();
    ElixirStatement spec = first.isCallback() ? first : definition.prefix("@spec");
    if (spec != null && !spec.identity().equals(first.identity())) {
      spec = null;
    }
    for (Node pattern : first.parameters()) {
      draft.add(PARAMETERS, pattern);
    }
    List<Draft> parameters = draft.list(PARAMETERS);
    for (ElixirStatement clause : definition.clauses()) {
      List<Node> patterns = clause.parameters();
      for (int i = 0; i < patterns.size() && clause.isClause(); i++) {
        parameter(parameters.get(i), patterns.get(i));
      }
      Node body = clause.node().child("do_block");
      if (body != null || clause.arguments().size() > 1) {
        draft.capture("body", body != null ? body : clause.arguments().get(1));
      }
      raises(draft, clause.node());
    }
    for (int i = 0; i < parameters.size(); i++) {
      complete(parameters.get(i), i, spec == null ? null : spec.parameters().get(i));
    }
    Node result = spec == null ? null : spec.result();
    if (result != null) {
      draft.capture("return_type", result);
    }
    draft.add(RETURNS, first.node());
  }

  /** The first clause that binds the whole argument to a name names the parameter. */
  private static void parameter(Draft parameter, Node declared) {
    Node fallback = ElixirStatement.side(declared, "\\\\", "right");
    if (fallback != null) {
      parameter.capture("default", fallback);
    }
    Node pattern =
        Objects.requireNonNullElse(ElixirStatement.side(declared, "\\\\", "left"), declared);
    boolean match = ElixirStatement.side(pattern, "=", "left") != null;
    for (Node part : match ? pattern.children() : List.of(pattern)) {
      if (part.is("identifier") && !parameter.has(Property.NAME)) {
        parameter.set(Property.NAME, part.text().replaceFirst("^_+", ""));
        parameter.set(Property.ALIAS, part.text());
      }
    }
  }

  private static void complete(Draft parameter, int index, @Nullable Node specified) {
    Node label = ElixirStatement.side(specified, "::", "left");
    Node type = label == null ? specified : ElixirStatement.side(specified, "::", "right");
    parameter.set(Property.TYPE, type == null ? "" : type.code());
    if (!parameter.has(Property.NAME)) {
      Node name = label != null ? label : specified;
      boolean named = name != null && name.is("identifier");
      parameter.set(Property.NAME, name != null && named ? name.text() : "arg" + (index + 1));
      parameter.flag(Flag.UNNAMED, label == null);
    }
    // The keys of a keyword list may be described in its place.
    parameter.flag(Flag.OPEN, parameter.name().matches("opts|options"));
  }

  /** Skips what runs later, in a closure or a quote, and what a {@code rescue} guards. */
  private static void raises(Draft draft, Node clause) {
    Deque<Node> pending = new ArrayDeque<>(List.of(clause));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      ElixirStatement call = ElixirStatement.of(node);
      if (call.keyword().equals("raise") && !call.arguments().isEmpty()) {
        Node raised = call.arguments().get(0);
        if (raised.is("alias", "string")) {
          draft
              .add(RAISES, node)
              .set(Property.TYPE, raised.is("alias") ? raised.text() : "RuntimeError");
        }
      } else if (!node.is("anonymous_function") && !call.keyword().equals("quote")) {
        Node rescue = node.is("do_block") ? node.child("rescue_block") : null;
        List<Node> children = rescue != null ? List.of(rescue) : node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
  }
}
