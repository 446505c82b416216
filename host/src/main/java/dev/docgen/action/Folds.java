package dev.docgen.action;

import dev.docgen.comment.Form;
import dev.docgen.document.Part;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the doc comments that take several lines. */
public final class Folds implements Action {
  @Override
  public Outcome run(Request request) {
    Source source = request.document().source();
    Map<Integer, Span> folds = new TreeMap<>();
    for (Part part : request.document().parts(source.span())) {
      List<Span> comments = standalone(part);
      part.outline().all().forEach(declaration -> comments.add(declaration.site().existing()));
      comments.add(part.outline().file().site().existing());
      for (Span comment : comments) {
        if (comment != null && source.row(comment.start()) < source.row(comment.end())) {
          folds.put(comment.start(), comment);
        }
      }
    }
    // Two folds on one row would nest.
    List<Span> apart = new ArrayList<>();
    for (Span fold : folds.values()) {
      if (apart.isEmpty()
          || source.row(apart.get(apart.size() - 1).end()) < source.row(fold.start())) {
        apart.add(fold);
      }
    }
    return Outcome.of(Map.of("folds", apart));
  }

  /** Returns the comments that their opener alone marks as documentation, such as a typedef. */
  private static List<@Nullable Span> standalone(Part part) {
    Source source = part.outline().source();
    String plain = part.language().commenting().lineComment();
    List<@Nullable Span> found = new ArrayList<>();
    for (int row = 0; row < source.rows(); row++) {
      int start = source.skipBlanks(source.line(row).start());
      Form form = Form.find(part.language().forms(), textOf(source, row));
      boolean marked = form != null && !form.leader().isEmpty() && !form.opener().equals(plain);
      Span comment = marked ? part.outline().commentAt(start) : null;
      if (form == null || comment == null || comment.start() != start) {
        continue;
      }
      row = source.row(comment.end());
      while (!form.isBlock()
          && row + 1 < source.rows()
          && form.continues(textOf(source, row + 1))) {
        row++;
      }
      found.add(new Span(start, source.line(row).end()));
    }
    return found;
  }

  private static String textOf(Source source, int row) {
    return source.text(source.line(row)).strip();
  }
}
