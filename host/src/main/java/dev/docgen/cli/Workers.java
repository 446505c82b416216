package dev.docgen.cli;

import dev.docgen.platform.DeepThread;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Runs tasks on all cores, and hands their results on in the order in which they were given. */
final class Workers<T> implements AutoCloseable {
  /** Enough for the other cores to go on while one has a long file. */
  private static final int AHEAD_PER_CORE = 64;

  /** Takes the results, on the thread that gives the tasks. */
  interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private final int cores = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool =
      Executors.newFixedThreadPool(cores, task -> DeepThread.of(task, "worker"));
  private final Deque<CompletableFuture<T>> waiting = new ArrayDeque<>();
  private final Sink<T> sink;

  Workers(Sink<T> sink) {
    this.sink = sink;
  }

  void submit(Supplier<T> task) throws IOException {
    waiting.add(CompletableFuture.supplyAsync(task, pool));
    while (!waiting.isEmpty()
        && (waiting.size() > cores * AHEAD_PER_CORE || waiting.element().isDone())) {
      sink.accept(waiting.remove().join());
    }
  }

  void finish() throws IOException {
    while (!waiting.isEmpty()) {
      sink.accept(waiting.remove().join());
    }
  }

  /** Drops the tasks that have not begun. */
  @Override
  public void close() {
    waiting.forEach(task -> task.cancel(false));
    pool.shutdown();
  }
}
