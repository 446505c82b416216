package dev.docgen.languages.scala;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.language.Signatures;
import dev.docgen.syntax.Node;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scala 2 and 3: several parameter lists, procedures, extensions and annotations. */
public final class ScalaRules implements Rules {
  private static final String HIDDEN = "@hidden";
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "\\(\\)|\\{\\s*}|[\\w.]++ [-+]?= |(throw|while)\\b|(print|println|printf|require|assert)\\(");
  private static final Pattern STUB = Pattern.compile("\\{?\\s*(}|throw\\b|\\?\\?\\?)");
  private static final Pattern IMPLICIT = Pattern.compile("\\(\\s*(implicit|using)\\b");
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]*+)\"");
  private static final Pattern ENUM_ACCESS =
      Pattern.compile("\\b(private|protected)(?=(\\[\\w+])? +enum )");

  /** The grammar takes no access modifier on an enum, but an annotation of the same length. */
  @Override
  public String prepare(String text) {
    return ENUM_ACCESS
        .matcher(text)
        .replaceAll(word -> word.group().equals("private") ? HIDDEN : "@shielded");
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Set<String> modifiers = Signatures.modifiers(node);
    // An access modifier after a class's name is its constructor's.
    boolean ownAccess = node.child("modifiers") != null;
    if ((ownAccess && modifiers.contains("private"))
        || node.source().text().startsWith(HIDDEN, node.start())) {
      draft.flag(Flag.PRIVATE, true);
    }
    draft.flag(Flag.OVERRIDE, modifiers.contains("override"));
    nameAndType(draft);
    draft.list(ATTRIBUTES).removeIf(attribute -> isLocal(attribute.node()));
    draft.list(ATTRIBUTES).forEach(ScalaRules::nameAndType);
    // The compiler discards a doc comment in a block, and says so.
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || isLocal(node));
    for (Node child : node.children()) {
      if (child.is("type_parameters")) {
        typeParameters(draft, child);
      } else if (child.is("parameters", "class_parameters")) {
        parameters(draft, child);
      } else if (child.is("annotation") && child.fieldCode("name").endsWith("deprecated")) {
        Matcher reason = STRING.matcher(child.code());
        draft.flag("deprecated", true).set("reason", reason.find() ? reason.group(1) : "");
      }
    }
    Signatures.unquote(draft, "`");
    if (draft.kind() == Kind.FUNC) {
      function(draft);
    }
    ScalaRaises.read(draft);
  }

  /** The style guide prefers a sentence in the summary to a tag for the result. */
  @Override
  public void finish(Draft draft) {
    draft.flag(Flag.UNSURE_RESULT, !draft.list(Roles.RETURNS).isEmpty());
  }

  private static boolean isLocal(Node declaration) {
    Node parent = declaration.parent();
    return parent != null && parent.is("block", "indented_block", "case_clause");
  }

  private static void nameAndType(Draft draft) {
    Node node = draft.node();
    Node pattern = node.field("pattern");
    Node name = pattern != null ? pattern : node.field("name");
    Node value = node.field("value");
    if (name != null) {
      draft.capture("name", name);
    }
    if (value != null) {
      draft.capture("value", value);
    }
    draft.set(Property.TYPE, node.fieldCode("type"));
  }

  private static void typeParameters(Draft draft, Node list) {
    for (Node child : list.children()) {
      Node name = child.type().endsWith("variant_type_parameter") ? child.field("name") : child;
      if (name != null && name.is("identifier", "operator_identifier")) {
        draft.add(TYPE_PARAMETERS, name).set(Property.NAME, name.text());
      }
    }
  }

  /** A {@code using} list may give types alone, and those have no name to document. */
  private static void parameters(Draft draft, Node list) {
    boolean implicit = IMPLICIT.matcher(list.text().strip()).lookingAt();
    for (Node child : list.children()) {
      if (child.is("parameter", "class_parameter")) {
        Draft parameter =
            draft
                .add(PARAMETERS, child)
                .set(Property.NAME, child.fieldCode("name"))
                .set(Property.TYPE, child.fieldCode("type"))
                .flag(Flag.VARIADIC, child.fieldCode("type").endsWith("*"))
                .flag(Flag.IMPLICIT, implicit);
        Node value = child.field("default_value");
        if (value != null) {
          parameter.capture("default", value);
        }
      }
    }
  }

  private static void function(Draft draft) {
    Node node = draft.node();
    Node body = node.field("body");
    Node parent = node.parent();
    draft.flag(Flag.CONSTRUCTOR, draft.name().equals("this"));
    // Some authors list the extension's receiver on its methods.
    draft.flag(Flag.OPEN, parent != null && parent.is("extension_definition"));
    if (body != null) {
      draft.capture("body", body);
      draft.flag(Flag.STUB, STUB.matcher(body.text()).lookingAt());
    }
    if (node.field("return_type") != null) {
      draft.set(Property.RETURN_TYPE, node.fieldCode("return_type"));
    } else if (body == null || node.child("=") == null) {
      draft.set(Property.RETURN_TYPE, "Unit");
    } else {
      List<Node> statements = body.is("block", "indented_block") ? body.children() : List.of();
      Signatures.inferResult(
          draft, statements.isEmpty() ? body : statements.get(statements.size() - 1), NO_VALUE);
    }
  }
}
