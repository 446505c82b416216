package dev.docgen.document;

import dev.docgen.language.Language;
import dev.docgen.text.Edit;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.List;

/**
 * A stretch of a document in one language.
 *
 * @param quote what starts each line of code inside a Markdown block quote, or the empty string
 */
record Region(Language language, Span span, String quote, boolean embedded) {
  /** Returns the text with all else blanked out, so that offsets stay those of the document. */
  Source mask(Source source) {
    if (!embedded) {
      return source;
    }
    char[] chars = source.text().substring(0, span.end()).toCharArray();
    int column = 0;
    for (int i = 0; i < chars.length; i++) {
      boolean outside = i < span.start() || (column < quote.length() && chars[i] == '>');
      column = chars[i] == '\n' ? 0 : column + 1;
      chars[i] = outside && chars[i] != '\n' && chars[i] != '\t' ? ' ' : chars[i];
    }
    return new Source(new String(chars));
  }

  /** Gives the later lines of an edit the quote marks that the mask took. */
  Edit unmask(Edit edit) {
    if (quote.isEmpty()) {
      return edit;
    }
    List<Text> lines = edit.text().lines();
    for (int i = 1; i < lines.size(); i++) {
      Text line = lines.get(i);
      int blanks = Math.min(quote.length(), Indent.of(line.value()).length());
      boolean empty = line.isBlank() && i < lines.size() - 1;
      lines.set(
          i, line.replace(new Span(0, blanks), Text.of(empty ? quote.stripTrailing() : quote)));
    }
    List<String> hangs =
        edit.hangs().stream()
            .map(hang -> quote + hang.substring(Math.min(quote.length(), Indent.of(hang).length())))
            .toList();
    return new Edit(edit.span(), Text.join("\n", lines), hangs);
  }
}
