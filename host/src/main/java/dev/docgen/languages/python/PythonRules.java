package dev.docgen.languages.python;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.language.Conventions;
import dev.docgen.language.Declaration;
import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.language.Skim;
import dev.docgen.syntax.Node;
import dev.docgen.text.Brackets;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python: docstrings, receivers, generators and decorators. */
public final class PythonRules implements Rules {
  /** Decorators that leave the result as the body gives it. */
  private static final Set<String> TRANSPARENT =
      Set.of("staticmethod", "classmethod", "property", "override", "final");

  private static final Pattern ITERATOR =
      Pattern.compile(
          "[\"']?(?:[\\w.]+\\.)?(?:Async)?(?:Iterator|Iterable|Generator)\\[(.*)][\"']?");

  /** PLY's tokens and productions: a function's name, and the start of its docstring. */
  private static final Pattern GRAMMAR_RULE =
      Pattern.compile("t_\\w++ |p_\\w++ r?[\"']++\\s*+\\w++\\s*+:");

  private static final Pattern INTERFACE = Pattern.compile("\\b(_?I[A-Z]\\w*+|Interface)\\b");

  @Override
  public void refine(Draft draft) {
    String name = draft.name();
    Node body = draft.captured("body");
    if (name.startsWith("_") && !name.endsWith("__")) {
      draft.flag(Flag.PRIVATE, true);
    }
    if (draft.kind() == Kind.FILE) {
      docstring(draft, draft.node());
    } else if (body == null) {
      variable(draft);
    } else {
      docstring(draft, body.firstChild());
      typeParameters(draft);
      if (draft.kind() == Kind.FUNC) {
        function(draft, body);
      } else {
        attributes(draft);
      }
    }
  }

  /** A quoted annotation only defers its evaluation. */
  @Override
  public void finish(Draft draft) {
    draft.set(Property.TYPE, unquote(draft.get(Property.TYPE)));
    draft.list(ATTRIBUTES).forEach(this::finish);
    draft.list(PARAMETERS).forEach(this::finish);
  }

  @Override
  public @Nullable String typeOf(Node value) {
    if (value.is("string") && prefix(value).contains("b")) {
      return "bytes";
    }
    if (value.is("call")) {
      String called = value.fieldCode("function");
      return Set.of(
                  "list",
                  "dict",
                  "set",
                  "frozenset",
                  "tuple",
                  "str",
                  "int",
                  "float",
                  "bool",
                  "bytes")
              .contains(called)
          ? called
          : "";
    }
    return value.is("integer", "float") && value.text().endsWith("j") ? "complex" : null;
  }

  @Override
  public String skimmed(String text, Skim purpose) {
    return PythonSkimmer.skim(text, purpose);
  }

  @Override
  public @Nullable Span standalone(String text, int offset) {
    return PythonStatements.around(text, offset);
  }

  @Override
  public List<Edit> spaced(List<Edit> insertions, Outline outline) {
    return insertions.stream().map(insertion -> PythonSpacing.spaced(insertion, outline)).toList();
  }

  @Override
  public boolean spacesNeighbours(Declaration declaration, Source source) {
    return declaration.kind() != Kind.VAR && !declaration.site().after().isEmpty();
  }

  private static String prefix(Node string) {
    String text = string.source().text();
    int quote = string.start();
    while (quote < text.length() && Character.isLetter(text.charAt(quote))) {
      quote++;
    }
    return text.substring(string.start(), quote).toLowerCase(Locale.ROOT);
  }

  private static void docstring(Draft draft, @Nullable Node statement) {
    List<Node> values =
        statement != null && statement.is("expression_statement")
            ? statement.children()
            : List.of();
    Node value = values.size() == 1 ? values.get(0) : null;
    while (value != null && value.is("parenthesized_expression")) {
      value = value.firstChild();
    }
    if (value != null
        && value.is("string", "concatenated_string")
        && "ru".contains(prefix(value))) {
      draft.capture("doc", value);
    }
  }

  /** A variable is documented by a {@code #:} comment above it, or by a string below it. */
  private static void variable(Draft draft) {
    if (!draft.node().source().startsLine(draft.node().start())) {
      draft.kind(null);
    }
    docstring(draft, draft.node().next());
  }

  private static void typeParameters(Draft draft) {
    Node own = draft.captured("name");
    boolean plain = own != null && own.source().text().startsWith("(", own.end());
    Node list = plain ? null : draft.node().field("type_parameters");
    if (list == null) {
      return;
    }
    // The grammar does not know defaults, and takes the `int` of `[T = int]` for a parameter.
    for (String parameter : Brackets.split(list.code().replaceAll("^\\[|]$", ""))) {
      String name = parameter.replaceAll("^\\*+|(?U)\\W.*", "");
      if (!name.isEmpty()) {
        draft.add(TYPE_PARAMETERS, list).set(Property.NAME, name);
      }
    }
  }

  private static void attributes(Draft draft) {
    draft.list(ATTRIBUTES).removeIf(attribute -> attribute.name().matches("_|__.*__"));
    for (Draft attribute : draft.list(ATTRIBUTES)) {
      Node assignment = attribute.node().parent();
      Draft method = attribute.owner();
      if (method == null
          || assignment == null
          || !attribute.is(Flag.INSTANCE)
          || !assignment.is("assignment")) {
        continue;
      }
      attribute.set(Property.TYPE, assignment.fieldCode("type"));
      Node value = assignment.field("right");
      if (value != null) {
        attribute.capture("value", value);
      }
      for (Draft parameter : method.list(PARAMETERS)) {
        if (value != null
            && !attribute.has(Property.TYPE)
            && parameter.name().equals(value.text())) {
          attribute.set(Property.TYPE, parameter.get(Property.TYPE));
        }
      }
    }
  }

