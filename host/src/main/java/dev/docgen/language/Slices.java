package dev.docgen.language;

import dev.docgen.platform.DeepThread;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

  /** How many slices may be queried and not yet read. */
  private static final int AHEAD = 4;

  private final Query query;
  private final Node root;
  private final String text;

  Slices(Query query, Node root) {
    this.query = query;
    this.root = root;
    this.text = root.source().text();
  }

  /** Hands over each slice with its matches, while another thread finds those of the next few. */
  void forEach(BiConsumer<Span, List<Query.Match>> reader) {
    List<Span> slices = slices();
    if (slices.size() == 1) {
      reader.accept(slices.get(0), query.matches(root, slices.get(0)));
      return;
    }
    ExecutorService thread =
        Executors.newSingleThreadExecutor(task -> DeepThread.of(task, "query"));
    Deque<CompletableFuture<@Nullable List<Query.Match>>> ahead = new ArrayDeque<>();
    try {
      for (int i = 0; i < slices.size(); i++) {
        for (Span next : slices.subList(i + ahead.size(), Math.min(i + AHEAD, slices.size()))) {
          ahead.add(
              CompletableFuture.supplyAsync(() -> query.matches(root, next), thread)
                  .exceptionally(fault -> null));
        }
        // If that thread failed, this one meets the fault again.
        List<Query.Match> matches = ahead.remove().join();
        reader.accept(
            slices.get(i), matches != null ? matches : query.matches(root, slices.get(i)));
      }
    } finally {
      // The tree must outlive the queries.
      ahead.forEach(CompletableFuture::join);
      thread.shutdown();
    }
  }

  private List<Span> slices() {
    // Once a pattern has begun at the root, tree-sitter follows it through the whole text.
    if (text.length() <= LENGTH || query.searchesChildrenOf(root.type())) {
      return List.of(root.source().span());
    }
    List<Span> slices = new ArrayList<>();
    for (int start = 0; start < text.length(); start = slices.get(slices.size() - 1).end()) {
      slices.add(from(start));
    }
    return slices;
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
