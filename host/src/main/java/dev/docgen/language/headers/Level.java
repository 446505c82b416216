package dev.docgen.language.headers;

import dev.docgen.text.Span;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The code between two brackets, with every bracket inside it emptied: {@code f() {}}. A pattern
 * can match that without counting brackets. Indexes count in {@link #text}, offsets in the source.
 */
final class Level {
  private final Code code;
  private final String text;
  private final int[] offsets;

  Level(Code code, Span span) {
    StringBuilder flat = new StringBuilder();
    IntStream.Builder places = IntStream.builder();
    int at = span.start();
    while (at < span.end()) {
      int closer = code.closer(at);
      flat.append(code.charAt(at));
      places.add(at);
      if (closer >= 0) {
        flat.append(Code.CLOSERS.charAt(Code.OPENERS.indexOf(code.charAt(at))));
        places.add(closer);
      }
      at = Math.max(at, closer) + 1;
    }
    this.code = code;
    this.text = flat.toString();
    this.offsets = places.add(span.end()).build().toArray();
  }

  String text() {
    return text;
  }

  int offset(int index) {
    return offsets[index];
  }

  /** Returns the part of the source that a part of the text stands for. */
  Span span(Span indexes) {
    int start = offsets[indexes.start()];
    int end = indexes.length() == 0 ? start : offsets[indexes.end() - 1] + 1;
    return new Span(start, Math.min(end, offsets[text.length()]));
  }

  /** Returns the source of a part of the text on one line, or for null, the empty string. */
  String quote(@Nullable Span indexes) {
    return indexes == null ? "" : code.quote(span(indexes));
  }

  /** Whether an emptied bracket opens at an index. */
  boolean opens(int index) {
    return offsets[index] < offsets[text.length()] && code.closer(offsets[index]) >= 0;
  }

  /** Returns the part of the source inside the bracket that {@link #opens} at an index. */
  Span between(int index) {
    return new Span(offsets[index] + 1, offsets[index + 1]);
  }

  Level inside(int index) {
    return new Level(code, between(index));
  }

  /** Returns the index after the last text before {@code index} that is no white space. */
  int skipSpaceBack(int index) {
    int at = index;
    while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
