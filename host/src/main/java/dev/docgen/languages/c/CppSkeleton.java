package dev.docgen.languages.c;

import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Outline;
import dev.docgen.snippet.Insertion;
import dev.docgen.snippet.Recipe;
import dev.docgen.snippet.Scope;
import dev.docgen.snippet.SnippetTemplate;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import dev.docgen.typing.LineComments;
import java.util.Map;
import java.util.regex.Pattern;

/** A C++ template that needs no class around it. Its {@code class} is named after the file. */
public final class CppSkeleton implements Recipe {
  @Override
  public Insertion write(SnippetTemplate template, Part part, int cursor) {
    Outline outline = part.outline();
    Source source = outline.source();
    String name = className(part.context().variable(part.style(""), "stem"), source.text());
    Text body =
        TemplateComments.restyle(
            template.fill(
                "body",
                Map.of(
                    "class", Text.stop(name), "operation", template.fill("operation", Map.of()))),
            part);
    Span line = source.lineAt(LineComments.lineOutside(outline, cursor));
    boolean blank = source.text(line).isBlank();
    // It goes above the cursor's line, but must not part a declaration from its comment.
    Declaration below = blank ? null : outline.at(line.start(), null);
    if (below != null && source.row(below.span().start()) == source.row(line.start())) {
      line = source.lineAt(below.extent().start());
    }
    String indent =
        source.indentAt(line.length() > 0 ? line.start() : source.skipSpace(line.start()));
    Text text = new Scope(outline, line.start(), -1, indent, indent).indented(body);
    Edit edit = blank ? new Edit(line, text) : Edit.insert(line.start(), text.plus("\n\n"));
    return new Insertion(body, edit, name);
  }

  /** Returns the file's name as that of a class, unless the text has that word already. */
  private static String className(String stem, String text) {
    StringBuilder name = new StringBuilder();
    for (String word : stem.split("[^A-Za-z0-9]+", -1)) {
      name.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    boolean usable =
        !name.isEmpty()
            && Character.isLetter(name.charAt(0))
            && !Pattern.compile("\\b(class|struct) " + name + "\\b").matcher(text).find();
    return usable ? name.toString() : "Name";
  }
}
