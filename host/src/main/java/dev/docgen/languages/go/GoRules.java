package dev.docgen.languages.go;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Declaration;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Go: groups in parentheses, names that share a type, several results and exported names. */
public final class GoRules implements Rules {
  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    if (draft.kind() == Kind.FILE) {
      draft.flag("command", draft.name().equals("main"));
      return;
    }
    if (draft.kind() == Kind.FUNC) {
      signature(draft, node);
      receiver(draft, node.field("receiver"));
    } else if (!node.is("field_declaration")) {
      spec(draft);
    }
    if (!node.type().endsWith("_declaration") || node.is("field_declaration")) {
      trailingDoc(draft);
    }
    draft.flag(Flag.PRIVATE, draft.is(Flag.PRIVATE) || !isExported(draft.name()));
    draft.flag(
        Flag.LOCAL, draft.is(Flag.LOCAL) || draft.is(Flag.NESTED) || draft.name().equals("_"));
  }

  /** The conventions know one declared result, so Go's are listed after them. */
  @Override
  public void finish(Draft draft) {
    Node signature = draft.captured("signature");
    Node result = signature == null ? null : signature.field("result");
    if (result == null) {
      return;
    }
    if (result.is("parameter_list")) {
      addAll(draft, RETURNS, result);
    } else {
      draft.add(RETURNS, result).set(Property.TYPE, result.code());
    }
    int position = 1;
    for (Draft item : draft.list(RETURNS)) {
      item.set(Property.POSITION, String.valueOf(position++)).flag(Flag.DECLARED, true);
    }
    draft.set(Property.RETURN_TYPE, result.code());
  }

  @Override
  public List<Edit> spaced(List<Edit> insertions, Outline outline) {
    return GoSpacing.spaced(insertions, outline);
  }

  @Override
  public boolean spacesNeighbours(Declaration declaration, Source source) {
    int row = source.row(declaration.site().gap().start());
    return source.row(declaration.span().start()) == source.row(declaration.span().end())
        || (row > 0 && !source.text(source.line(row - 1)).isBlank());
  }

  private static void signature(Draft draft, Node function) {
    draft.capture("signature", function);
    addAll(draft, TYPE_PARAMETERS, function.field("type_parameters"));
    addAll(draft, PARAMETERS, function.field("parameters"));
  }

  private static void receiver(Draft draft, @Nullable Node list) {
    Node receiver = list == null ? null : list.firstChild();
    if (receiver != null) {
      String owner = receiver.fieldCode("type").replaceAll("[*() ]|\\[.*", "");
      draft
          .set(Property.OWNER, owner)
          .flag(Flag.METHOD, true)
          .flag(Flag.PRIVATE, !isExported(owner));
    }
  }

  /** Lists each name of {@code a, b int} on its own. */
  private static void addAll(Draft draft, String role, @Nullable Node list) {
    for (Node group : list == null ? List.<Node>of() : list.children()) {
      List<Node> names = group.children();
      names.removeIf(name -> !name.is("identifier"));
      for (Node name : names.isEmpty() ? List.of(group) : names) {
        draft
            .add(role, name)
            .set(Property.NAME, names.isEmpty() ? "" : name.text())
            .set(Property.TYPE, group.fieldCode("type"))
            .flag(Flag.UNNAMED, names.isEmpty() || name.text().equals("_"))
            .flag(Flag.VARIADIC, group.is("variadic_parameter_declaration"));
      }
    }
  }

  /** Reads a type, a constant or a variable, which stands alone or in a group. */
  private static void spec(Draft draft) {
    Node node = draft.node();
    boolean inGroup = !node.type().endsWith("_declaration");
    if (!inGroup && node.child("(", "var_spec_list") != null) {
      draft.flag("group", true);
      return;
    }
    Node spec = inGroup ? node : node.firstChild();
    Node name = spec == null ? null : spec.field("name");
    if (spec == null || name == null) {
      draft.kind(null);
      return;
    }
    draft.capture("name", name);
    if (inGroup) {
      joinGroup(draft);
    }
    Node type = spec.field("type");
    Node values = spec.field("value");
    Node value = values == null ? null : values.firstChild();
    if (draft.kind() == Kind.TYPE) {
      addAll(draft, TYPE_PARAMETERS, spec.field("type_parameters"));
      draft.kind(type != null && type.is("struct_type") ? Kind.CLASS : Kind.TYPE);
    } else if (value != null && value.is("func_literal")) {
      draft.kind(Kind.FUNC);
      draft.capture("body", Objects.requireNonNullElse(value.field("body"), value));
      signature(draft, value);
    } else {
      draft.set(Property.TYPE, spec.fieldCode("type"));
      if (value != null) {
        draft.capture("value", value);
      }
    }
  }

  /** The comment of a group speaks for all that is in it. */
  private static void joinGroup(Draft draft) {
    Node group = draft.node().ancestor("type_declaration", "const_declaration", "var_declaration");
    boolean documented = group != null && hasCommentAbove(group);
    draft.flag("in_documented_group", documented).flag(Flag.OVERRIDE, documented);
    // A group of types is the owner of each, but it has no name to hide them behind.
    draft.flag(Flag.PRIVATE, draft.is(Flag.NESTED));
  }

  /** A comment at the end of the line documents a field or a member of a group. */
  private static void trailingDoc(Draft draft) {
    Node node = draft.node();
    Node next = node.next();
    Source source = node.source();
    if (next != null
        && next.isComment()
        && source.row(next.start()) == source.row(node.end())
        && !hasCommentAbove(node)) {
      draft.capture("doc", next);
    }
  }

  private static boolean hasCommentAbove(Node node) {
    Node previous = node.previous();
    Source source = node.source();
    return previous != null
        && previous.isComment()
        && source.startsLine(previous.start())
        && source.row(node.start()) - source.row(previous.end()) <= 1;
  }

  private static boolean isExported(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }
}
