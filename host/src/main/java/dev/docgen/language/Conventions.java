package dev.docgen.language;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.comment.Roles;
import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sums captured items up in the way that all languages share. */
public final class Conventions {
  private static final Pattern GIVES_UP =
      Pattern.compile(
          "(?i)[\\w.$:>-]{0,60}?(?:abstract|(?:not_?|un)(?:impl|support)|raise|throw|abort|fail|panic|unreachable|must_?override)\\w*+\\(");

  private static final List<String> QUOTES = List.of("\"", "'", "r\"", "r'");

  private Conventions() {}

  /** Sets the flags that follow from where a declaration stands. */
  static void place(Draft draft) {
    Draft owner = draft.owner();
    if (owner != null && !owner.isCallable()) {
      draft.set(Property.OWNER, owner.name());
      if (draft.kind() == Kind.FUNC || draft.kind() == Kind.VAR) {
        draft.flag(draft.kind() == Kind.FUNC ? Flag.METHOD : Flag.MEMBER, true);
      }
    }
    if (owner != null && owner.isCallable() && (draft.kind() == Kind.VAR || draft.is(Flag.BOUND))) {
      draft.flag(Flag.LOCAL, true);
    }
    if (owner != null && (owner.isCallable() || owner.is(Flag.NESTED))) {
      draft.flag(Flag.NESTED, true);
    }
    if (owner != null && owner.is(Flag.PRIVATE)) {
      draft.flag(Flag.PRIVATE, true);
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
      draft.flag(Flag.ABSTRACT, true);
    }
    if (draft.kind() == Kind.FUNC && onlyGivesUp(draft.captured("body"))) {
      draft.flag(Flag.STUB, true);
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
    return language.types().literals().getOrDefault(value.type(), "");
  }

  /** Drops results that are all null. Some authors count those as a result, and are not wrong. */
  public static void dropEmptyResults(Draft draft) {
    if (draft.list(RETURNS).stream().anyMatch(item -> item.captured("value") != null)) {
      draft.flag(Flag.UNSURE_RESULT, true);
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

  /**
   * Whether a body, after any docstring, only calls something that throws by the look of its name.
   */
  private static boolean onlyGivesUp(@Nullable Node body) {
    Node call = body == null ? null : body.lastChild();
    if (body == null || call == null) {
      return false;
    }
    Node first = body.firstChild();
    boolean documented = first != null && QUOTES.stream().anyMatch(first::startsWith);
    return call.same(first != null && documented ? first.next() : first)
        && GIVES_UP.matcher(call.text()).lookingAt();
  }

  private static void parameter(Draft parameter, Language language) {
    if (parameter.has(Property.DEFAULT)) {
      parameter.flag(Flag.OPTIONAL, true);
    }
    infer(parameter, parameter.captured("default"), language);
    for (Draft member : parameter.list("members")) {
      parameter(member, language);
    }
  }

  private static void infer(Draft draft, @Nullable Node value, Language language) {
    if (!draft.has(Property.TYPE)) {
      draft.set(Property.TYPE, typeOf(value, language)).flag(Flag.INFERRED, true);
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
        nullable.add(attribute.name());
      }
      Draft owner = attribute.owner();
      Draft first = byName.computeIfAbsent(attribute.name(), name -> attribute);
      if (!first.has(Property.TYPE)) {
        first
            .set(Property.TYPE, attribute.get(Property.TYPE))
            .flag(Flag.INFERRED, attribute.is(Flag.INFERRED));
      }
      if (owner != null && owner.is(Flag.CONSTRUCTOR)) {
        first.flag(Flag.IN_CONSTRUCTOR, true);
      }
    }
    for (Draft attribute : byName.values()) {
      if (attribute.is(Flag.INFERRED) && nullable.contains(attribute.name())) {
        attribute.set(Property.TYPE, "");
      }
    }
    draft.list(ATTRIBUTES).clear();
    draft.list(ATTRIBUTES).addAll(byName.values());
  }

  private static void results(Draft draft, Language language) {
    List<Draft> results = draft.list(RETURNS);
    String declared = draft.get(Property.RETURN_TYPE);
    Node statement = draft.captured("return_statement");
    if (draft.is(Flag.CONSTRUCTOR) || language.types().noResult().finds(declared)) {
      results.clear();
    } else if (!declared.isEmpty()) {
      results.clear();
      draft.add(RETURNS, draft.node()).set(Property.TYPE, declared).flag(Flag.DECLARED, true);
    } else if (statement != null && results.isEmpty()) {
      draft.add(RETURNS, statement);
    } else if (!results.isEmpty()
        && results.stream().anyMatch(item -> item.captured("value") != null)
        && onlyPassesOn(draft)) {
      draft.flag(Flag.UNSURE_RESULT, true);
    }
    sumUp(results, language);
    Node body = draft.captured("body");
    if (body != null && results.isEmpty() && !draft.list(Roles.RAISES).isEmpty()) {
      draft.flag(Flag.ONLY_GUARDS, Flow.goesOnAfter(draft.list(Roles.RAISES), body));
    }
    if (body != null
        && results.stream().anyMatch(result -> isFromReturn(result, body))
        && !Flow.alwaysLeaves(body)) {
      // The function can also give null, so the type of what it returns is not its result's.
      results.forEach(result -> result.set(Property.TYPE, ""));
    }
  }

  private static boolean isFromReturn(Draft result, Node body) {
    return result.is(Flag.INFERRED)
        && result.has(Property.TYPE)
        && !result.is(Flag.IMPLICIT)
        && result.captured("value") != null
        && !result.node().same(body);
  }

  /** Makes one item of all that share a {@code position}; its type is theirs if they agree. */
  private static void sumUp(List<Draft> items, Language language) {
    Map<String, Draft> byPosition = new LinkedHashMap<>();
    for (Draft item : items) {
      infer(item, item.captured("value"), language);
      Draft first = byPosition.computeIfAbsent(item.get(Property.POSITION), position -> item);
      if (!first.get(Property.TYPE).equals(item.get(Property.TYPE))) {
        first.set(Property.TYPE, "");
      }
    }
    items.clear();
    items.addAll(byPosition.values());
  }
}
