package dev.docgen.check;

import dev.docgen.comment.Form;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the comment that silences one rule for one declaration. */
public final class IgnoreMark {
  private IgnoreMark() {}

  /** Returns null where no comment is sure to be harmless. */
  public static @Nullable Edit before(Part part, Declaration declaration, Rule rule) {
    Source source = part.outline().source();
    String marker = part.language().commenting().lineComment();
    int start = declaration.extent().start();
    if (marker.isEmpty() || marker.contains("%s") || !source.startsLine(start)) {
      return null;
    }
    String mark = marker + " docgen: ignore " + rule.key();
    if (Form.find(part.language().forms(), mark) == null) {
      return part.edit(Edit.insert(start, Text.of(mark + "\n" + source.indentAt(start))));
    }
    // Here any comment above a declaration would join its doc.
    Span line = source.lineAt(declaration.nameSpan().start());
    String code = source.text(line);
    boolean open =
        code.endsWith("\\")
            || Stream.of('"', '`', '\'')
                .anyMatch(quote -> code.chars().filter(c -> c == quote).count() % 2 == 1);
    return open ? null : Edit.insert(line.end(), Text.of(" " + mark));
  }
}