  private static void function(Draft draft, Node body) {
    Set<String> decorators = decorators(draft.node());
    String name = draft.name();
    List<Draft> parameters = draft.list(PARAMETERS);
    boolean empty = body.everyChild(PythonRules::doesNothing);
    boolean bound = draft.is(Flag.METHOD) && isBound(draft, decorators, empty);
    if (bound && !parameters.isEmpty() && !parameters.get(0).name().startsWith("*")) {
      draft.set(Property.RECEIVER, parameters.remove(0).name());
    }
    for (Draft parameter : parameters) {
      String written = parameter.name();
      String stars = written.substring(0, written.lastIndexOf('*') + 1);
      parameter
          .set(Property.NAME, written.substring(stars.length()).strip())
          .set(Property.STARS, stars)
          .flag(Flag.VARIADIC, !stars.isEmpty())
          .flag(Flag.OPEN, !stars.isEmpty());
    }
    draft.flag(Flag.CONSTRUCTOR, draft.is(Flag.METHOD) && name.equals("__init__"));
    draft.flag(Flag.CALL_HOOK, name.equals("__new__") || name.equals("__call__"));
    draft.flag(Flag.UNBOUND, !bound).flag(Flag.ASYNC, draft.node().startsWith("async"));
    draft
        .flag(Flag.OVERRIDE, decorators.contains("override"))
        .flag(Flag.OVERLOAD, decorators.contains("overload"));
    draft.flag(Flag.STUB, decorators.contains("abstractmethod") || empty);
    // A property's comment may list the parameters of the callable that it gives.
    draft.flag(
        Flag.OPEN, decorators.stream().anyMatch(decorator -> decorator.endsWith("property")));
    draft.flag(Flag.UNSURE_RESULT, !TRANSPARENT.containsAll(decorators));
    Node doc = draft.captured("doc");
    draft.flag(
        Flag.DOC_IS_DATA,
        doc != null
            && parameters.size() == 1
            && name.startsWith("_", 1)
            && GRAMMAR_RULE.matcher(name + " " + doc.text()).lookingAt());
    results(draft);
    PythonRaises.read(draft);
  }

  /** The empty methods of an interface, as zope has them, name no receiver. */
  private static boolean isBound(Draft method, Set<String> decorators, boolean empty) {
    if (decorators.contains("staticmethod")) {
      return method.name().equals("__new__");
    }
    List<Draft> parameters = method.list(PARAMETERS);
    Draft owner = method.owner();
    return !empty
        || parameters.isEmpty()
        || parameters.get(0).name().matches("self|cls")
        || owner == null
        || !INTERFACE.matcher(owner.node().fieldCode("superclasses")).find();
  }

  private static Set<String> decorators(Node function) {
    Node parent = function.parent();
    Set<String> names = new HashSet<>();
    for (Node child :
        parent != null && parent.is("decorated_definition") ? parent.children() : List.<Node>of()) {
      Node value = child.is("decorator") ? child.firstChild() : null;
      if (value != null) {
        names.add(Exceptions.simpleName(value.text()));
      }
    }
    return names;
  }

  private static boolean doesNothing(Node statement) {
    Node value = statement.is("expression_statement") ? statement.firstChild() : null;
    return statement.is("pass_statement", "raise_statement")
        || (value != null && value.is("string", "ellipsis"));
  }

  private static void results(Draft draft) {
    for (String role : List.of(RETURNS, YIELDS)) {
      for (Draft item : draft.list(role)) {
        Node value = item.node().firstChild();
        if (value != null && (role.equals(RETURNS) || item.node().child("from") == null)) {
          item.capture("value", value);
        }
      }
    }
    List<Draft> returns = draft.list(RETURNS);
    if (returns.stream()
        .map(item -> item.captured("value"))
        .allMatch(value -> value == null || value.is("none"))) {
      Conventions.dropEmptyResults(draft);
    }
    if (!draft.list(YIELDS).isEmpty()) {
      Matcher iterator = ITERATOR.matcher(draft.get(Property.RETURN_TYPE));
      List<String> arguments = iterator.matches() ? Brackets.split(iterator.group(1)) : List.of();
      draft
          .list(YIELDS)
          .forEach(item -> item.set(Property.TYPE, arguments.isEmpty() ? "" : arguments.get(0)));
      returns.forEach(
          item -> item.set(Property.TYPE, arguments.size() > 2 ? arguments.get(2) : ""));
      draft.set(Property.RETURN_TYPE, "").flag(Flag.GENERATOR, true);
    }
    draft.set(Property.RETURN_TYPE, unquote(draft.get(Property.RETURN_TYPE)));
  }

  private static String unquote(String type) {
    boolean quoted =
        type.length() > 2
            && "\"'".indexOf(type.charAt(0)) >= 0
            && type.indexOf(type.charAt(0), 1) == type.length() - 1;
    return quoted ? type.substring(1, type.length() - 1) : type;
  }
}
