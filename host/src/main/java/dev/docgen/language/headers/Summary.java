package dev.docgen.language.headers;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Sites;
import dev.docgen.text.Brackets;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Sums a scope and its header up as a declaration. */
final class Summary {
  private final Syntax syntax;
  private final Enclosure scope;
  private final Header header;
  private final Map<String, String> properties = new HashMap<>();
  private final Map<String, List<Item>> lists = new HashMap<>();

  Summary(Syntax syntax, Enclosure scope, Header header) {
    this.syntax = syntax;
    this.scope = scope;
    this.header = header;
  }

  Declaration declaration(Source source, Sites sites) {
    set(Property.NAME.key(), header.get("name"));
    place(source);
    lists.put(PARAMETERS, Parameters.of(header, syntax));
    lists.put(TYPE_PARAMETERS, Parameters.ofType(header));
    if (header.kind() == Kind.FUNC) {
      function();
    } else if (header.kind() == Kind.VAR) {
      set(Property.TYPE.key(), type(header));
      flag(Flag.INFERRED.key(), !header.groups().containsKey("type"));
    } else {
      lists.put(ATTRIBUTES, attributes());
    }
    Span name = header.level().span(header.name());
    return new Declaration(
        header.kind(),
        scope.span(),
        properties,
        lists,
        Map.of("name", name),
        sites.above(scope.span(), name.start(), null));
  }

  private void place(Source source) {
    Enclosure parent = scope.parent();
    Header owner = parent == null ? null : parent.header();
    if (owner != null && (owner.kind() == Kind.CLASS || owner.kind() == Kind.TYPE)) {
      set(Property.OWNER.key(), owner.get("name"));
      flag(Flag.METHOD.key(), header.kind() == Kind.FUNC);
      flag(Flag.MEMBER.key(), header.kind() == Kind.VAR);
      flag(
          Flag.CONSTRUCTOR.key(),
          header.kind() == Kind.FUNC && owner.get("name").equals(header.get("name")));
    }
    flag(Flag.NESTED.key(), parent != null && parent.function() != null);
    // A member of a one-line type is not worth breaking the line for, unless asked.
    boolean crowded = header.kind() == Kind.VAR && !source.startsLine(scope.span().start());
    flag(Flag.LOCAL.key(), scope.isLocal() || crowded);
    String words = header.level().text().substring(header.start(), header.name().end());
    syntax.flags().forEach((name, pattern) -> flag(name, pattern.matcher(words).find()));
  }

  private void function() {
    String type = header.get("type");
    set(Property.RETURN_TYPE.key(), type);
    Level body = header.inside("body");
    flag(Flag.ABSTRACT.key(), body == null && scope.lastStatement.isEmpty());
    flag(Flag.STUB.key(), body != null && body.text().isBlank());
    if (scope.facts.contains(YIELDS)) {
      lists.put(YIELDS, List.of(Item.of("", "")));
    } else if (!properties.containsKey("constructor")
        && !syntax.language().types().noResult().finds(type)) {
      result(type);
    }
    Map<String, Item> raises = new LinkedHashMap<>();
    for (String declared : Brackets.split(header.get("throws"))) {
      raises.put(Exceptions.simpleName(declared), Item.of("", declared).with(Flag.DECLARED, true));
    }
    raises.remove("");
    for (String thrown : scope.raises) {
      raises.putIfAbsent(Exceptions.simpleName(thrown), Item.of("", thrown));
    }
    lists.put(RAISES, List.copyOf(raises.values()));
  }

  private void result(String type) {
    Pattern noValue = syntax.noValue();
    if (!type.isEmpty() || scope.facts.contains(RETURNS)) {
      lists.put(RETURNS, List.of(Item.of("", type).with("declared", type.isEmpty() ? "" : "true")));
    } else if (noValue != null && !scope.lastStatement.isEmpty()) {
      // Only the author knows whether the last statement is meant as a result.
      flag(Flag.UNSURE_RESULT.key(), true);
      if (!noValue.matcher(scope.lastStatement).lookingAt()) {
        lists.put(RETURNS, List.of(Item.of("", "")));
      }
    }
  }

  private List<Item> attributes() {
    List<Item> attributes = new ArrayList<>();
    for (Enclosure member : scope.members) {
      Header variable = Objects.requireNonNull(member.header());
      attributes.add(Item.of(variable.get("name"), type(variable)));
    }
    return attributes;
  }

  private String type(Header variable) {
    Span value = variable.groups().get("value");
    return value == null
        ? variable.get("type")
        : syntax.typeOf(value.in(variable.level().text()).strip());
  }

  private void set(String property, String value) {
    if (!value.isEmpty()) {
      properties.put(property, value);
    }
  }

  private void flag(String property, boolean on) {
    set(property, on ? "true" : "");
  }
}
