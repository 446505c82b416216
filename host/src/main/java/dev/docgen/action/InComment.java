package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells whether a range holds nothing but one doc comment, or a part of it. */
public final class InComment implements Action {
  @Override
  public Outcome run(Request request) {
    Source source = request.document().source();
    Span range = Objects.requireNonNull(request.range());
    int start = source.skipSpace(range.start());
    int end = source.skipSpaceBack(range.end());
    boolean inside = false;
    for (Part part : start < end ? request.document().parts(range) : List.<Part>of()) {
      inside |=
          Stream.concat(part.outline().all().stream(), Stream.of(part.outline().file()))
              .map(declaration -> declaration.site().existing())
              .anyMatch(comment -> comment != null && comment.contains(new Span(start, end)));
    }
    return Outcome.of(Map.of("inside", inside));
  }
}
