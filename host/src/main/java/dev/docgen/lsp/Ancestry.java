package dev.docgen.lsp;

import dev.docgen.comment.Roles;
import dev.docgen.document.History;
import dev.docgen.document.Lineage;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The earlier signatures of a buffer's functions. A function is known by its name and its comment.
 */
record Ancestry(Map<String, Past> pasts) {
  static final Ancestry NONE = new Ancestry(Map.of());
  private static final List<String> ROLES = List.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS);
  private static final int MOST = 500;

  /**
   * One function's past.
   *
   * @param settled what it was when its comment last changed
   * @param latest what it was last seen as
   * @param steps by role, all changes up to that
   */
  record Past(Declaration settled, Declaration latest, Map<String, Lineage> steps) {
    /** A name that was deleted and then typed anew is only seen as a rename from further back. */
    Lineage lineage(Declaration now, String role) {
      Lineage chain =
          steps
              .getOrDefault(role, Lineage.UNKNOWN)
              .then(Lineage.between(latest.list(role), now.list(role)));
      Map<String, String> successors =
          new HashMap<>(Lineage.between(settled.list(role), now.list(role)).successors());
      chain
          .successors()
          .forEach(
              (old, name) -> {
                if (now.hasItem(role, name)) {
                  successors.values().remove(name);
                }
              });
      chain.successors().forEach(successors::putIfAbsent);
      return new Lineage(successors, chain.rivals());
    }

    /** Returns the names that came or went since the comment last changed. */
    Set<String> changedNames() {
      Set<String> changed = new HashSet<>(names(settled));
      names(latest).stream()
          .distinct()
          .filter(name -> !changed.remove(name))
          .toList()
          .forEach(changed::add);
      return changed;
    }
  }

  static String key(Declaration declaration, Source source) {
    Span doc = declaration.site().existing();
    return declaration.get(Property.OWNER)
        + "."
        + declaration.name()
        + "\n"
        + (doc == null ? "" : source.text(doc));
  }

  /** Returns this ancestry after one function has gone from {@code old} to {@code fresh}. */
  Ancestry after(Declaration old, String oldKey, Declaration fresh, String key) {
    Past past = pasts.get(oldKey);
    if (names(old).equals(names(fresh)) && (past == null || key.equals(oldKey))) {
      return this;
    }
    Past known = past != null ? past : new Past(old, old, Map.of());
    Map<String, Lineage> steps = new HashMap<>();
    ROLES.forEach(
        role ->
            steps.put(
                role,
                known
                    .steps
                    .getOrDefault(role, Lineage.UNKNOWN)
                    .then(Lineage.between(known.latest.list(role), fresh.list(role)))));
    boolean sameComment =
        key.substring(key.indexOf('\n')).equals(oldKey.substring(oldKey.indexOf('\n')));
    Map<String, Past> next = new LinkedHashMap<>(pasts);
    next.remove(oldKey);
    next.put(key, new Past(sameComment ? known.settled : fresh, fresh, steps));
    if (next.size() > MOST) {
      next.remove(next.keySet().iterator().next());
    }
    return new Ancestry(next);
  }

  private static List<String> names(Declaration declaration) {
    return ROLES.stream().flatMap(role -> declaration.list(role).stream()).map(Item::name).toList();
  }

  /**
   * Returns this as a history. {@code seen} knows what a function without a past was last seen as.
   */
  History history(Function<String, @Nullable Declaration> seen) {
    return new History() {
      @Override
      public Lineage lineage(Part part, Declaration declaration, String role) {
        String key = key(declaration, part.outline().source());
        Past past = pasts.get(key);
        Declaration last = past == null ? seen.apply(key) : null;
        past = last == null ? past : new Past(last, last, Map.of());
        return past == null ? Lineage.UNKNOWN : past.lineage(declaration, role);
      }
    };
  }
}
