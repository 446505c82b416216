package dev.docgen.languages.julia;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Julia: a docstring is the string on the line above a definition at the top of a module. */
public final class JuliaRules implements Rules {
  /** The macros whose result is still the definition, so that a docstring can stand above them. */
  private static final Pattern TRANSPARENT =
      Pattern.compile(
          "(?:Base\\.)?@(?:Base\\.)?(?:(?:no)?inline|generated|kwdef|propagate_inbounds|assume_effects|constprop|pure|nospecializeinfer)\\b");

  @Override
  public void refine(Draft draft) {
    Node statement = statement(draft.node());
    draft.span(statement.span());
    draft.flag(Flag.METHOD, false).flag(Flag.MEMBER, false);
    Node scope = statement.parent();
    scope = scope != null && scope.is("block") ? scope.parent() : scope;
    if (scope != null && scope.is("macro_argument_list", "argument_list", "let_statement")) {
      draft.kind(null);
      return;
    }
    draft.flag(Flag.LOCAL, scope == null || !scope.is("source_file", "module_definition"));
    Node doc = docstring(statement);
    if (doc != null) {
      draft.capture("doc", doc);
    }
    if (draft.kind() == Kind.FUNC) {
      JuliaSignature.read(draft);
      // One docstring speaks for all methods: the first one's, or that in the function's module.
      draft.flag(Flag.OVERRIDE, draft.name().contains(".") || followsNamesake(statement, draft));
    } else if (draft.kind() == Kind.VAR) {
      draft.set(JuliaSignature.USAGE, draft.name());
    } else {
      type(draft);
    }
    draft.flag(Flag.PRIVATE, draft.name().startsWith("_"));
  }

  /** Returns the definition together with the macros before it. */
  private static Node statement(Node definition) {
    Node statement = definition;
    for (Node call = macroAround(statement); call != null; call = macroAround(statement)) {
      statement = call;
    }
    return statement;
  }

  private static @Nullable Node macroAround(Node node) {
    Node list = node.parent();
    Node call = list != null && list.is("macro_argument_list") ? list.parent() : null;
    return call != null && TRANSPARENT.matcher(call.text()).lookingAt() ? call : null;
  }

  /** A blank line or a comment in between makes the string a statement of its own. */
  private static @Nullable Node docstring(Node statement) {
    Node above = statement.previous();
    Source source = statement.source();
    if (above == null || source.row(statement.start()) - source.row(above.end()) > 1) {
      return null;
    }
    // The grammar does not know a docstring on its definition's line.
    Node string = above.is("ERROR") ? above.firstChild() : above;
    Node arguments = above.text().startsWith("@doc ") ? above.child("macro_argument_list") : null;
    return (string != null && string.is("string_literal"))
            || (arguments != null && arguments.children().size() == 1)
        ? above
        : null;
  }

  private static boolean followsNamesake(Node statement, Draft function) {
    Node above = statement.previous();
    while (above != null && above.isComment()) {
      above = above.previous();
    }
    while (above != null && above.is("macrocall_expression")) {
      Node list = above.child("macro_argument_list");
      List<Node> arguments = list == null ? List.of() : list.children();
      above = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    }
    return above != null
        && above.is("function_definition", "assignment")
        && JuliaSignature.name(above).equals(function.name());
  }

  private static void type(Draft draft) {
    Node head = draft.node().firstChild();
    if (head == null) {
      draft.kind(null);
      return;
    }
    Node name = head;
    for (Node inner = name.firstChild(); inner != null; inner = name.firstChild()) {
      name = inner;
    }
    draft.capture("name", name);
    draft.set(JuliaSignature.USAGE, head.code());
    if (draft.node().is("struct_definition")) {
      Node body = Objects.requireNonNullElse(draft.node().child("block"), draft.node());
      body.children().forEach(member -> field(draft, member));
    }
  }

  private static void field(Draft struct, Node member) {
    Node field = member;
    while (field != null && field.is("const_statement", "assignment", "ERROR")) {
      field = field.firstChild();
    }
    Node name = field != null && field.is("typed_expression") ? field.firstChild() : field;
    if (field != null && name != null && name.is("identifier")) {
      struct
          .add(Roles.ATTRIBUTES, member)
          .set(Property.NAME, name.text())
          .set(Property.TYPE, JuliaSignature.typeOf(field))
          .flag(Flag.DESCRIBED, docstring(member) != null);
    }
  }
}
