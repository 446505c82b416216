package dev.docgen.action;

import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.spec.Placement;
import dev.docgen.spec.Style;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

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
        : inRange(request);
  }

  private static Outcome atCursor(Request request) {
    Part part = request.document().partAt(request.cursor());
    if (!request.style().isEmpty()) {
      // An unknown style is an error, whatever is at the cursor.
      part.style(request.style());
    }
    Request.Target target = request.atCursor();
    Kind kind = request.kind();
    if (target == null && kind != null) {
      throw new Refusal("the cursor is not in a declaration of kind " + kind.key());
    }
    if (target == null) {
      return lineComment(request);
    }
    target = placed(target, request);
    return target.declaration().site().existing() != null
        ? Update.complete(target, request)
        : Outcome.of(List.of(insertion(target, request)));
  }

  private static Outcome inRange(Request request) {
    List<Edit> edits = new ArrayList<>();
    for (Request.Target found : request.targets()) {
      Request.Target target = placed(found, request);
      Declaration declaration = target.declaration();
      // A style that lists members in their type's comment gives them none of their own.
      List<String> skipped = target.part().style(request.style()).data().strings("skip_in_range");
      if (declaration.site().existing() == null
          && !declaration.is("local")
          && skipped.stream().noneMatch(declaration::is)) {
        edits.add(insertion(target, request));
      }
    }
    return Outcome.of(edits).saying("documented " + Outcome.count(edits.size(), "declaration"));
  }

  /** A style may put its comment elsewhere than the language does. */
  private static Request.Target placed(Request.Target target, Request request) {
    Part part = target.part();
    return new Request.Target(
        part,
        Placement.apply(
            part.style(request.style()), target.declaration(), part.outline().source()));
  }

  private static Edit insertion(Request.Target target, Request request) {
    Part part = target.part();
    return part.insert(
        target.declaration(), part.render(part.style(request.style()), target.declaration()));
  }

  private static Outcome lineComment(Request request) {
    Part part = request.document().partAt(request.cursor());
    Source source = part.outline().source();
    int at =
        source.skipBlanks(source.lineAt(outsideLiterals(part.outline(), request.cursor())).start());
    Table descriptor = part.language().descriptor();
    Style style = part.style("");
    String marker =
        style
            .data()
            .string(
                "line_comment",
                descriptor.string("line_comment", style.form(Kind.FUNC).leader().strip()));
    boolean blank = at == source.lineAt(at).end();
    String indent = source.indentAt(at);
    // An empty line shows no indentation, so the code below it does.
    String lacking = blank && indent.isEmpty() ? source.indentAt(source.skipSpace(at)) : "";
    Text comment = Text.stop("").prefixed(lacking + marker + " ").plus(blank ? "" : "\n" + indent);
    return Outcome.of(List.of(part.edit(Edit.insert(at, comment))));
  }

  /** A new line inside a string, or after a backslash, would change the code. */
  private static int outsideLiterals(Outline outline, int cursor) {
    Source source = outline.source();
    Node root = outline.root();
    int at = source.lineAt(cursor).start();
    for (Node node = root == null ? null : root.covering(new Span(at, at));
        node != null;
        node = node.parent()) {
      if (node.start() < at
          && at < node.end()
          && node.type().matches(".*(string|comment|heredoc|nowdoc|text_block|jsx_element).*")) {
        at = source.lineAt(node.start()).start();
      }
    }
    while (source.text().startsWith("\\\n", at - 2)) {
      at = source.lineAt(at - 1).start();
    }
    return at;
  }
}
