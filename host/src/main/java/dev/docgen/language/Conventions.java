package dev.docgen.language;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sums captured items up in the way that all languages share. */
public final class Conventions {
  private Conventions() {}

  /** Sets the flags that follow from where a declaration stands. */
  static void place(Draft draft) {
    Draft owner = draft.owner();
    if (owner != null && !owner.isCallable()) {
      draft.set("owner", owner.get("name"));
      if (draft.kind() == Kind.FUNC || draft.kind() == Kind.VAR) {
        draft.flag(draft.kind() == Kind.FUNC ? "method" : "member", true);
      }
    }
    if (owner != null && owner.isCallable() && (draft.kind() == Kind.VAR || draft.is("bound"))) {
      draft.flag("local", true);
    }
    if (owner != null && (owner.isCallable() || owner.is("nested"))) {
      draft.flag("nested", true);
    }
    if (owner != null && owner.is("private")) {
      draft.flag("private", true);
    }
  }

  static void apply(Draft draft, Language language) {
    for (Draft parameter : draft.list(PARAMETERS)) {
      parameter(parameter, language);
    }
    attributes(draft, language);
    if (draft.kind() == Kind.VAR) {
      infer(draft, draft.captured("value"), language);
    }
    if (draft.kind() == Kind.FUNC && draft.captured("body") == null) {
      draft.flag("abstract", true);
    }
    results(draft, language);
    sumUp(draft.list(YIELDS), language);
    Exceptions.sumUp(draft, language);
  }

  /** Returns the type of a literal value, or the empty string. */
  public static String typeOf(@Nullable Node value, Language language) {
    if (value == null) {
      return "";
    }
    String own = language.rules().typeOf(value);
    if (own != null) {
      return own;
    }
    boolean signed = value.type().contains("unary") && "+-".indexOf(value.text().charAt(0)) >= 0;
    if (signed || value.type().startsWith("parenthesized")) {
      return typeOf(value.firstChild(), language);
    }
    return language.descriptor().table("literals").string(value.type());
  }

  /** Drops results that are all null. Some authors count those as a result, and are not wrong. */
  public static void dropEmptyResults(Draft draft) {
    if (draft.list(RETURNS).stream().anyMatch(item -> item.captured("value") != null)) {
      draft.flag("unsure_result", true);
    }
    draft.list(RETURNS).clear();
  }

  /** In {@code return callback(error)} and {@code () => log(x)}, the value may be by the way. */
  private static boolean onlyPassesOn(Draft draft) {
    for (Draft result : draft.list(RETURNS)) {
      Node value = result.captured("value");
      if (value != null && !value.type().contains("call")) {
        return false;
      }
    }
    Node body = draft.captured("body");
    List<Node> statements = body == null ? List.of() : body.children();
    return !statements.isEmpty()
        && !statements.get(statements.size() - 1).type().startsWith("return");
  }

  private static void parameter(Draft parameter, Language language) {
    if (parameter.is("default")) {
      parameter.flag("optional", true);
    }
    infer(parameter, parameter.captured("default"), language);
    for (Draft member : parameter.list("members")) {
      parameter(member, language);
    }
  }

  private static void infer(Draft draft, @Nullable Node value, Language language) {
    if (!draft.is("type")) {
      draft.set("type", typeOf(value, language)).flag("inferred", true);
    }
  }

  /** Keeps each name once, with the first type that any of its assignments gives. */
  private static void attributes(Draft draft, Language language) {
    Map<String, Draft> byName = new LinkedHashMap<>();
    Set<String> nullable = new HashSet<>();
    for (Draft attribute : draft.list(ATTRIBUTES)) {
      Node value = attribute.captured("value");
      infer(attribute, value, language);
      if (value != null && value.is("none", "null", "nil", "undefined")) {
        nullable.add(attribute.get("name"));
      }
      Draft owner = attribute.owner();
      Draft first = byName.computeIfAbsent(attribute.get("name"), name -> attribute);
      if (!first.is("type")) {
        first.set("type", attribute.get("type")).flag("inferred", attribute.is("inferred"));
      }
      if (owner != null && owner.is("constructor")) {
        first.flag("in_constructor", true);
      }
    }
    for (Draft attribute : byName.values()) {
      if (attribute.is("inferred") && nullable.contains(attribute.get("name"))) {
        attribute.set("type", "");
      }
    }
    draft.list(ATTRIBUTES).clear();
    draft.list(ATTRIBUTES).addAll(byName.values());
  }

  private static void results(Draft draft, Language language) {
    List<Draft> results = draft.list(RETURNS);
    String declared = draft.get("return_type");
    Node statement = draft.captured("return_statement");
    if (draft.is("constructor") || language.finds("void", declared)) {
      results.clear();
    } else if (!declared.isEmpty()) {
      results.clear();
      draft.add(RETURNS, draft.node()).set("type", declared).flag("declared", true);
    } else if (statement != null && results.isEmpty()) {
      draft.add(RETURNS, statement);
    } else if (!results.isEmpty()
        && results.stream().anyMatch(item -> item.captured("value") != null)
        && onlyPassesOn(draft)) {
      draft.flag("unsure_result", true);
    }
    sumUp(results, language);
    Node body = draft.captured("body");
    if (body != null
        && results.stream().anyMatch(result -> isFromReturn(result, body))
        && !Flow.alwaysLeaves(body)) {
      // The function can also give null, so the type of what it returns is not its result's.
      results.forEach(result -> result.set("type", ""));
    }
  }

  private static boolean isFromReturn(Draft result, Node body) {
    return result.is("inferred")
        && result.is("type")
        && !result.is("implicit")
        && result.captured("value") != null
        && !result.node().same(body);
  }

  /** Makes one item of all that share a {@code position}; its type is theirs if they agree. */
  private static void sumUp(List<Draft> items, Language language) {
    Map<String, Draft> byPosition = new LinkedHashMap<>();
    for (Draft item : items) {
      infer(item, item.captured("value"), language);
      Draft first = byPosition.computeIfAbsent(item.get("position"), position -> item);
      if (!first.get("type").equals(item.get("type"))) {
        first.set("type", "");
      }
    }
    items.clear();
    items.addAll(byPosition.values());
  }
}
