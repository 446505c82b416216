package dev.docgen.cli;

import java.io.IOException;

/** One of the forms of standard output. It writes as results come, and keeps none. */
interface Report {
  default void begin() throws IOException {}

  /** Takes a file that was checked. */
  void findings(FileResult.Checked file) throws IOException;

  /** Takes a file that changes. A form that serves only {@code check} never gets one. */
  default void change(FileResult.Edited file) throws IOException {}

  default void end(Tally tally) throws IOException {}
}
