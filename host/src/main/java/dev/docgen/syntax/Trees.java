package dev.docgen.syntax;

import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Parses sources, and owns the trees. */
public final class Trees implements AutoCloseable {
  private static final int KEPT = 2;

  private record Kept(String name, Tree tree) {}

  private final List<Kept> trees = new ArrayList<>();

  /**
   * Parses a source. A {@code name} that is not empty lets the tree outlive {@link #release}, so
   * that the next text of that name is parsed incrementally.
   */
  public Tree parse(Grammar grammar, Source source, String name) {
    Tree tree = null;
    for (int i = 0; i < trees.size() && !name.isEmpty(); i++) {
      Tree old = trees.get(i).tree;
      if (trees.get(i).name.equals(name) && old.grammar() == grammar) {
        tree = old.reparse(source);
        trees.set(i, new Kept("", old));
      }
    }
    if (tree == null) {
      tree = Tree.parse(grammar, source);
    }
    trees.add(new Kept(name, tree));
    return tree;
  }

  /** Whether a tree is kept under a name that is not empty. */
  public boolean keeps(String name) {
    return !name.isEmpty() && trees.stream().anyMatch(kept -> kept.name.equals(name));
  }

  /** Closes every tree but the newest few named ones. */
  public void release() {
    int kept = 0;
    for (int i = trees.size() - 1; i >= 0; i--) {
      if (trees.get(i).name.isEmpty() || ++kept > KEPT) {
        trees.remove(i).tree.close();
      }
    }
  }

  @Override
  public void close() {
    trees.forEach(kept -> kept.tree.close());
    trees.clear();
  }
}
