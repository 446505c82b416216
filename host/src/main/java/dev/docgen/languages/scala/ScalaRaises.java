package dev.docgen.languages.scala;

import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the exceptions that Scala code declares, throws and catches. */
final class ScalaRaises {
  private static final Pattern DECLARED =
      Pattern.compile("@(?:scala\\.)?throws\\s*(?:\\(\\s*classOf\\s*)?\\[\\s*([\\w.]+)");
  private static final Pattern THROWN =
      Pattern.compile("throw[\\s(]+(?:new\\s+)?((?:[\\w.]*\\.)?[A-Z]\\w*+)(?!\\.)");

  private ScalaRaises() {}

  static void read(Draft draft) {
    List<Draft> thrown = List.copyOf(draft.list(RAISES));
    draft.list(RAISES).clear();
    for (Node child : draft.node().children()) {
      Matcher type = DECLARED.matcher(child.is("annotation") ? child.text() : "");
      if (type.lookingAt()) {
        draft.add(RAISES, child).set(Property.TYPE, type.group(1)).flag(Flag.DECLARED, true);
      }
    }
    for (Draft raise : thrown) {
      Matcher type = THROWN.matcher(raise.node().text());
      if (type.lookingAt()) {
        draft.list(RAISES).add(raise.set(Property.TYPE, type.group(1)));
      }
    }
    draft.list("catches").forEach(ScalaRaises::guard);
  }

  private static void guard(Draft guard) {
    Node clause = guard.node();
    Node attempt = clause.parent();
    Node cases = clause.child("case_block", "indented_cases");
    guard.span(new Span(attempt == null ? clause.start() : attempt.start(), clause.start()));
    for (Node handler : cases == null ? List.of(clause) : cases.children()) {
      Node pattern = handler.field("pattern");
      if (pattern != null && handler.child("guard") == null && !rethrows(handler, pattern)) {
        caught(guard, pattern);
      }
    }
  }

  private static boolean rethrows(Node handler, Node pattern) {
    Node bound = pattern.is("identifier") ? pattern : pattern.child("identifier");
    return bound != null && Exceptions.rethrows(handler, bound.text());
  }

  private static void caught(Draft guard, Node pattern) {
    Deque<Node> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      Node next = pending.pop();
      Node type = next.field("type");
      if (type != null) {
        guard.capture("type", type);
      } else if (next.is("wildcard", "identifier")) {
        guard.flag(Flag.ALL, true);
      } else {
        next.children().stream()
            .filter(part -> part.type().endsWith("_pattern"))
            .forEach(pending::push);
      }
    }
  }
}
