package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.languages.c.macros.Macros;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** C, C++ and CUDA: what a declaration declares, once its macros are out of the way. */
public final class CRules implements Rules {
  /** To C++, {@code int (size)(List *list);} could also be a cast that is called. */
  private static final Pattern BRACKETED_NAME =
      Pattern.compile(
          "(?m)^([\\s&&[^\\n]]*+(?!(?:return|if|while|for|switch|else|case|do|throw|sizeof|delete|new|operator)\\b)\\w++ ++)\\((\\w++)\\)(?= ?\\()");

  @Override
  public String prepare(String text) {
    return BRACKETED_NAME.matcher(Macros.hide(text)).replaceAll("$1 $2 ");
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    takeInMacros(draft);
    if (node.is("preproc_def", "preproc_function_def")) {
      macro(draft);
    } else if (node.is("lambda_expression")) {
      CSignature.lambda(draft);
    } else if (node.is("alias_declaration")) {
      Node type = node.field("type");

      value(draft, type == null ? node : type);
    } else if (node.is(
        "struct_specifier", "union_specifier", "class_specifier", "enum_specifier")) {
      CMembers.record(draft);
    } else if (node.field("declarator") != null) {
      declared(draft);
    } else if (node.is("declaration", "field_declaration")) {
      draft.kind(null);
    }
    CTemplates.read(draft);
    CMembers.visibility(draft);
  }

  @Override
  public void finish(Draft draft) {
    // Doxygen adds a comment inside a function to that function's own.
    boolean crowded =
        draft.kind() != Kind.FUNC && !draft.node().source().startsLine(draft.span().start());
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || draft.is(Flag.NESTED) || crowded);
    // A macro, an alias or a variable may stand for a function whose signature is elsewhere.
    if (draft.kind() != Kind.FUNC && !draft.is("callable")) {
      draft.flag(Flag.OPEN, true);
    }
    if (draft.kind() != Kind.FUNC && !draft.has(Property.RETURN_TYPE)) {
      draft.flag(Flag.ABSTRACT, true);
    }
  }

  /** Widens a declaration over the macros before it, so that its comment goes above them. */
  static void takeInMacros(Draft draft) {
    Source source = draft.node().source();
    Span span = draft.span();
    int start = span.start();
    for (int at = source.skipSpaceBack(start); at < start; at++) {
      start = source.text().charAt(at) == Macros.MARK ? at : start;
    }
    if (start < span.start() && !draft.node().type().startsWith("preproc")) {
      draft.span(new Span(start, span.end()));
      // A variable was taken for one in the middle of a line.
      draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) && draft.kind() != Kind.VAR);
    }
  }

  private static void macro(Draft draft) {
    Node node = draft.node();
    List<Node> parts = node.children();
    // The node runs on over a trailing comment.
    int end = node.source().skipSpaceBack(parts.get(parts.size() - 1).end());
    draft.span(new Span(node.start(), end));
    Node list = node.field("parameters");
    draft.set("keyword", list == null ? "define" : "").flag("callable", list != null);

    for (Node token : list == null ? List.<Node>of() : list.tokens()) {
      boolean named = node.source().text().startsWith("...", token.end());
      if (token.is("identifier")) {
        Passing.unknown(draft.add(PARAMETERS, token).set(Property.NAME, token.text()))
            .flag(Flag.VARIADIC, named);
      } else if (token.is("...") && !followsName(token)) {
        CSignature.ellipsis(draft, token);
      }
    }
  }

  /** GNU C names a macro's variadic parameter: {@code rest...}. */
  private static boolean followsName(Node ellipsis) {
    Source source = ellipsis.source();
    return Character.isJavaIdentifierPart(
        source.text().charAt(source.skipSpaceBack(ellipsis.start()) - 1));
  }

  private static void declared(Draft draft) {
    Node node = draft.node();
    Declarator declarator = Declarator.of(node.field("declarator"));
    Node name = declarator.name();
    Node type = node.field("type");
    if (type != null && isRecordWithMacro(draft, type, declarator)) {
      draft.kind(type.is("enum_specifier") ? Kind.TYPE : Kind.CLASS);
      draft.capture("name", Objects.requireNonNullElse(type.field("name"), type));
      draft
          .set("keyword", type.type().replace("_specifier", ""))
          .flag(Flag.METHOD, false)
          .list(RETURNS)
          .clear();
      return;
    }
    if (name != null) {
      draft.capture("name", name);
      draft.set(Property.NAME, declarator.nameText());
    }
    if (draft.kind() == Kind.TYPE || !declarator.isFunction()) {
      draft.set("keyword", draft.kind() == Kind.TYPE ? "typedef" : "var");
      value(draft, node);
      if (draft.kind() == Kind.FUNC && draft.captured("body") != null) {
        // A body after something that is no function: what is left of a macro.
        draft.flag(Flag.LOCAL, true).flag(Flag.OPEN, true).list(RETURNS).clear();
      }
      return;
    }
    if (draft.kind() == Kind.VAR) {
      draft.kind(Kind.FUNC);
      draft
          .flag(Flag.METHOD, draft.is(Flag.MEMBER))
          .flag(Flag.MEMBER, false)
          .flag(Flag.LOCAL, false);
    }
    CSignature.function(draft, declarator);
  }

  /** In {@code enum color BASE(char) { red };}, what looks like a function's name is a macro. */
  private static boolean isRecordWithMacro(Draft draft, Node type, Declarator declarator) {
    return type.is("enum_specifier", "struct_specifier", "class_specifier", "union_specifier")
        && declarator.nameText().matches("[A-Z][A-Z\\d_]++")
        && draft.node().source().text(draft.span()).endsWith("};");
  }

  /** A variable or a type that is a pointer to a function is documented as that function. */
  private static void value(Draft draft, Node node) {
    Declarator declarator = Declarator.of(node.field("declarator"));
    draft.set(Property.TYPE, node.fieldCode("type") + declarator.marks());
    // In `using A = const PLAIN_TYPE(B) *`, the brackets are a macro's.
    boolean macro =
        declarator.name() == null
            && declarator.isFunction()
            && node.fieldCode("type").matches("[A-Z\\d]++_[A-Z\\d_]*+");
    if (declarator.parameters() != null && !macro) {
      CSignature.pointer(draft, node, declarator);
    }
  }
}
