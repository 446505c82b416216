package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives each declaration its owner, and each loose item to the declaration that it lies in. */
final class Nesting {
  /** Outer before inner, earlier before later. */
  static final Comparator<Draft> IN_ORDER =
      (a, b) ->
          a.span().start() != b.span().start()
              ? a.span().start() - b.span().start()
              : b.span().end() - a.span().end();

  private static final Set<String> EXCEPTIONS = Set.of(Roles.RAISES, "thrown", "catches");

  private Nesting() {}

  static void resolve(Captures captures) {
    Map<Draft, String> roles = new HashMap<>();
    List<Draft> all = new ArrayList<>(captures.declarations);
    for (Captures.Loose loose : captures.loose) {
      roles.put(loose.draft(), loose.role());
      all.add(loose.draft());
    }
    // An item that is itself a declaration, such as a field, belongs to what is around both.
    all.sort(
        (a, b) -> {
          int order = IN_ORDER.compare(a, b);
          return order != 0 ? order : Boolean.compare(roles.containsKey(b), roles.containsKey(a));
        });
    Deque<Draft> open = new ArrayDeque<>();
    for (Draft draft : all) {
      while (!open.isEmpty() && !open.peek().span().contains(draft.span())) {
        open.pop();
      }
      Draft owner = open.peek();
      draft.owner(owner);
      String role = roles.get(draft);
      if (role == null && draft.kind() != Kind.VAR && draft.kind() != Kind.FILE) {
        open.push(draft);
      } else if (role != null && owner != null) {
        attach(role, draft, EXCEPTIONS.contains(role) ? outOfInline(owner) : owner);
      }
    }
  }

  /** What an {@code inline} scope throws or catches, the function around it does. */
  private static Draft outOfInline(Draft scope) {
    Draft at = scope;
    while (at.kind() == null && at.is(Flag.INLINE) && at.owner() != null) {
      at = Objects.requireNonNull(at.owner());
    }
    return at;
  }

  private static void attach(String role, Draft item, Draft owner) {
    if (role.equals(Roles.ATTRIBUTES)) {
      // Only an instance attribute, such as `self.x`, reaches out of a method.
      Draft holder = owner;
      while (holder != null && holder.isCallable() && item.is(Flag.INSTANCE)) {
        holder = holder.owner();
      }
      if (holder != null && !holder.isCallable()) {
        holder.list(role).add(item);
      }
    } else if (!role.endsWith(Roles.PARAMETERS) || isInSignature(item, owner.list(role), owner)) {
      owner.list(role).add(item);
    }
  }

  /** The parameters of a callback's type lie inside another parameter, or outside the signature. */
  private static boolean isInSignature(Draft item, List<Draft> earlier, Draft owner) {
    if (!earlier.isEmpty() && earlier.get(earlier.size() - 1).span().contains(item.span())) {
      return false;
    }
    for (Node signature : owner.allCaptured("signature")) {
      if (signature.span().contains(item.span())) {
        return true;
      }
    }
    return false;
  }
}
