package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.languages.c.macros.Macros;
import dev.docgen.syntax.Node;
import dev.docgen.text.Brackets;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the parameters, the result and the exceptions of a C or C++ function. */
final class CSignature {
  private static final Pattern DEDUCED = Pattern.compile("auto|decltype\\(auto\\)");

  private static final Pattern DECLARED_VOID = Pattern.compile("decltype\\(\\s*void\\(\\)\\s*\\)");

  /** The type that SFINAE leaves when it is given none is void. */
  private static final Pattern ENABLED =
      Pattern.compile("(?s)(?:typename )?[\\w:]*enable_if(?:_t)?\\s*<(.*)>(?:::type)?");

  private static final Pattern TRAILING_DOC = Pattern.compile("[,\\s]*+/(\\*[*!]|/[/!])<");

  private static final Pattern MACRO_CALL =
      Pattern.compile("^[^=(<]*\\b[A-Z]++_[A-Z_\\d]++\\([^()]*+\\)$");

  private CSignature() {}

  static void function(Draft draft, Declarator declarator) {
    Node node = draft.node();
    String type = result(node, declarator);
    if (type.isEmpty() && !CMembers.constructs(draft)) {
      // `TEST(Suite, Case) {}` is a macro's use, and `A(T) -> A<T>` no function either.
      draft.flag(Flag.LOCAL, true).flag(Flag.OPEN, true).flag(Flag.UNSURE_RESULT, true);
      draft.list(RETURNS).clear();
      return;
    }
    draft.flag(Flag.CONSTRUCTOR, type.isEmpty());
    // Everybody knows that an assignment returns its target.
    draft.flag(Flag.UNSURE_RESULT, draft.name().endsWith("operator="));
    signature(draft, declarator, type);
    Node list = declarator.parameters();
    Node function = list == null ? null : list.parent();
    for (Node part : function == null ? List.<Node>of() : function.children()) {
      if (part.is("virtual_specifier")) {
        draft.flag(Flag.OVERRIDE, true);
      } else if (part.is("throw_specifier")) {
        CExceptions.specification(draft, part);
      }
    }
    draft.flag(
        Flag.PRIVATE,
        draft.is(Flag.PRIVATE) || (!draft.is(Flag.METHOD) && CMembers.isStatic(node)));
  }

  static void lambda(Draft draft) {
    Declarator declarator = Declarator.of(draft.node().field("declarator"));
    signature(draft, declarator, declarator.result().isEmpty() ? "auto" : declarator.result());
  }

  static void pointer(Draft draft, Node node, Declarator declarator) {
    signature(draft, declarator, result(node, declarator));
  }

  private static String result(Node node, Declarator declarator) {
    String type = declarator.result().isEmpty() ? node.fieldCode("type") : declarator.result();
    type = DECLARED_VOID.matcher(type).matches() ? "void" : type;
    Matcher enabled = ENABLED.matcher(type);
    if (enabled.matches()) {
      List<String> arguments = Brackets.split(enabled.group(1));
      String last = arguments.get(arguments.size() - 1);
      type = arguments.size() == 1 && !last.contains("<=") && isBalanced(last) ? "void" : last;
    }
    return type.isEmpty() ? "" : type + declarator.marks();
  }

  /** A comparison among the arguments hides the commas after it. */
  private static boolean isBalanced(String code) {
    return code.replace("<", "").length() == code.replace(">", "").length();
  }

  private static void signature(Draft draft, Declarator declarator, String type) {
    draft.flag("callable", true);
    Node list = declarator.parameters();
    if (list != null) {
      parameters(draft, list);
    }
    boolean deduced = DEDUCED.matcher(type).matches() && draft.captured("body") != null;
    draft.set(Property.RETURN_TYPE, deduced ? "" : type);
    if (!deduced) {
      draft.list(RETURNS).clear();
    }
    CExceptions.refine(draft);
  }

  private static void parameters(Draft draft, Node list) {
    Source source = list.source();
    String after = source.text(new Span(list.end(), source.skipSpace(list.end())));
    boolean oldStyle = after.indexOf(Macros.MARK) >= 0;
    for (Node node : list.tokens()) {
      if (node.is("...", "variadic_parameter")) {
        ellipsis(draft, node);
      } else if (node.is("identifier") || (oldStyle && node.is("parameter_declaration"))) {
        Passing.unknown(draft.add(PARAMETERS, node).set(Property.NAME, node.text()));
      } else if (MACRO_CALL.matcher(node.text()).find()) {
        // The macro may add parameters, and the grammar takes its name for one.
        draft.flag(Flag.OPEN, true);
      } else if (node.type().endsWith("parameter_declaration")
          && !node.text().equalsIgnoreCase("void")
          && !node.text().startsWith("this ")) {
        parameter(draft.add(PARAMETERS, node), node.field("name"));
      }
    }
  }

  static void ellipsis(Draft draft, Node node) {
    Draft item = draft.add(PARAMETERS, node).set(Property.NAME, "...").set("direction", "in");
    item.flag(Flag.VARIADIC, true).flag(Flag.UNNAMED, true);
  }

  /** Reads a parameter, whose name is in its declarator unless it is given. */
  static void parameter(Draft item, @Nullable Node given) {
    Node node = item.node();
    Declarator declarator = Declarator.of(node.field("declarator"));
    Node name = given != null ? given : declarator.name();
    boolean unnamed = name == null || name.text().isEmpty();
    item.set(Property.NAME, name == null || unnamed ? "(unnamed)" : name.text());
    item.flag(Flag.UNNAMED, unnamed).flag(Flag.NAMELESS, unnamed);
    item.flag(Flag.VARIADIC, node.is("variadic_parameter_declaration"));
    item.set(Property.TYPE, node.fieldCode("type") + declarator.marks());
    item.set(Property.DEFAULT, node.fieldCode("default_value"));
    String text = node.source().text();
    item.flag(
        Flag.DESCRIBED, TRAILING_DOC.matcher(text).region(node.end(), text.length()).lookingAt());
    Passing.infer(item, declarator);
  }
}
