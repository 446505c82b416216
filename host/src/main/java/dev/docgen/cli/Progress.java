package dev.docgen.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;

/** A bar on one line of a terminal. It stays unseen until work is expected. */
final class Progress {
  private static final int CELLS = 20;
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream terminal;
  private int total;
  private int done;
  private boolean shown;
  private long drawn;

  Progress(PrintStream terminal) {
    this.terminal = terminal;
  }

  void expect() {
    total++;
  }

  void advance() {
    done++;
    long now = System.nanoTime();
    if (done < total && (!shown || now - drawn >= REDRAW_NANOS)) {
      int full = (int) ((long) done * CELLS / total);
      terminal.print(
          CLEAR_LINE
              + "["
              + "#".repeat(full)
              + "-".repeat(CELLS - full)
              + "] "
              + done
              + "/"
              + total
              + " files");
      shown = true;
      drawn = now;
    }
  }

  /** Frees the line for other output. */
  void hide() {
    if (shown) {
      terminal.print(CLEAR_LINE);
      shown = false;
    }
  }
}
