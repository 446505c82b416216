package dev.docgen.snippet;

import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the function around the cursor among the node types in a template's {@code functions}. */
public final class Functions {
  private Functions() {}

  /** Returns the nearest function, be it a declaration or a literal. */
  public static Node around(SnippetTemplate template, Outline outline, int cursor) {
    String[] types = template.data().strings("functions").toArray(String[]::new);
    Node at = Scope.nodeAt(outline, cursor);
    Node nearest = at == null || at.is(types) ? at : at.ancestor(types);
    // On a decorator, on `export const` or on the doc comment, the cursor is not yet in the node.
    Declaration declared = outline.at(cursor, Kind.FUNC);
    if (declared != null && (nearest == null || nearest.start() < declared.span().start())) {
      Node own = of(declared, outline, types);
      nearest = own != null ? own : nearest;
    }
    if (nearest == null) {
      throw new Refusal(template.name() + " needs a function; move the cursor into one");
    }
    return nearest;
  }

  private static @Nullable Node of(Declaration declaration, Outline outline, String[] types) {
    Span span = declaration.span();
    int last = span.end() - (outline.source().text().startsWith(";", span.end() - 1) ? 2 : 1);
    Node root = outline.root();
    Node found = null;
    for (Node node = root == null ? null : root.covering(new Span(last, last + 1));
        node != null && node.start() >= span.start();
        node = node.parent()) {
      found = node.is(types) ? node : found;
    }
    return found;
  }
}
