package dev.docgen.action;

import dev.docgen.reformat.Formatter;
import dev.docgen.reformat.Page;

/** Wraps, aligns and orders the comment at the cursor, or every one in a range. */
public final class Format implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    Page page = Page.of(request.arguments());
    return new Rewrite(request, (part, documented) -> Formatter.format(documented, page))
        .run("format", "formatted", "the comment is already formatted");
  }
}
