package dev.docgen.rpc;

import java.util.Arrays;

/** Writes a fault to the log. A message can quote the user's code, so it is left out by default. */
final class Faults {
  private static final int FRAMES = 25;

  private Faults() {}

  static void log(String action, Throwable fault) {
    StringBuilder out = new StringBuilder(action + " failed");
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      boolean safe = cause instanceof Error || Boolean.getBoolean("docgen.verbose");
      out.append('\n').append(safe ? cause.toString() : cause.getClass().getName());
      Arrays.stream(cause.getStackTrace())
          .limit(FRAMES)
          .forEach(frame -> out.append("\n  at ").append(frame));
    }
    System.err.println(out);
  }
}
