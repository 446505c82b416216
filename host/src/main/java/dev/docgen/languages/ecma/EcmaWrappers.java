package dev.docgen.languages.ecma;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.syntax.Node;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names a function that reaches its variable through wrappers: {@code memo(forwardRef(f))}. */
final class EcmaWrappers {
  /** Each returns a function that takes the arguments of the one that it was given. */
  private static final Set<String> CALLS =
      Set.of(
          "cache",
          "debounce",
          "forwardRef",
          "memo",
          "memoize",
          "observer",
          "once",
          "throttle",
          "useCallback",
          "useEffectEvent");

  private EcmaWrappers() {}

  static void bind(Draft function) {
    Node value = function.node();
    if (!mayBeWrapped(value)) {
      return;
    }
    for (Node wrapper = wrapperOf(value); wrapper != null; wrapper = wrapperOf(value)) {
      value = wrapper;
    }
    Node holder = value.parent();
    if (holder == null || value.same(function.node())) {
      return;
    }
    Node name =
        switch (holder.type()) {
          case "variable_declarator", "public_field_definition" -> holder.field("name");
          case "field_definition" -> holder.field("property");
          case "pair" -> holder.field("key");
          case "assignment_expression" -> holder.field("left");
          case "export_statement" -> function.node().field("name");
          default -> null;
        };
    if (name != null && !name.type().endsWith("_pattern")) {
      function.capture("name", name);
    } else if (!holder.is("export_statement")) {
      return;
    }
    function.kind(Kind.FUNC);
    function.capture("start_point", holder);
    function.flag(Flag.BOUND, holder.is("variable_declarator", "pair"));
  }

  /** Most functions are plain callbacks, and the text says so far sooner than the tree. */
  private static boolean mayBeWrapped(Node function) {
    String text = function.source().text();
    int bracket = function.source().skipSpaceBack(function.start()) - 1;
    if (bracket < 0 || text.charAt(bracket) != '(') {
      return false;
    }
    int word = bracket;
    while (word > 0 && Character.isJavaIdentifierPart(text.charAt(word - 1))) {
      word--;
    }
    return word == bracket || CALLS.contains(text.substring(word, bracket));
  }

  private static @Nullable Node wrapperOf(Node value) {
    Node parent = value.parent();
    if (parent == null
        || parent.is("parenthesized_expression", "as_expression", "satisfies_expression")) {
      return parent;
    }
    Node call = parent.is("arguments") && value.same(parent.firstChild()) ? parent.parent() : null;
    return call != null && CALLS.contains(Exceptions.simpleName(call.fieldCode("function")))
        ? call
        : null;
  }
}
