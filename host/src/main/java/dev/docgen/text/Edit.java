package dev.docgen.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Replaces a span of the source; an empty span inserts.
 *
 * @param hangs for each tab stop, what a line starts with that continues it; empty for code
 */
public record Edit(Span span, Text text, List<String> hangs) {
  public Edit(Span span, Text text) {
    this(span, text, List.of());
  }

  public Edit with(Span newSpan, Text newText) {
    return new Edit(newSpan, newText, hangs);
  }

  public static Edit insert(int offset, Text text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Returns {@code edits} in the order of the source. */
  public static List<Edit> sorted(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(
        (a, b) ->
            a.span.start() != b.span.start()
                ? a.span.start() - b.span.start()
                : a.span.end() - b.span.end());
    return sorted;
  }

  /** Returns the text of {@code source} after {@code edits}, which must not overlap. */
  public static Text apply(Source source, List<Edit> edits) {
    return apply(source, source.span(), edits);
  }

  /** Returns one part of {@code source} after {@code edits}, which must lie in it. */
  public static Text apply(Source source, Span part, List<Edit> edits) {
    List<Text> pieces = new ArrayList<>();
    int at = part.start();
    for (Edit edit : sorted(edits)) {
      pieces.add(Text.of(source.text(new Span(at, edit.span.start()))));
      pieces.add(edit.text);
      at = edit.span.end();
    }
    pieces.add(Text.of(source.text(new Span(at, part.end()))));
    return Text.join("", pieces);
  }
}
