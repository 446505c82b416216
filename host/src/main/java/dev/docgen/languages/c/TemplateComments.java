package dev.docgen.languages.c;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Templates write their comments with {@code ///} and {@code @}. This gives them the file's form.
 */
final class TemplateComments {
  private static final String MARK = "///";

  private TemplateComments() {}

  static Text restyle(Text body, Part part) {
    Style style = part.style("");
    List<Text> result = new ArrayList<>();
    List<Line> comment = new ArrayList<>();
    String indent = "";
    for (Text line : body.plus("\n").lines()) {
      String margin = Indent.of(line.value());
      if (line.value().startsWith(MARK, margin.length())) {
        indent = margin;
        Text text =
            line.slice(Math.min(line.length(), margin.length() + MARK.length() + 1), line.length());
        Text sigil = Text.of(style.writing().sigil());
        comment.add(
            Line.of(text.value().startsWith("@") ? text.replace(new Span(0, 1), sigil) : text));
        continue;
      }
      if (!comment.isEmpty()) {
        Frame frame = Frame.fresh(style.form(Kind.FUNC), indent, 1);
        List<Block> blocks = List.of(new Block.Prose(List.copyOf(comment)));
        result.add(new DocComment(frame.oneLine(), blocks).write().prefixed(indent));
        comment.clear();
      }
      result.add(line);
    }
    return Text.join("\n", result.subList(0, result.size() - 1));
  }
}
