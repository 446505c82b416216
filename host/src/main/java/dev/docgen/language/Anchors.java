package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;

/** Widens a declaration over what must stay with it: {@code export}, templates, decorators. */
final class Anchors {
  private Anchors() {}

  static Span span(Draft draft, Language language) {
    Node first = draft.node();
    int end = first.end();
    for (Node point : draft.allCaptured("start_point")) {
      first = point.start() <= first.start() ? point : first;
      end = Math.max(end, point.end());
    }
    for (Node point : draft.allCaptured("end_point")) {
      end = Math.max(end, point.end());
    }
    if (!language.parsing().wrappers().isEmpty()) {
      for (Node parent = first.parent();
          parent != null && wraps(parent, first, language);
          parent = first.parent()) {
        first = parent;
      }
    }
    if (!language.parsing().prefixes().isEmpty()) {
      for (Node before = first.previous(); before != null; before = before.previous()) {
        if (language.parsing().prefixes().contains(before.type())) {
          first = before;
        } else if (!before.isComment()) {
          break;
        }
      }
    }
    Source source = first.source();
    int last = Math.max(first.start(), source.skipSpaceBack(end));
    return new Span(first.start(), source.text().startsWith(";", last) ? last + 1 : last);
  }

  /** In {@code const a = 1, b = 2}, the statement's comment is that of {@code a} alone. */
  private static boolean wraps(Node parent, Node child, Language language) {
    if (!language.parsing().wrappers().contains(parent.type())) {
      return false;
    }
    Node firstOfType = parent.child(child.type());
    return child.same(firstOfType);
  }
}
