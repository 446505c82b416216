package dev.docgen.lsp;

import dev.docgen.document.Editor;
import java.util.Map;

/** The editor at the other end. Any thread may call it. */
public interface Client {
  void send(String method, Map<String, Object> parameters);

  /** Returns who answers the questions about one document. */
  Editor editor(String uri);

  /** Takes a fault that is a bug, for the log. */
  void log(String method, Throwable fault);
}
