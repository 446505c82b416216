package dev.docgen.lsp;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A thread that runs tasks in order. It does not keep the process alive. */
final class Worker {
  /** Deeply nested code recurses in tree-sitter; the stack is reserved, not used, until then. */
  private static final long STACK_BYTES = 64L << 20;

  private final ScheduledThreadPoolExecutor executor;
  private final Map<Object, Future<?>> waiting = new HashMap<>();

  Worker(String name) {
    this.executor =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(null, task, name, STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    executor.setRemoveOnCancelPolicy(true);
  }

  void run(Runnable task) {
    executor.execute(task);
  }

  /**
   * Runs a task after a time, unless another with its key comes first. Only this thread may ask.
   */
  void debounce(Object key, long millis, Runnable task) {
    cancel(key);
    waiting.put(key, executor.schedule(task, millis, TimeUnit.MILLISECONDS));
  }

  /** Returns whether a task was still waiting. */
  boolean cancel(Object key) {
    Future<?> task = waiting.remove(key);
    return task != null && task.cancel(false);
  }
}
