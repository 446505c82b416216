package dev.docgen.action;

import dev.docgen.text.Span;
import java.util.Map;

/** Tells what is known of the declaration at the cursor, and changes nothing. */
public final class Describe implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    Request.Target target = request.atCursor();
    if (target == null) {
      return Outcome.of(Map.of());
    }
    Map<String, Object> declaration = target.declaration().toMap();
    declaration.put("language", target.part().language().key());
    declaration.put("range", target.declaration().span());
    Span doc = target.declaration().site().existing();
    if (doc != null) {
      declaration.put("doc_range", doc);
    }
    return Outcome.of(Map.of("declaration", declaration));
  }
}
