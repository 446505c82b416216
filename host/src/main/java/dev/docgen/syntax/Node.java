package dev.docgen.syntax;

import dev.docgen.text.OneLine;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;

/** A node of a {@link Tree}, valid while that is open. */
public final class Node {
  private final TSNode node;
  private final Source source;
  private final Abridgement offsets;
  private @Nullable String type;
  private @Nullable Span span;
  private @Nullable Node parent;
  private @Nullable Children tokens;
  private @Nullable Children named;

  /** The named children, or all. Each is fetched once, when it is asked for. */
  private final class Children extends AbstractList<Node> {
    private final boolean onlyNamed;
    private final @Nullable Node[] fetched;

    Children(boolean onlyNamed) {
      this.onlyNamed = onlyNamed;
      this.fetched = new Node[Bindings.childCount(node, onlyNamed)];
    }

    @Override
    public Node get(int index) {
      Node child = fetched[index];
      if (child == null) {
        child = beside(Bindings.child(node, index, onlyNamed));
        child.parent = Node.this;
        fetched[index] = child;
      }
      return child;
    }

    @Override
    public int size() {
      return fetched.length;
    }
  }

  Node(TSNode node, Source source, Abridgement offsets) {
    this.offsets = offsets;
    this.node = node;
    this.source = source;
  }

  TSNode raw() {
    return node;
  }

  public Source source() {
    return source;
  }

  public String type() {
    if (type == null) {
      type = Bindings.type(node);
    }
    return type;
  }

  /** Whether the node has one of these types. */
  public boolean is(String... types) {
    for (String candidate : types) {
      if (type().equals(candidate)) {
        return true;
      }
    }
    return false;
  }

  public boolean isComment() {
    return type().endsWith("comment");
  }

  public boolean hasError() {
    return node.hasError();
  }

  public Span span() {
    if (span == null) {
      span =
          new Span(start(), Math.max(start(), offsets.inWhole(Bindings.endByte(node) / 2, true)));
    }
    return span;
  }

  public int start() {
    return span != null ? span.start() : offsets.inWhole(Bindings.startByte(node) / 2, false);
  }

  public int end() {
    return span().end();
  }

  public String text() {
    return source.text(span());
  }

  public boolean startsWith(String prefix) {
    return source.text().startsWith(prefix, start());
  }

  /** Returns the text on one line and without comments, as a doc comment would quote it. */
  public String code() {
    String text = text();
    boolean plain = true;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = "\n/#".indexOf(text.charAt(i)) < 0;
    }
    if (plain) {
      return text;
    }
    char[] chars = text.toCharArray();
    Deque<Node> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      for (Node child : pending.pop().tokens()) {
        if (child.isComment()) {
          Arrays.fill(chars, child.start() - start(), child.end() - start(), '\n');
        } else {
          pending.push(child);
        }
      }
    }
    return OneLine.of(new String(chars));
  }

  public @Nullable Node parent() {
    if (parent == null) {
      parent = wrap(Bindings.parent(node));
    }
    return parent;
  }

  /** Returns the nearest ancestor of one of these types. */
  public @Nullable Node ancestor(String... types) {
    Node at = parent();
    while (at != null && !at.is(types)) {
      at = at.parent();
    }
    return at;
  }

  public @Nullable Node field(String name) {
    return wrap(Bindings.childByField(node, name));
  }

  /** Returns the {@link #code} of a field, or the empty string. */
  public String fieldCode(String name) {
    Node field = field(name);
    return field == null ? "" : field.code();
  }

  /** Returns the first child of one of these types, be it named or a token. */
  public @Nullable Node child(String... types) {
    for (Node child : allChildren()) {
      if (child.is(types)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the first of {@link #children}. */
  public @Nullable Node firstChild() {
    for (Node child : named()) {
      if (!child.isComment()) {
        return child;
      }
    }
    return null;
  }

  /** Returns the last named child, which may be a comment. */
  public @Nullable Node lastChild() {
    return named().isEmpty() ? null : named().get(named().size() - 1);
  }

  /** Whether all of {@link #children} pass a test. Those after one that fails are not fetched. */
  public boolean everyChild(Predicate<Node> test) {
    for (Node child : named()) {
      if (!child.isComment() && !test.test(child)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the named children, without comments. */
  public List<Node> children() {
    List<Node> children = new ArrayList<>();
    for (Node child : named()) {
      if (!child.isComment()) {
        children.add(child);
      }
    }
    return children;
  }

  /** Returns all children: keywords, punctuation and comments too. */
  public List<Node> tokens() {
    return new ArrayList<>(allChildren());
  }

  private List<Node> allChildren() {
    if (tokens == null) {
      tokens = new Children(false);
    }
    return tokens;
  }

  private List<Node> named() {
    if (named == null) {
      named = new Children(true);
    }
    return named;
  }

  /** Returns the previous named sibling, which may be a comment. */
  public @Nullable Node previous() {
    return wrap(Bindings.previous(node));
  }

  /** Returns the next named sibling, which may be a comment. */
  public @Nullable Node next() {
    return wrap(Bindings.next(node));
  }

  /** Returns the smallest named node below this one that covers {@code span}. */
  public Node covering(Span span) {
    Node found = wrap(Bindings.covering(node, bytes(span.start()), bytes(span.end())));
    return found == null ? this : found;
  }

  /** Whether both stand for the same node of the tree. */
  public boolean same(@Nullable Node other) {
    return other != null
        && Bindings.id(node) == Bindings.id(other.node)
        && start() == other.start();
  }

  private @Nullable Node wrap(TSNode other) {
    return Bindings.id(other) == 0 ? null : new Node(other, source, offsets);
  }

  @Override
  public String toString() {
    return node.toString();
  }

  /** Returns another node of this tree. */
  Node beside(TSNode other) {
    return new Node(other, source, offsets);
  }

  /** Returns tree-sitter's offset for one of the source. */
  int bytes(int offset) {
    return offsets.inShort(offset) * 2;
  }
}
