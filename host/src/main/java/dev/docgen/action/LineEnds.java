package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.language.Outline;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.typing.LineComments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the lines of code in the range that can end in a comment. Each has the {@code gap} between
 * its code and its comment or its end, and the {@code marker} for a new comment.
 */
public final class LineEnds implements Action {
  @Override
  public Outcome run(Request request) {
    Source source = request.document().source();
    Span range = request.range() != null ? request.range() : source.lineAt(request.cursor());
    List<Map<String, Object>> ends = new ArrayList<>();
    for (Part part : request.document().parts(range)) {
      Outline outline = part.outline();
      int last = source.row(Math.min(range.end() - 1, outline.source().text().length()));
      for (int row = source.row(range.start()); row <= last; row++) {
        Span gap = gap(outline, outline.source().line(row));
        if (gap != null) {
          ends.add(Map.of("gap", gap, "marker", LineComments.marker(part)));
        }
      }
    }
    return Outcome.of(Map.of("ends", ends));
  }

  private static @Nullable Span gap(Outline outline, Span line) {
    Source source = outline.source();
    int end = source.skipSpaceBack(line.end());
    if (end <= line.start()) {
      return null;
    }
    Span comment = outline.commentAt(end - 1);
    if (comment != null) {
      int code = source.skipSpaceBack(comment.start());
      // Moving the first line of a longer comment would leave its others behind.
      return code > line.start() && comment.end() <= end ? new Span(code, comment.start()) : null;
    }
    boolean continued = source.text().charAt(end - 1) == '\\';
    return continued || LineComments.literalStart(outline, line.end()) >= 0
        ? null
        : new Span(end, line.end());
  }
}
