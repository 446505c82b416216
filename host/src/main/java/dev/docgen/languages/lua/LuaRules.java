package dev.docgen.languages.lua;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Conventions;
import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Lua: several results, {@code self}, defaults by {@code or}, and tables as classes. */
public final class LuaRules implements Rules {
  @Override
  public void refine(Draft draft) {
    Source source = draft.node().source();
    boolean local = source.text().startsWith("local", draft.span().start());
    String name = draft.name();
    draft.flag(Flag.PRIVATE, local || name.contains("._") || name.contains(":_"));
    if (draft.kind() == Kind.VAR) {
      variable(draft);
      return;
    }
    draft.capture("body", Objects.requireNonNullElse(draft.node().field("body"), draft.node()));
    draft.flag(Flag.STUB, draft.node().field("body") == null).flag(Flag.METHOD, name.contains(":"));
    if (draft.is(Flag.NESTED) && local && draft.node().is("function_definition")) {
      draft.flag(Flag.LOCAL, true);
    }
    List<Draft> parameters = draft.list(PARAMETERS);
    if (!parameters.isEmpty() && parameters.get(0).name().equals("self") && !local) {
      parameters.remove(0);
    }
    for (Draft parameter : parameters) {
      boolean variadic = parameter.node().is("vararg_expression");
      parameter.flag(Flag.VARIADIC, variadic).flag(Flag.OPEN, variadic);
    }
    defaults(draft);
    results(draft);
  }

  /** Reads {@code size = size or 10} at the top of the body. */
  private static void defaults(Draft draft) {
    Node body = draft.node().field("body");
    for (Node statement = body == null ? null : body.firstChild();
        statement != null && statement.is("assignment_statement");
        statement = statement.next()) {
      Node values = statement.child("expression_list");
      Node value = values == null ? null : values.firstChild();
      Node fallback = value != null && value.child("or") != null ? value.field("right") : null;
      for (Draft parameter : draft.list(PARAMETERS)) {
        String name = parameter.name();
        if (value != null
            && fallback != null
            && value.fieldCode("left").equals(name)
            && statement.children().get(0).text().equals(name)) {
          parameter.capture("default", fallback);
        }
      }
    }
  }

  private static void results(Draft draft) {
    List<Draft> statements = List.copyOf(draft.list(RETURNS));
    draft.list(RETURNS).clear();
    boolean any = false;
    for (Draft statement : statements) {
      Node list = statement.node().child("expression_list");
      List<Node> values = list == null ? List.of() : list.children();
      for (int i = 0; i < values.size(); i++) {
        draft
            .add(RETURNS, values.get(i))
            .set(Property.POSITION, Integer.toString(i))
            .capture("value", values.get(i));
        any |= !values.get(i).is("nil");
      }
    }
    // A statement with fewer values than another gives nil for the rest.
    int fewest =
        statements.stream()
            .map(statement -> statement.node().child("expression_list"))
            .mapToInt(list -> list == null ? 0 : list.children().size())
            .min()
            .orElse(0);
    for (Draft result : List.copyOf(draft.list(RETURNS))) {
      if (Integer.parseInt(result.get(Property.POSITION)) >= fewest) {
        draft.add(RETURNS, result.node()).set(Property.POSITION, result.get(Property.POSITION));
      }
    }
    if (!any) {
      Conventions.dropEmptyResults(draft);
    }
  }

  private static void variable(Draft draft) {
    Node parent = draft.node().parent();
    Node place = parent != null && parent.is("variable_declaration") ? parent.parent() : parent;
    Node value = draft.captured("value");
    String name = draft.name();
    boolean plumbing =
        name.endsWith("__index") || (value != null && value.text().startsWith("require"));
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || plumbing || place == null || !place.is("chunk"));
    Node arguments =
        value != null && value.fieldCode("name").equals("setmetatable")
            ? value.field("arguments")
            : null;
    Node table = arguments != null ? arguments.firstChild() : value;
    boolean constant = name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT));
    if (table == null
        || !table.is("table_constructor")
        || draft.is(Flag.NESTED)
        || constant
        || !Exceptions.simpleName(name).matches("(?s)\\p{Lu}.*")) {
      return;
    }
    draft.kind(Kind.CLASS);
    for (Node field : table.children()) {
      Node key = field.field("name");
      Node held = field.field("value");
      if (key != null
          && held != null
          && key.is("identifier")
          && field.child("[") == null
          && !held.is("function_definition")) {
        draft.add(ATTRIBUTES, field).set(Property.NAME, key.text()).capture("value", held);
      }
    }
  }
}
