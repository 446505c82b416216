package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration or an item while its captures are gathered and its language's rules work on it. */
public final class Draft implements Traits {
  /** Captures that mark a place; their text is no property. */
  private static final Set<String> PLACES =
      Set.of("definition", "start_point", "end_point", "doc", "body", "signature", "value");

  private final Node node;
  private final Map<String, List<Node>> captures = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();
  private final Map<String, List<Draft>> lists = new HashMap<>();
  private @Nullable Kind kind;
  private @Nullable Draft owner;
  private @Nullable Span span;

  public Draft(Node node) {
    this.node = node;
  }

  /** Returns the node that was captured as the definition. */
  public Node node() {
    return node;
  }

  /** Returns null for an item and for an anonymous function. */
  public @Nullable Kind kind() {
    return kind;
  }

  /** Changes the kind; null drops the declaration. */
  public void kind(@Nullable Kind newKind) {
    kind = newKind;
  }

  /**
   * Returns the innermost function, class, type or anonymous function around this one. Its lists
   * may be incomplete, since only a range may have been read: use its node instead.
   */
  public @Nullable Draft owner() {
    return owner;
  }

  void owner(@Nullable Draft newOwner) {
    owner = newOwner;
  }

  /** Whether this is the body of a function, named or not. */
  public boolean isCallable() {
    return kind == null || kind == Kind.FUNC;
  }

  /** Returns the span from the first decorator or modifier to the end. */
  public Span span() {
    return span == null ? node.span() : span;
  }

  public void span(Span newSpan) {
    span = newSpan;
  }

  public void capture(String name, Node captured) {
    List<Node> nodes = captures.computeIfAbsent(name, key -> new ArrayList<>(1));
    for (Node known : nodes) {
      if (known.same(captured)) {
        return;
      }
    }
    nodes.add(captured);
    if (!PLACES.contains(name) && !properties.containsKey(name)) {
      set(name, captured.code());
    }
  }

  public @Nullable Node captured(String name) {
    List<Node> nodes = allCaptured(name);
    return nodes.isEmpty() ? null : nodes.get(0);
  }

  public List<Node> allCaptured(String name) {
    return captures.getOrDefault(name, List.of());
  }

  @Override
  public Map<String, String> properties() {
    return properties;
  }

  public Draft set(Property property, String value) {
    return set(property.key(), value);
  }

  public Draft flag(Flag flag, boolean on) {
    return flag(flag.key(), on);
  }

  /** Sets a property, or removes it if {@code value} is empty. */
  public Draft set(String property, String value) {
    if (value.isEmpty()) {
      properties.remove(property);
    } else {
      properties.put(property, value);
    }
    return this;
  }

  public Draft flag(String property, boolean on) {
    return set(property, on ? "true" : "");
  }

  /** Returns the changeable list of a role, such as {@link dev.docgen.comment.Roles#PARAMETERS}. */
  public List<Draft> list(String role) {
    return lists.computeIfAbsent(role, key -> new ArrayList<>());
  }

  /** Appends a new item to a list, and returns it. */
  public Draft add(String role, Node itemNode) {
    Draft item = new Draft(itemNode);
    list(role).add(item);
    return item;
  }

  Map<String, List<Draft>> lists() {
    return lists;
  }

  Declaration toDeclaration(Kind finalKind, DocSite site) {
    Map<String, List<Item>> items = new HashMap<>();
    lists.forEach((role, drafts) -> items.put(role, toItems(drafts)));
    Map<String, Span> spans = new HashMap<>();
    captures.forEach((name, nodes) -> spans.put(name, nodes.get(0).span()));
    return new Declaration(finalKind, span(), properties, items, spans, site);
  }

  private static List<Item> toItems(List<Draft> drafts) {
    List<Item> items = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      items.add(
          new Item(draft.properties, toItems(draft.lists.getOrDefault("members", List.of()))));
    }
    return items;
  }
}
