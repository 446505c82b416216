package dev.docgen.syntax;

import dev.docgen.text.Change;
import dev.docgen.text.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSInputEdit;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSParser;
import org.treesitter.TSPoint;
import org.treesitter.TSTree;

/**
 * A syntax tree, which holds native memory until it is closed. The text is parsed as UTF-16, so a
 * tree-sitter byte offset is exactly twice a Java offset.
 */
public final class Tree implements AutoCloseable {
  private static final int CHUNK = 4096;

  private final Grammar grammar;
  private final Source source;
  private final TSTree tree;

  private Tree(Grammar grammar, Source source, @Nullable TSTree old) {
    this.grammar = grammar;
    this.source = source;
    // Scanners take a NUL for the end of the text.
    String text = source.text().replace('\0', ' ');
    byte[] buffer = new byte[CHUNK];
    char[] chars = new char[CHUNK / 2];
    try (TSParser parser = new TSParser()) {
      parser.setLanguage(grammar.language());
      this.tree =
          parser.parse(
              buffer,
              old,
              (into, offset, point) -> {
                int start = Math.min(offset / 2, text.length());
                int end = Math.min(start + chars.length, text.length());
                if (end < text.length() && Character.isHighSurrogate(text.charAt(end - 1))) {
                  end--;
                }
                text.getChars(start, end, chars, 0);
                ByteBuffer.wrap(into)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asCharBuffer()
                    .put(chars, 0, end - start);
                return (end - start) * 2;
              },
              TSInputEncoding.TSInputEncodingUTF16LE);
    }
  }

  public static Tree parse(Grammar grammar, Source source) {
    return new Tree(grammar, source, null);
  }

  /** Parses {@code next}, reusing what it shares with this tree. This tree stays valid. */
  public Tree reparse(Source next) {
    Change change = Change.between(source.text(), next.text());
    int head = change.start();
    int oldEnd = change.oldEnd();
    int newEnd = change.newEnd();
    try (TSTree edited = tree.copy()) {
      edited.edit(
          new TSInputEdit(
              head * 2,
              oldEnd * 2,
              newEnd * 2,
              point(source, head),
              point(source, oldEnd),
              point(next, newEnd)));
      return new Tree(grammar, next, edited);
    }
  }

  private static TSPoint point(Source source, int offset) {
    return new TSPoint(source.row(offset), (offset - source.lineAt(offset).start()) * 2);
  }

  public Grammar grammar() {
    return grammar;
  }

  public Node root() {
    return root(source);
  }

  /** Returns the root, with nodes that quote another text of the same offsets. */
  public Node root(Source quoted) {
    return root(quoted, Abridgement.NONE);
  }

  /** Returns the root of an abridged text's tree, with nodes that quote the whole. */
  public Node root(Source whole, Abridgement parsed) {
    return new Node(tree.getRootNode(), whole, parsed);
  }

  @Override
  public void close() {
    tree.close();
  }
}
