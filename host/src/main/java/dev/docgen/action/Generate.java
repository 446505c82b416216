package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.language.Hiding;
import dev.docgen.language.Kind;
import dev.docgen.style.Placement;
import dev.docgen.style.Style;
import dev.docgen.style.StyleKeys;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Text;
import dev.docgen.typing.LineComments;
import java.util.List;
import java.util.Objects;

/** Documents the declaration at the cursor, or every undocumented one in a range. */
public final class Generate implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    if (request.arguments().string("kind").equals("comment")) {
      return lineComment(request);
    }
    return request.range() == null || request.kind() == Kind.FILE
        ? atCursor(request)
        : new GenerateInRange(request).outcome();
  }

  private static Outcome atCursor(Request request) {
    Part part = request.document().partAt(request.cursor());
    if (!request.style().isEmpty()) {
      // An unknown style is an error, whatever is at the cursor.
      part.style(request.style());
    }
    Request.Target target = request.atCursor();
    Kind kind = request.kind();
    if (request.range() != null && Hiding.isGenerated(part.outline())) {
      return Outcome.of(List.of()).warningOf(GenerateInRange.GENERATED);
    }
    if (target == null && kind != null) {
      throw new Refusal("the cursor is not in a declaration of kind " + kind.key());
    }
    if (target == null) {
      return lineComment(request);
    }
    target = placed(target, request);
    return target.declaration().site().existing() != null
        ? Update.complete(target, request)
        : Outcome.of(spaced(part, List.of(insertion(target, request))));
  }

  /** A style may put its comment elsewhere than the language does. */
  static Request.Target placed(Request.Target target, Request request) {
    Part part = target.part();
    return new Request.Target(
        part,
        Placement.apply(
            part.style(request.style()), target.declaration(), part.outline().source()));
  }

  private static Edit insertion(Request.Target target, Request request) {
    Part part = target.part();
    Style style = part.style(request.style());
    return part.insert(target.declaration(), style, part.render(style, target.declaration()));
  }

  static List<Edit> spaced(Part part, List<Edit> insertions) {
    return part.isEmbedded()
        ? insertions
        : part.language().rules().spaced(insertions, part.outline());
  }

  private static Outcome lineComment(Request request) {
    Part part = request.document().partAt(request.cursor());
    Source source = part.outline().source();
    StyleKeys.Writing options = part.style("").writing();
    String marker =
        options.lineComment().isEmpty() ? LineComments.marker(part) : options.lineComment();
    String[] around = (marker.contains("%s") ? marker : marker + " %s").split("%s", 2);
    Text comment = Text.stop("").prefixed(around[0]).plus(around[1]);
    int at = source.skipBlanks(LineComments.lineOutside(part.outline(), request.cursor()));
    int end = source.lineAt(at).end();
    String indent = source.indentAt(at);
    Edit edit;
    if (at == end) {
      // An empty line shows no indentation, so the code below it does.
      edit =
          Edit.insert(
              at, comment.prefixed(indent.isEmpty() ? source.indentAt(source.skipSpace(at)) : ""));
    } else if (Objects.equals(options.placement().get("comment"), "below")
        && end < source.text().length()
        && LineComments.lineOutside(part.outline(), end + 1) > end) {
      edit = Edit.insert(end, comment.prefixed("\n" + indent));
    } else {
      edit = Edit.insert(at, comment.plus("\n" + indent));
    }
    return Outcome.of(List.of(part.edit(edit)));
  }
}
