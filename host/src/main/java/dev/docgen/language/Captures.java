package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges a query's matches into drafts. Matches whose {@code definition} is one node make one
 * draft. A capture is {@code KIND.property}, {@code KIND.list.property} for an item that the
 * pattern ties to its declaration, or {@code list.property} for one that {@link Nesting} ties to
 * it.
 */
final class Captures {
  /** An item that no pattern tied to a declaration. */
  record Loose(String role, Draft draft) {}

  /** nvim-tree-docs' names for ours. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "default_value",
          "default",
          "generics",
          Roles.TYPE_PARAMETERS,
          "return",
          "return_statement");

  private static final String SCOPE = "scope";

  final List<Draft> declarations = new ArrayList<>();
  final List<Loose> loose = new ArrayList<>();
  private final Map<String, Map<Long, Draft>> known = new HashMap<>();

  Captures(List<Query.Match> matches) {
    for (Query.Match match : matches) {
      add(match);
    }
    for (Draft declaration : declarations) {
      declaration.lists().values().forEach(items -> items.sort(Nesting.IN_ORDER));
    }
  }

  private void add(Query.Match match) {
    Map<String, List<Draft>> drafts = new HashMap<>();
    for (int depth = 1; depth <= 2; depth++) {
      for (Query.Capture capture : match.captures()) {
        String name = capture.name().equals(SCOPE) ? SCOPE + ".definition" : capture.name();
        String path = path(name);
        if (name.endsWith(".definition") && path.contains(".") == (depth == 2)) {
          Draft draft =
              depth == 1 ? top(path, capture.node()) : nested(path, capture.node(), drafts);
          draft.capture("definition", capture.node());
          drafts.computeIfAbsent(path, key -> new ArrayList<>()).add(draft);
        }
      }
    }
    for (Query.Capture capture : match.captures()) {
      List<Draft> candidates = drafts.getOrDefault(path(capture.name()), List.of());
      for (Draft draft : candidates) {
        // A quantifier can put several items in one match.
        if (candidates.size() == 1 || draft.node().span().contains(capture.node().span())) {
          draft.capture(property(capture.name()), capture.node());
        }
      }
    }
    match
        .settings()
        .forEach(
            (name, value) ->
                drafts
                    .getOrDefault(path(name), List.of())
                    .forEach(draft -> draft.set(property(name), value)));
  }

  private Draft top(String path, Node node) {
    Kind kind = Kind.named(path);
    // A function and the anonymous scope of the same node are one draft.
    boolean callable = kind == Kind.FUNC || path.equals(SCOPE);
    Map<Long, Draft> group = group(callable ? SCOPE : kind == null ? path : kind.key());
    Draft draft = group.get(id(node));
    if (draft == null) {
      draft = new Draft(node);
      group.put(id(node), draft);
      if (callable || kind != null) {
        declarations.add(draft);
      } else {
        loose.add(new Loose(path, draft));
      }
    }
    if (kind != null) {
      draft.kind(kind);
    }
    if (path.equals("method") || path.equals("member")) {
      draft.flag(path, true);
    }
    return draft;
  }

  private Draft nested(String path, Node node, Map<String, List<Draft>> drafts) {
    List<Draft> parents = drafts.getOrDefault(path(path), List.of());
    if (parents.isEmpty()) {
      return new Draft(node);
    }
    Draft parent = parents.get(0);
    return group(property(path) + "@" + id(parent.node()))
        .computeIfAbsent(id(node), key -> parent.add(property(path), node));
  }

  private Map<Long, Draft> group(String name) {
    return known.computeIfAbsent(name, key -> new HashMap<>());
  }

  private static long id(Node node) {
    // The odd factor keeps the halves from cancelling out in Long.hashCode.
    return node.start() * 0x1_0000_03E5L + node.span().length();
  }

  private static String path(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static String property(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1);
    return ALIASES.getOrDefault(last, last);
  }
}
