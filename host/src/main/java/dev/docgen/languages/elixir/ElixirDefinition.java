package dev.docgen.languages.elixir;

import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statements that make one declaration, and so share one doc attribute.
 *
 * @param prefixes the attributes before the first clause, nearest first
 * @param clauses at least one; a type, a callback or a constant is its only clause
 */
record ElixirDefinition(Span span, List<ElixirStatement> prefixes, List<ElixirStatement> clauses) {
  /** Finds the definition that a clause or a prefix belongs to, or null for a stray prefix. */
  static @Nullable ElixirDefinition around(ElixirStatement member) {
    Node start = member.node();
    while (start != null
        && !isDeclaration(read(start))
        && (member.isPrefix() || start.isComment())) {
      start = start.next();
    }
    if (start == null) {
      return null;
    }
    ElixirStatement own = read(start);
    start = outOfLoop(own);
    Deque<ElixirStatement> clauses = new ArrayDeque<>(List.of(own));
    List<ElixirStatement> prefixes = new ArrayList<>();
    Node first = start;
    boolean adjacent = true;
    for (Node node = start.previous(); node != null; node = node.previous()) {
      ElixirStatement other = read(node);
      if (continues(own, other)) {
        clauses.addFirst(other);
        first = node;
        adjacent = true;
      } else if (isDeclaration(other) || !(isDeclaration(own) || node.isComment())) {
        break;
      } else if (other.isPrefix()) {
        prefixes.add(other);
        first = adjacent ? node : first;
      } else {
        adjacent &= node.isComment();
      }
    }
    Node last = start;
    for (Node node = start.next(); node != null && own.isClause(); node = node.next()) {
      ElixirStatement other = read(node);
      if (continues(own, other)) {
        clauses.addLast(other);
        last = node;
      } else if (isDeclaration(other)) {
        break;
      }
    }
    return new ElixirDefinition(
        new Span(first.start(), last.end()), prefixes, List.copyOf(clauses));
  }

  ElixirStatement first() {
    return clauses.get(0);
  }

  /** Returns the nearest prefix with this keyword. */
  @Nullable ElixirStatement prefix(String keyword) {
    return prefixes.stream().filter(one -> one.keyword().equals(keyword)).findFirst().orElse(null);
  }

  private static boolean isDeclaration(ElixirStatement statement) {
    return statement.isClause() || statement.isType() || statement.isCallback();
  }

  private static boolean continues(ElixirStatement own, ElixirStatement other) {
    return (own.isClause() ? other.isClause() : own.isCallback() && other.isCallback())
        && own.identity().equals(other.identity());
  }

  /** A {@code for} that writes clauses of one function stands for such a clause. */
  private static ElixirStatement read(Node node) {
    ElixirStatement statement = ElixirStatement.of(node);
    Node block = statement.keyword().equals("for") ? node.child("do_block") : null;
    for (Node inner : block == null ? List.<Node>of() : block.children()) {
      ElixirStatement clause = ElixirStatement.of(inner);
      if (clause.isClause()) {
        return clause;
      }
    }
    return statement;
  }

  /** Where the loop computes the name, each round writes a function with a doc of its own. */
  private static Node outOfLoop(ElixirStatement clause) {
    Node block = clause.node().parent();
    Node loop = block == null ? null : block.parent();
    return loop != null
            && clause.isClause()
            && clause.name().is("identifier")
            && !clause.name().text().equals("unquote")
            && ElixirStatement.of(loop).keyword().equals("for")
            && read(loop).node().same(clause.node())
        ? loop
        : clause.node();
  }
}
