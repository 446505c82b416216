package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.ATTRIBUTES;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The members of a struct, a class or an enum, and who may see them. */
final class CMembers {
  /** The list of a class's {@code public:} and {@code private:} labels. */
  private static final String SECTIONS = "sections";

  /** How deep the members of members are listed. */
  private static final int DEEPEST = 4;

  private static final Pattern SCOPE_COMMENT = Pattern.compile("/[*/]\\s*(private|public):");
  private static final Pattern OWN_CONSTRUCTOR =
      Pattern.compile("(?s)~|(?:^|:)\\s*(\\w++)\\s*(?:<.*>)?\\s*::\\s*\\1$");

  private CMembers() {}

  static void record(Draft draft) {
    Node node = draft.node();
    draft.set("keyword", node.type().substring(0, node.type().indexOf('_')));
    Node parent = node.parent();
    if (!draft.has(Property.NAME) && parent != null) {
      draft.flag(Flag.MEMBER, parent.is("field_declaration"));
      Node name = Declarator.of(parent.field("declarator")).name();
      if (name != null) {
        draft.capture("name", name);
        draft.set("keyword", parent.is("type_definition") ? "typedef" : draft.get("keyword"));
      }
    }
    members(draft, node, "", 0);
  }

  /** Lists the members, less those after kernel-doc's comment {@code private:}. */
  private static void members(Draft draft, Node type, String path, int depth) {
    Node body = depth > DEEPEST ? null : type.field("body");
    boolean listed = true;
    for (Node member : body == null ? List.<Node>of() : body.tokens()) {
      Matcher scope = SCOPE_COMMENT.matcher(member.isComment() ? member.text() : "");
      if (scope.lookingAt()) {
        listed = scope.group(1).equals("public");
      } else if (member.is("access_specifier") && depth == 0) {
        draft.add(SECTIONS, member).set(Property.NAME, member.text());
      } else if (listed && member.is("enumerator") && depth == 0) {
        draft.add(ATTRIBUTES, member).set(Property.NAME, member.fieldCode("name"));
      } else if (listed && member.is("field_declaration")) {
        field(draft, member, path, depth);
      }
    }
  }

  private static void field(Draft draft, Node field, String path, int depth) {
    String inner = path;
    for (Node part : field.children()) {
      Declarator declarator = Declarator.of(part);
      Node name = declarator.name();
      if (name != null && name.is("field_identifier") && !declarator.isFunction()) {
        draft
            .add(ATTRIBUTES, part)
            .set(Property.NAME, path + name.text())
            .set(Property.TYPE, field.fieldCode("type") + declarator.marks());
        inner = path + name.text() + ".";
      }
    }
    Node type = field.field("type");
    if (type != null && type.field("name") == null) {
      members(draft, type, inner, depth + 1);
    }
  }

  /** Flags what a class keeps private. A friend is no member, wherever it stands. */
  static void visibility(Draft draft) {
    Draft owner = draft.owner();
    if (owner == null || owner.kind() != Kind.CLASS || draft.node().type().startsWith("preproc")) {
      return;
    }
    List<Draft> sections = owner.list(SECTIONS);
    int next =
        -1
            - Collections.binarySearch(
                sections, draft, Comparator.comparingInt(part -> part.span().start()));
    boolean hidden =
        next > 0
            ? sections.get(next - 1).name().equals("private")
            : owner.get("keyword").equals("class");
    if (hidden && !draft.node().source().text().startsWith("friend", draft.span().start())) {
      draft.flag(Flag.PRIVATE, true);
    }
  }

  /** Whether a function without a type is a constructor or a destructor. */
  static boolean constructs(Draft draft) {
    String name = draft.name();
    return (draft.owner() != null && draft.owner().kind() == Kind.CLASS && !isCapitals(name, draft))
        || OWN_CONSTRUCTOR.matcher(name).find();
  }

  private static boolean isCapitals(String name, Draft draft) {
    return name.equals(name.toUpperCase(Locale.ROOT)) && !draft.get(Property.OWNER).contains(name);
  }

  /** A {@code static inline} function is mostly a header's, and so public. */
  static boolean isStatic(Node declaration) {
    Node storage = declaration.child("storage_class_specifier");
    Node next = storage == null ? null : storage.next();
    return storage != null
        && storage.text().equals("static")
        && (next == null || !next.text().equals("inline"));
  }
}
