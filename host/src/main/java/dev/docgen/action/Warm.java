package dev.docgen.action;

import dev.docgen.document.Document;
import java.util.List;

/** Does the work of documenting a few declarations, so that the code for it is loaded. */
public final class Warm implements Action {
  private static final int DECLARATIONS = 3;

  @Override
  public Outcome run(Request request) {
    Document document = request.document();
    List<Request.Target> targets =
        new Request(document, 0, document.source().span(), request.arguments()).targets();
    Outcome last = new Generate().run(request);
    for (Request.Target target :
        targets.subList(Math.max(0, targets.size() - DECLARATIONS), targets.size())) {
      last =
          new Generate()
              .run(
                  new Request(
                      document, target.declaration().span().start(), null, request.arguments()));
    }
    return last;
  }
}
