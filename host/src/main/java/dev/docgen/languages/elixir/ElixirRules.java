package dev.docgen.languages.elixir;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Elixir: docs are attributes, a function is all its clauses, and private ones take comments. */
public final class ElixirRules implements Rules {
  /** Where the last definition that was read in a module ends, so that none is read twice. */
  private static final String READ_TO = "read_to";

  /** Attributes that instruct the compiler or a library, and are no constants. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "@(moduledoc|shortdoc|behaviour|derive|enforce_keys|compile|(after|before)_\\w+|on_\\w+|vsn"
              + "|file|external_resource|optional_callbacks|fallback_to_any|(module|describe)?tag)");

  private static final String[] STATEMENT_LISTS = {
    "source", "do_block", "else_block", "block", "body", "ERROR"
  };

  @Override
  public void refine(Draft draft) {
    // In `if test, do: def ...` an attribute would take the place of the argument.
    Node parent = draft.node().parent();
    if (draft.kind() != Kind.CLASS && (parent == null || !parent.is(STATEMENT_LISTS))) {
      draft.kind(null);
      return;
    }
    if (draft.kind() == Kind.CLASS) {
      module(draft);
      return;
    }
    ElixirStatement statement = ElixirStatement.of(draft.node());
    Draft owner = draft.owner();
    boolean known =
        owner != null
            && owner.is(READ_TO)
            && draft.node().start() < Integer.parseInt(owner.get(READ_TO));
    boolean part =
        statement.isClause()
            || statement.isType()
            || statement.isCallback()
            || statement.isPrefix();
    if (!part) {
      constant(draft, statement);
      return;
    }
    ElixirDefinition definition = known ? null : ElixirDefinition.around(statement);
    if (definition == null) {
      draft.kind(null);
      return;
    }
    if (owner != null) {
      owner.set(READ_TO, String.valueOf(definition.span().end()));
    }
    define(draft, definition);
  }

  @Override
  public void finish(Draft draft) {
    draft.set(READ_TO, "");
  }

  private static void define(Draft draft, ElixirDefinition definition) {
    ElixirStatement first = definition.first();
    draft.span(definition.span());
    draft.capture("name", first.name());
    draft.flag(Flag.METHOD, false).flag(Flag.MEMBER, false).flag(Flag.LOCAL, draft.is(Flag.NESTED));
    draft.flag(Flag.OVERRIDE, definition.prefix("@impl") != null);
    if (first.isType()) {
      draft.kind(Kind.TYPE);
      first
          .parameters()
          .forEach(name -> draft.add(TYPE_PARAMETERS, name).set(Property.NAME, name.code()));
    } else {
      draft.kind(Kind.FUNC);
      ElixirFunction.read(draft, definition);
    }
    for (ElixirStatement prefix : definition.prefixes()) {
      if (draft.captured("doc") == null) {
        doc(draft, prefix, first.isType() ? "@typedoc" : "@doc");
      }
    }
    // The compiler discards the doc attribute of a private definition, with a warning.
    if (first.keyword().endsWith("p")) {
      draft.flag(Flag.PRIVATE, true).set(Property.FORM, "private");
      if (draft.captured("doc") == null) {
        commentAbove(draft, draft.span().start());
      }
      if (draft.captured("doc") == null) {
        commentAbove(draft, first.node().start());
      }
    }
  }

  private static void doc(Draft draft, ElixirStatement statement, String attribute) {
    if (statement.documents(attribute)) {
      draft.capture("doc", statement.node());
      draft.flag(
          Flag.PRIVATE, draft.is(Flag.PRIVATE) || statement.arguments().get(0).is("boolean"));
    }
  }

  private static void constant(Draft draft, ElixirStatement statement) {
    if (RESERVED.matcher(statement.keyword()).matches() || statement.arguments().isEmpty()) {
      draft.kind(null);
      return;
    }
    draft.set(Property.NAME, statement.keyword()).flag(Flag.PRIVATE, true);
    draft.capture("value", statement.arguments().get(0));
    commentAbove(draft, draft.node().start());
  }

  /** Captures the comment lines right above an offset: only here do they count as docs. */
  private static void commentAbove(Draft draft, int offset) {
    Source source = draft.node().source();
    Node scope = Objects.requireNonNullElse(draft.node().ancestor("source"), draft.node());
    for (int row = source.row(offset) - 1; row >= 0; row--) {
      int start = source.skipBlanks(source.line(row).start());
      Node comment = scope.covering(new Span(start, start + 1));
      if (!comment.isComment() || comment.start() != start) {
        return;
      }
      draft.capture("doc", comment);
    }
  }

  private static void module(Draft draft) {
    Node node = draft.node();
    Node block = Objects.requireNonNull(node.child("do_block"));
    List<Node> statements = block.children();
    for (Node child : statements) {
      ElixirStatement statement = ElixirStatement.of(child);
      if (draft.captured("doc") == null) {
        doc(draft, statement, "@moduledoc");
      }
      if (statement.keyword().equals("defstruct") || statement.keyword().equals("defexception")) {
        statement.arguments().forEach(fields -> fields(draft, fields));
      }
    }
    // An implementation of a protocol is hidden from the docs.
    if (ElixirStatement.of(node).keyword().equals("defimpl")) {
      draft.flag(Flag.LOCAL, true).flag(Flag.PRIVATE, true);
    }
    // The `end` of an empty module must not be taken for the first line of its body.
    int lastLine = node.source().lineAt(node.end()).start();
    if (statements.isEmpty() && lastLine > block.start()) {
      draft.span(new Span(node.start(), lastLine));
    }
  }

  private static void fields(Draft module, Node node) {
    if (node.is("list", "keywords")) {
      node.children().forEach(child -> fields(module, child));
    } else if (node.is("atom", "pair")) {
      String name = node.is("atom") ? node.text() : node.fieldCode("key");
      module.add(ATTRIBUTES, node).set(Property.NAME, name.replace(":", "").strip());
    }
  }
}
