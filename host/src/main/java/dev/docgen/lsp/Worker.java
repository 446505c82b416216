package dev.docgen.lsp;

import dev.docgen.platform.DeepThread;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A thread that runs tasks in order. It does not keep the process alive. */
final class Worker {
  private final ScheduledThreadPoolExecutor executor;
  private final Map<Object, Future<?>> waiting = new HashMap<>();

  Worker(String name) {
    this.executor =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = DeepThread.of(task, name);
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
