package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the code that does not parse. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  /** Returns the outermost errors that touch a range. One for a missing token is empty. */
  static List<Span> in(@Nullable Node root, Span range) {
    List<Span> errors = new ArrayList<>();
    Deque<Node> pending =
        new ArrayDeque<>(root == null || !root.hasError() ? List.of() : List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      List<Node> faulty =
          node.is("ERROR") ? List.of() : node.tokens().stream().filter(Node::hasError).toList();
      if (faulty.isEmpty()) {
        errors.add(node.is("ERROR") ? node.span() : new Span(node.end(), node.end()));
      }
      for (Node child : faulty) {
        if (child.start() <= range.end() && range.start() <= child.end()) {
          pending.push(child);
        }
      }
    }
    errors.sort(Comparator.comparingInt(Span::start));
    return errors;
  }
}
