package dev.docgen.typing;

import dev.docgen.document.Part;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.regex.Pattern;

/** Where a line comment can be added: in a string, say, it would be text and change the code. */
public final class LineComments {
  private static final Pattern TYPES =
      Pattern.compile("string|comment|heredoc|nowdoc|text_block|jsx_element");

  private LineComments() {}

  /**
   * Returns what starts a plain line comment. An added language may only have its style's leader.
   */
  public static String marker(Part part) {
    String own = part.language().commenting().lineComment();
    return !own.isEmpty() ? own : part.style("").form(Kind.FUNC).leader().strip();
  }

  /** Returns the start of the outermost string or comment around an offset, or -1. */
  public static int literalStart(Outline outline, int offset) {
    Node root = outline.root();
    Span comment = root == null ? outline.commentAt(offset) : null;
    int start = comment != null && comment.start() < offset ? comment.start() : -1;
    for (Node node = root == null ? null : root.covering(new Span(offset, offset));
        node != null;
        node = node.parent()) {
      if (node.start() < offset && offset < node.end() && TYPES.matcher(node.type()).find()) {
        start = node.start();
      }
    }
    return start;
  }

  /** Returns the start of the nearest line, from an offset up, above which a comment can stand. */
  public static int lineOutside(Outline outline, int offset) {
    Source source = outline.source();
    int at = source.lineAt(offset).start();
    while (true) {
      int within = source.text().startsWith("\\\n", at - 2) ? at - 1 : literalStart(outline, at);
      if (within < 0) {
        return at;
      }
      at = source.lineAt(within).start();
    }
  }
}
