package dev.docgen.language;

import dev.docgen.syntax.Node;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whether control can run off the end of a body, by the names that grammars share. */
final class Flow {
  private static final Pattern LEAVES = Pattern.compile("(return|throw|raise)_\\w++");
  private static final Pattern BRANCH =
      Pattern.compile("(elif|else|else_?if|catch|except\\w*)_(clause|statement)");
  private static final Pattern SEQUENCE =
      Pattern.compile("\\w*block|(compound|with|expression)_statement");

  private Flow() {}

  /**
   * Whether a body has a statement after those with the given items, and can end without a word.
   */
  static boolean goesOnAfter(List<Draft> items, Node body) {
    List<Node> parts = body.children();
    return !parts.isEmpty()
        && !alwaysLeaves(body)
        && items.stream()
            .allMatch(item -> item.node().end() <= parts.get(parts.size() - 1).start());
  }

  /** In doubt, as after a loop or a switch, it can. */
  static boolean alwaysLeaves(Node node) {
    if (LEAVES.matcher(node.type()).matches()) {
      return true;
    }
    List<Node> parts = node.children();
    if (parts.isEmpty()) {
      return false;
    }
    if (SEQUENCE.matcher(node.type()).matches() || BRANCH.matcher(node.type()).matches()) {
      return alwaysLeaves(parts.get(parts.size() - 1));
    }
    if (!node.is("if_statement", "try_statement")) {
      return false;
    }
    Node body = node.field("consequence") != null ? node.field("consequence") : node.field("body");
    parts.removeIf(part -> !BRANCH.matcher(part.type()).matches());
    return body != null
        && (node.is("try_statement")
            || parts.stream().anyMatch(part -> part.is("else_clause", "else_statement")))
        && alwaysLeaves(body)
        && parts.stream().allMatch(Flow::alwaysLeaves);
  }
}
