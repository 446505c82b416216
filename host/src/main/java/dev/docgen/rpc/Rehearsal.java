package dev.docgen.rpc;

import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Runs a request again with nobody listening, so that classes are loaded and the hot code is
 * compiled before the user waits for it. Questions get the answers that they got the first time.
 */
final class Rehearsal implements Editor {
  private static final int ROUNDS = 1500;
  private static final long MOST_NANOS = 900_000_000;

  /** A request that is slower than this twice in a row would hold up the next one. */
  private static final long SLOW_NANOS = 30_000_000;

  private final Editor live;
  private final Map<String, Table> answers = new HashMap<>();
  private boolean replaying;

  Rehearsal(Editor live) {
    this.live = live;
  }

  @Override
  public Table ask(String question, Table arguments) {
    String key = question + arguments.toMap();
    if (replaying) {
      return answers.getOrDefault(key, Table.EMPTY);
    }
    Table answer = live.ask(question, arguments);
    answers.put(key, answer);
    return answer;
  }

  /** Replays while the host is idle. Returns false if a request cut it short. */
  boolean replay(Runnable request, BooleanSupplier idle) {
    replaying = true;
    long began = System.nanoTime();
    int slow = 0;
    for (int round = 0; round < ROUNDS; round++) {
      if (!idle.getAsBoolean()) {
        return false;
      }
      long start = System.nanoTime();
      request.run();
      long end = System.nanoTime();
      slow = end - start > SLOW_NANOS ? slow + 1 : 0;
      if (slow == 2 || end - began > MOST_NANOS) {
        break;
      }
    }
    return true;
  }
}
