package dev.docgen.languages.ruby;

import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a Ruby method returns, yields and raises. */
final class RubyBody {
  /** Last statements that are there for their effect. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(nil|return|raise|fail|puts|print|warn|while|until)(?![\\w?!.])");

  private static final Pattern RAISE = Pattern.compile("(raise|fail)\\b");
  private static final Pattern SETTER = Pattern.compile("[\\w\\]]=$");
  private static final Pattern CLASS =
      Pattern.compile("([\\w:]*::)?(?![A-Z_]{4,}$)[A-Z]\\w*|Errno::\\w+");
  private static final Pattern RERAISE =
      Pattern.compile("(?m)\\braise(\\s+[a-z]\\w*)?\\s*(;|$|if\\b|unless\\b)");
  private static final Map<String, String> CONVERSIONS =
      Map.of(
          "to_s", "String",
          "to_str", "String",
          "inspect", "String",
          "to_i", "Integer",
          "to_f", "Float",
          "to_a", "Array",
          "to_h", "Hash",
          "to_sym", "Symbol",
          "==", "Boolean");

  private RubyBody() {}

  static void read(Draft method, @Nullable Node body) {
    List<Node> statements = new ArrayList<>();
    if (body != null) {
      method.capture("body", body);
      statements.addAll(body.is("body_statement", "block_body") ? body.children() : List.of(body));
      statements.removeIf(node -> node.is("rescue", "ensure", "heredoc_body"));
    }
    method.flag(
        Flag.STUB,
        statements.isEmpty()
            || (statements.size() == 1 && RAISE.matcher(statements.get(0).text()).lookingAt()));
    results(method, statements.isEmpty() ? null : statements.get(statements.size() - 1));
    yields(method);
    method.list(RAISES).forEach(raise -> raise.set(Property.TYPE, raised(raise)));
    method.list(RAISES).removeIf(raise -> !raise.has(Property.TYPE));
    method.list("catches").forEach(RubyBody::guard);
  }

  /** Every method returns something, so only the author knows whether that is worth a word. */
  private static void results(Draft method, @Nullable Node last) {
    List<Draft> results = method.flag(Flag.IMPLICIT_RESULT, true).list(RETURNS);
    for (Draft result : results) {
      Node values = result.node().firstChild();
      Node value = values != null && values.children().size() == 1 ? values.firstChild() : values;
      if (value != null && !value.is("nil")) {
        result.capture("value", value);
      }
    }
    if (last != null && !NO_VALUE.matcher(last.text()).lookingAt()) {
      method.add(RETURNS, last).capture("value", last);
    } else if (last != null
        && !last.is("return")
        && !(last.is("call", "identifier") && RAISE.matcher(last.text()).lookingAt())) {
      // As after `return 1 if found`, the method may end with nil.
      method.add(RETURNS, last);
    }
    String name = method.name();
    if (SETTER.matcher(name).find()
        || results.stream().allMatch(result -> result.captured("value") == null)) {
      results.clear();
    }
    boolean nil = results.stream().anyMatch(result -> result.captured("value") == null);
    String type = nil ? "" : name.endsWith("?") ? "Boolean" : CONVERSIONS.getOrDefault(name, "");
    results.forEach(
        result ->
            result.set(Property.TYPE, type).flag(Flag.INFERRED, true).flag(Flag.IMPLICIT, true));
  }

  /** The {@code yield} with the most values stands for all. */
  private static void yields(Draft method) {
    if (method.list(YIELDS).isEmpty()) {
      return;
    }
    List<Node> values = List.of();
    for (Draft item : method.list(YIELDS)) {
      Node arguments = item.node().firstChild();
      values =
          arguments != null && arguments.children().size() > values.size()
              ? arguments.children()
              : values;
    }
    method.list(YIELDS).clear();
    if (values.isEmpty()) {
      method.add(YIELDS, method.node()).flag(Flag.IMPLICIT, true);
    }
    for (int i = 0; i < values.size(); i++) {
      Node value = values.get(i);
      boolean named = value.is("identifier", "instance_variable");
      method
          .add(YIELDS, value)
          .set(Property.POSITION, String.valueOf(i))
          .set(
              Property.NAME,
              named
                  ? value.text().replace("@", "")
                  : values.size() == 1 ? "value" : "value" + (i + 1))
          .flag("name_guessed", !named)
          .flag(Flag.IMPLICIT, true)
          .capture("value", value);
    }
  }

  private static String raised(Draft raise) {
    Node call = raise.node().parent();
    boolean bare = call != null && call.is("call") && call.field("receiver") == null;
    Node arguments = call != null && bare ? call.field("arguments") : null;
    Node first = arguments == null ? null : arguments.firstChild();
    if (first == null) {
      return "";
    }
    if (first.is("string", "chained_string", "heredoc_beginning")) {
      return "RuntimeError";
    }
    String type = first.is("call") ? first.fieldCode("receiver") : first.code();
    boolean built =
        !first.is("call") || first.fieldCode("method").equals("new") || type.endsWith("Error");
    return built && CLASS.matcher(type).matches() ? type : "";
  }

  /** A clause guards the statements before the first one of its kind; a modifier, its left side. */
  private static void guard(Draft guard) {
    Node rescue = guard.node();
    if (rescue.is("rescue_modifier")) {
      Node guarded = rescue.firstChild();
      guard.flag(Flag.ALL, true).span(guarded == null ? rescue.span() : guarded.span());
      return;
    }
    Node body = rescue.parent();
    Node first = body == null ? null : body.child("rescue");
    if (body == null || first == null || RERAISE.matcher(rescue.text()).find()) {
      return;
    }
    Node types = rescue.field("exceptions");
    guard.flag(Flag.ALL, types == null).span(new Span(body.start(), first.start()));
    if (types != null) {
      types.children().forEach(type -> guard.capture("type", type));
    }
  }
}
