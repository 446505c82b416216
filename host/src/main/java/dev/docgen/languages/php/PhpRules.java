package dev.docgen.languages.php;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP: sigils, magic methods, generators and implicit nullability. */
public final class PhpRules implements Rules {
  /** The types that the language fixes for each magic method: its result, then its parameters. */
  private static final Map<String, List<String>> MAGIC =
      Map.ofEntries(
          Map.entry("__destruct", List.of("void")),
          Map.entry("__call", List.of("mixed", "string", "array")),
          Map.entry("__callstatic", List.of("mixed", "string", "array")),
          Map.entry("__get", List.of("mixed", "string")),
          Map.entry("__set", List.of("void", "string", "mixed")),
          Map.entry("__isset", List.of("bool", "string")),
          Map.entry("__unset", List.of("void", "string")),
          Map.entry("__sleep", List.of("array")),
          Map.entry("__wakeup", List.of("void")),
          Map.entry("__serialize", List.of("array")),
          Map.entry("__unserialize", List.of("void", "array")),
          Map.entry("__tostring", List.of("string")),
          Map.entry("__set_state", List.of("object", "array")),
          Map.entry("__clone", List.of("void")),
          Map.entry("__debuginfo", List.of("array")));

  private static final Pattern OVERRIDE = Pattern.compile("[\\[,]\\s*\\\\?Override\\b");
  private static final Pattern NULLABLE = Pattern.compile("(?i)^\\?|\\b(null|mixed)\\b");

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Node visibility = node.child("visibility_modifier");
    if (visibility != null && visibility.text().equalsIgnoreCase("private")) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag("variable", draft.name().startsWith("$")).flag("case", node.is("enum_case"));
    dropSigil(draft);
    draft.list(ATTRIBUTES).forEach(PhpRules::dropSigil);
    if (draft.kind() == Kind.FUNC) {
      function(draft);
    } else if (draft.kind() == Kind.VAR
        && node.is("expression_statement")
        && draft.is("variable")) {
      Node parent = node.parent();
      draft.flag(Flag.LOCAL, parent == null || !parent.is("program"));
    }
  }

  @Override
  public @Nullable String typeOf(Node value) {
    if (value.is("variable_name")) {
      return value.text().equals("$this") ? "$this" : "";
    }
    Node created = value.is("object_creation_expression") ? value.firstChild() : null;
    return created != null && created.is("name", "qualified_name") ? created.text() : null;
  }

  private static void dropSigil(Draft draft) {
    draft.set(Property.NAME, draft.name().replaceFirst("^[&\\s]*\\$", ""));
  }

  private static void function(Draft draft) {
    draft.list(PARAMETERS).removeIf(parameter -> parameter.node().field("name") == null);
    draft.list(PARAMETERS).forEach(PhpRules::parameter);
    draft.flag(Flag.OVERRIDE, OVERRIDE.matcher(draft.node().fieldCode("attributes")).find());
    if (draft.node().is("method_declaration")) {
      magic(draft);
    }
    draft.list(RAISES).removeIf(raise -> !namesClass(raise));
    for (Draft raise : draft.list(RAISES)) {
      if (raise.get(Property.TYPE).matches("self|static") && draft.has(Property.OWNER)) {
        raise.set(Property.TYPE, draft.get(Property.OWNER));
      }
    }
    if (draft.list(RETURNS).stream().allMatch(result -> result.node().firstChild() == null)) {
      draft.list(RETURNS).clear();
    }
    Node body = draft.captured("body");
    if (body == null) {
      return;
    }
    draft.flag(Flag.OPEN, body.text().contains("func_get_arg"));
    if (body.is("compound_statement")) {
      draft.flag(
          Flag.STUB, body.children().stream().map(Node::firstChild).allMatch(PhpRules::isThrow));
    } else if (!isThrow(body)) {
      draft.add(RETURNS, body).capture("value", body);
    }
    if (!draft.list(YIELDS).isEmpty()) {
      draft.flag(Flag.GENERATOR, true).list(RETURNS).clear();
      draft.add(RETURNS, body).set(Property.TYPE, "\\Generator").flag(Flag.INFERRED, true);
    }
  }

  private static boolean isThrow(@Nullable Node expression) {
    return expression != null && expression.is("throw_expression");
  }

  /** A static call may as well be a factory's, unless its class is named like an exception. */
  private static boolean namesClass(Draft raise) {
    Node thrown = raise.node().firstChild();
    String type = raise.get(Property.TYPE);
    return (thrown != null && thrown.is("object_creation_expression"))
        || type.endsWith("Exception")
        || type.endsWith("Error");
  }

  private static void parameter(Draft parameter) {
    Node node = parameter.node();
    String type = node.fieldCode("type");
    Node value = node.field("default_value");
    if (value != null) {
      parameter.capture("default", value);
    }
    // A default of null widens the type without saying so.
    boolean widened =
        value != null && value.is("null") && !type.isEmpty() && !NULLABLE.matcher(type).find();
    parameter
        .set(Property.NAME, node.fieldCode("name"))
        .set(Property.TYPE, widened ? type + "|null" : type)
        .flag(Flag.VARIADIC, node.is("variadic_parameter"))
        .flag("promoted", node.is("property_promotion_parameter"));
    dropSigil(parameter);
  }

  private static void magic(Draft method) {
    String name = method.name().toLowerCase(Locale.ROOT);
    method.flag(Flag.CONSTRUCTOR, name.equals("__construct"));
    List<String> types = MAGIC.getOrDefault(name, List.of());
    List<Draft> parameters = method.list(PARAMETERS);
    for (int i = 1; i < types.size() && i <= parameters.size(); i++) {
      if (!parameters.get(i - 1).has(Property.TYPE)) {
        parameters.get(i - 1).set(Property.TYPE, types.get(i)).flag(Flag.INFERRED, true);
      }
    }
    if (!types.isEmpty()) {
      method.list(RETURNS).clear();
      if (!types.get(0).equals("void")) {
        method
            .add(RETURNS, method.node())
            .set(Property.TYPE, types.get(0))
            .flag(Flag.INFERRED, true);
      }
    }
  }
}
