package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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

  /** A capture's name, split at its last dot. */
  private record Name(String path, String property, boolean defines, boolean nested) {
    private static final Map<String, Name> KNOWN = new ConcurrentHashMap<>();

    static Name of(String name) {
      Name known = KNOWN.get(name);
      return known != null ? known : KNOWN.computeIfAbsent(name, Name::split);
    }

    private static Name split(String name) {
      String whole = name.equals(SCOPE) ? SCOPE + ".definition" : name;
      String path = whole.substring(0, Math.max(0, whole.lastIndexOf('.')));
      String last = whole.substring(whole.lastIndexOf('.') + 1);
      return new Name(
          path,
          ALIASES.getOrDefault(last, last),
          whole.endsWith(".definition"),
          path.contains("."));
    }
  }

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
    for (boolean nested : new boolean[] {false, true}) {
      for (Query.Capture capture : match.captures()) {
        Name name = Name.of(capture.name());
        if (name.defines && name.nested == nested) {
          Draft draft =
              nested ? nested(name.path, capture.node(), drafts) : top(name.path, capture.node());
          draft.capture("definition", capture.node());
          drafts.computeIfAbsent(name.path, key -> new ArrayList<>(1)).add(draft);
        }
      }
    }
    for (Query.Capture capture : match.captures()) {
      Name name = Name.of(capture.name());
      List<Draft> candidates = name.defines ? List.of() : drafts.getOrDefault(name.path, List.of());
      for (Draft draft : candidates) {
        // A quantifier can put several items in one match.
        if (candidates.size() == 1 || draft.node().span().contains(capture.node().span())) {
          draft.capture(name.property, capture.node());
        }
      }
    }
    match
        .settings()
        .forEach(
            (key, value) ->
                drafts
                    .getOrDefault(Name.of(key).path, List.of())
                    .forEach(draft -> draft.set(Name.of(key).property, value)));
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
    List<Draft> parents = drafts.getOrDefault(Name.of(path).path, List.of());
    if (parents.isEmpty()) {
      return new Draft(node);
    }
    Draft parent = parents.get(0);
    String role = Name.of(path).property;
    return group(role + "@" + id(parent.node()))
        .computeIfAbsent(id(node), key -> parent.add(role, node));
  }

  private Map<Long, Draft> group(String name) {
    return known.computeIfAbsent(name, key -> new HashMap<>());
  }

  private static long id(Node node) {
    // The odd factor keeps the halves from cancelling out in Long.hashCode.
    return node.start() * 0x1_0000_03E5L + node.span().length();
  }
}
