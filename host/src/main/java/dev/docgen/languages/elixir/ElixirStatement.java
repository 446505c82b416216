package dev.docgen.languages.elixir;

import dev.docgen.syntax.Node;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A call such as {@code def} or an attribute such as {@code @spec}: to the grammar, all of Elixir's
 * declarations are one of the two.
 *
 * @param keyword what is called, with its {@code @}, or the empty string for any other statement
 */
record ElixirStatement(Node node, String keyword, List<Node> arguments) {
  private static final Pattern CLAUSE = Pattern.compile("def(macro|guard|n)?p?|defdelegate");
  private static final Set<String> PREFIXES =
      Set.of(
          "@doc",
          "@typedoc",
          "@spec",
          "@impl",
          "@deprecated",
          "@since",
          "@dialyzer",
          "@decorate",
          "attr",
          "slot");

  static ElixirStatement of(Node node) {
    boolean attribute = node.is("unary_operator") && node.fieldCode("operator").equals("@");
    Node call = attribute ? node.field("operand") : node;
    Node target = call == null ? null : call.field("target");
    if (call == null || target == null || !target.is("identifier")) {
      return new ElixirStatement(node, "", List.of());
    }
    return new ElixirStatement(node, (attribute ? "@" : "") + target.text(), argumentsOf(call));
  }

  private static List<Node> argumentsOf(Node call) {
    Node arguments = call.child("arguments");
    return arguments == null ? List.of() : arguments.children();
  }

  /** Returns one side of a binary operator, or null if the node is anything else. */
  static @Nullable Node side(@Nullable Node node, String operator, String side) {
    return node != null && node.is("binary_operator") && node.fieldCode("operator").equals(operator)
        ? node.field(side)
        : null;
  }

  boolean isClause() {
    return CLAUSE.matcher(keyword).matches() && !arguments.isEmpty();
  }

  boolean isType() {
    return keyword.equals("@type") || keyword.equals("@typep") || keyword.equals("@opaque");
  }

  boolean isCallback() {
    return keyword.equals("@callback") || keyword.equals("@macrocallback");
  }

  /** Whether it says something of the declaration below it. */
  boolean isPrefix() {
    return PREFIXES.contains(keyword);
  }

  /** Whether it sets this doc attribute's text, and not only metadata such as {@code since:}. */
  boolean documents(String attribute) {
    return keyword.equals(attribute) && !arguments.isEmpty() && !arguments.get(0).is("keywords");
  }

  /** Returns the type after {@code ::} of a specification. */
  @Nullable Node result() {
    return side(unguarded(), "::", "right");
  }

  Node name() {
    Node head = head();
    Node name = head.field(head.is("call") ? "target" : "operator");
    return name == null ? head : name;
  }

  List<Node> parameters() {
    Node head = head();
    return head.is("binary_operator", "unary_operator") ? head.children() : argumentsOf(head);
  }

  /** Returns the name and the arity, which tell functions apart. */
  String identity() {
    return name().text() + "/" + parameters().size();
  }

  private Node head() {
    Node head = unguarded();
    return Objects.requireNonNullElse(side(head, "::", "left"), head);
  }

  private Node unguarded() {
    Node head = arguments.isEmpty() ? node : arguments.get(0);
    return Objects.requireNonNullElse(side(head, "when", "left"), head);
  }
}
