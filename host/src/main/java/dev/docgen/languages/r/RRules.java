package dev.docgen.languages.r;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** R: functions and classes are values, and several functions may share one help topic. */
public final class RRules implements Rules {
  private static final String[] FUNCTIONS = {"function_definition", "lambda_function"};
  private static final Pattern CLASS =
      Pattern.compile("(\\w+::)?(R6Class|set(Ref)?Class|new_class)");
  private static final Pattern S4_FUNCTION = Pattern.compile("(\\w+::)?set(Generic|\\w*Method)");
  private static final Pattern JOINS_TOPIC = Pattern.compile("@(rdname|describeIn|name)\\s");
  private static final Pattern BORROWS = Pattern.compile("@(inherit\\w*|template|eval|noRd)\\b");

  /** How far around a function others of its topic are looked for. */
  private static final int TOPIC_REACH = 50_000;

  @Override
  public void refine(Draft draft) {
    Node value = Objects.requireNonNull(draft.captured("value"));
    Node node = draft.node();
    String name = draft.name().replaceAll("^\\w+ ?= ?(?=[\"'])|[\"'`]", "");
    draft.set(Property.NAME, name).flag(Flag.PRIVATE, name.startsWith("."));
    // The grammar gives a name with a leading dot the white space before it.
    draft.span(new Span(node.source().skipSpace(draft.span().start()), draft.span().end()));
    String called = value.is("call") ? value.fieldCode("function") : "";
    Node function = S4_FUNCTION.matcher(called).matches() ? functionAmong(value) : unwrap(value);
    if (function != null && function.is(FUNCTIONS)) {
      function(draft, function);
    } else if (CLASS.matcher(called).matches()) {
      draft.kind(Kind.CLASS);
      fields(draft, value, called.endsWith("setClass"));
    }
    // Roxygen2 reads a block only before a statement of the file or a member of an R6 class.
    Node parent = node.parent();
    boolean member = node.is("default_argument");
    draft.flag(
        Flag.LOCAL, draft.is(Flag.LOCAL) || !(member || (parent != null && parent.is("program"))));
    draft.flag(Flag.METHOD, member && draft.kind() == Kind.FUNC && !isActive(node));
    draft.flag(Flag.MEMBER, member && !draft.is(Flag.METHOD));
    if (draft.is(Flag.MEMBER)) {
      draft.kind(Kind.VAR);
    }
    Node target = draft.captured("name");
    if (draft.kind() == Kind.VAR
        && target != null
        && target.is("call", "subset", "subset2", "dollar")) {
      draft.kind(null);
    } else if (member && !isInR6Class(node)) {
      draft.kind(null);
    }
  }

  private static Node unwrap(Node value) {
    return value.is("paren_list") ? Objects.requireNonNullElse(value.firstChild(), value) : value;
  }

  private static @Nullable Node functionAmong(Node call) {
    for (Node argument : arguments(call)) {
      Node value = argument.is("default_argument") ? argument.field("value") : argument;
      if (value != null && value.is(FUNCTIONS)) {
        return value;
      }
    }
    return null;
  }

  private static List<Node> arguments(@Nullable Node call) {
    Node list = call == null ? null : call.field("arguments");
    return list == null ? List.of() : list.children();
  }

  /** An active binding is a function that users see as a field. */
  private static boolean isActive(Node member) {
    Node section = member.ancestor("default_argument");
    return section != null && section.fieldCode("name").equals("active");
  }

  private static boolean isInR6Class(Node member) {
    Node section = member.ancestor("default_argument");
    Node call = section == null ? null : section.ancestor("call");
    return call != null && call.fieldCode("function").endsWith("R6Class");
  }

  private static void function(Draft draft, Node function) {
    draft.kind(Kind.FUNC);
    List<Node> parts = function.children();
    Node body = parts.get(parts.size() - 1);
    draft.capture("body", body);
    for (Node node : parts.get(0).children()) {
      Node name = Objects.requireNonNullElse(node.field("name"), node);
      Draft parameter =
          draft.add(PARAMETERS, node).set(Property.NAME, name.text().replace("`", ""));
      parameter.flag(Flag.VARIADIC, node.is("dots"));
      Node fallback = node.field("value");
      if (fallback != null) {
        parameter.capture("default", fallback);
      }
    }
    draft.flag(Flag.CONSTRUCTOR, draft.name().equals("initialize"));
    // Every function has a value, but many are called only for their effect.
    draft.add(RETURNS, body);
    draft.flag(Flag.UNSURE_RESULT, true);
    topic(draft, body);
  }

  /** The blocks of one topic describe the parameters of all its functions between them. */
  private static void topic(Draft draft, Node body) {
    StringBuilder block = new StringBuilder();
    for (Node above = draft.node().previous();
        above != null && above.isComment();
        above = above.previous()) {
      block.append(above.text()).append('\n');
    }
    boolean shared =
        JOINS_TOPIC.matcher(block).find() || (block.indexOf("@param") >= 0 && isJoined(draft));
    boolean generic =
        body.text().contains("UseMethod(") || body.text().contains("standardGeneric(");
    draft.flag(Flag.OPEN, shared || generic);
    draft.flag(Flag.OVERRIDE, shared || BORROWS.matcher(block).find());
  }

  private static boolean isJoined(Draft draft) {
    String text = draft.node().source().text();
    int at = draft.node().start();
    String near =
        text.substring(Math.max(0, at - TOPIC_REACH), Math.min(text.length(), at + TOPIC_REACH));
    String name = draft.name();
    return near.contains("@rdname " + name + "\n") || near.contains("@describeIn " + name + " ");
  }

  /** Lists the slots of an S4 class or the fields of a reference class. R6 has them in place. */
  private static void fields(Draft draft, Node call, boolean slots) {
    for (Node argument : arguments(call)) {
      Node list = argument.is("default_argument") ? argument.field("value") : argument;
      String label = argument.fieldCode(argument.is("call") ? "function" : "name");
      if (!label.matches("slots|fields|representation")) {
        continue;
      }
      for (Node field : arguments(list)) {
        String name = field.is("default_argument") ? field.fieldCode("name") : field.code();
        draft
            .add(ATTRIBUTES, field)
            .set(Property.NAME, name.replaceAll("[\"'`]", ""))
            .flag("slot", slots);
      }
    }
  }
}
