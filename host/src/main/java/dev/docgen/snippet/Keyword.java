package dev.docgen.snippet;

import dev.docgen.document.Part;
import dev.docgen.style.Style;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import dev.docgen.typing.LineComments;
import java.util.Locale;
import java.util.Map;

/** A line comment with a keyword, the author and the date, above the cursor's line. */
public final class Keyword implements Recipe {
  @Override
  public Insertion write(SnippetTemplate template, Part part, int cursor) {
    Style style = part.style("");
    String author = part.context().variable(style, "author");
    Text body =
        template.fill(
            "body",
            Map.of(
                "marker", Text.of(LineComments.marker(part)),
                "keyword", Text.of(template.name().toUpperCase(Locale.ROOT)),
                "author", author.isEmpty() ? Text.stop("author") : Text.of(author),
                "date", Text.of(part.context().variable(style, "date"))));
    Source source = part.outline().source();
    Span line = source.lineAt(LineComments.lineOutside(part.outline(), cursor));
    if (source.text(line).startsWith("#!/")
        || part.language().header().preamble().finds(source.text(line))) {
      return new Insertion(body, Edit.insert(line.end(), body.prefixed("\n")));
    }
    int at = source.skipBlanks(line.start());
    // An empty line shows no indentation, so the code below it does.
    Text text =
        at < line.end()
            ? body.plus("\n" + source.indentAt(at))
            : body.prefixed(line.length() == 0 ? source.indentAt(source.skipSpace(at)) : "");
    return new Insertion(body, Edit.insert(at, text));
  }
}
