package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.text.Span;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query over a whole source, a few top-level statements at a time. Reading takes far more
 * memory than it keeps, and what dies within a slice costs the collector nothing.
 */
final class Slices {
  private static final int LENGTH = 8 * 1024;

  /** Each slice's query may pass all top-level nodes, so a huge source gets longer slices. */
  private static final int MOST = 64;

  private final Query query;
  private final Node root;
  private final String text;

  Slices(Query query, Node root) {
    this.query = query;
    this.root = root;
    this.text = root.source().text();
  }

  /** Hands over each slice with its matches, while another thread finds those of the next. */
  void forEach(BiConsumer<Span, List<Query.Match>> reader) {
    // Once a pattern has begun at the root, tree-sitter follows it through the whole text.
    boolean whole = text.length() <= LENGTH || query.searchesChildrenOf(root.type());
    Span slice = whole ? root.source().span() : from(0);
    List<Query.Match> matches = null;
    while (slice.end() < text.length()) {
      Span next = from(slice.end());
      CompletableFuture<@Nullable List<Query.Match>> ahead =
          CompletableFuture.supplyAsync(() -> query.matches(root, next));
      try {
        reader.accept(slice, matches != null ? matches : query.matches(root, slice));
      } finally {
        // The tree must outlive that thread. If it failed, this one meets the fault again.
        matches = ahead.exceptionally(fault -> null).join();
      }
      slice = next;
    }
    reader.accept(slice, matches != null ? matches : query.matches(root, slice));
  }

  /** A slice ends at a blank line that lies between two top-level statements. */
  private Span from(int start) {
    int at = text.indexOf("\n\n", start + Math.max(LENGTH, text.length() / MOST));
    while (at >= 0) {
      Node around = root.covering(new Span(at + 1, at + 2));
      if (around.same(root)) {
        return new Span(start, at + 1);
      }
      at = text.indexOf("\n\n", Math.max(at + 1, around.end() - 1));
    }
    return new Span(start, text.length());
  }
}
