package dev.docgen.language.headers;

import dev.docgen.text.OneLine;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A source with its comments blanked, its strings turned into quotes, and its brackets paired. */
final class Code {
  static final String OPENERS = "([{";
  static final String CLOSERS = ")]}";

  private final Source source;
  private final char[] masked;
  private final TreeMap<Integer, Span> comments = new TreeMap<>();
  private final Map<Integer, Integer> closers = new HashMap<>();

  Code(Source source, List<Literal> forms) {
    this.source = source;
    this.masked = source.text().toCharArray();
    mask(forms);
    pair();
  }

  private void mask(List<Literal> forms) {
    String text = source.text();
    BitSet starts = new BitSet();
    forms.forEach(form -> starts.set(form.open().charAt(0)));
    int at = 0;
    while (at < masked.length) {
      Literal form = starts.get(masked[at]) ? Literal.at(text, at, forms) : null;
      int end = form == null ? at + 1 : form.end(text, at, forms);
      if (form != null && form.comment()) {
        comments.put(at, new Span(at, source.skipSpaceBack(end)));
        for (int i = at; i < end; i++) {
          masked[i] = masked[i] == '\n' ? '\n' : ' ';
        }
      } else if (form != null) {
        Arrays.fill(masked, at, end, '"');
      }
      at = end;
    }
  }

  /** A brace also ends what is open within it. A brace that is never closed runs to the end. */
  private void pair() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < masked.length; at++) {
      char c = masked[at];
      if (c == '(' || c == '[' || c == '{') {
        open.push(at);
      } else if (c == ')' || c == ']' || c == '}') {
        while (c == '}' && !open.isEmpty() && masked[open.peek()] != '{') {
          open.pop();
        }
        if (!open.isEmpty() && OPENERS.indexOf(masked[open.peek()]) == CLOSERS.indexOf(c)) {
          closers.put(open.pop(), at);
        }
      }
    }
    for (int start : open) {
      if (masked[start] == '{') {
        closers.put(start, masked.length);
      }
    }
  }

  Source source() {
    return source;
  }

  char charAt(int offset) {
    return masked[offset];
  }

  /** Returns the closer of the bracket that opens at an offset, or -1. */
  int closer(int offset) {
    return OPENERS.indexOf(masked[offset]) < 0 ? -1 : closers.getOrDefault(offset, -1);
  }

  @Nullable Span commentAt(int offset) {
    Map.Entry<Integer, Span> before = comments.floorEntry(offset);
    return before != null && before.getValue().contains(offset) ? before.getValue() : null;
  }

  /** Returns a part of the source on one line and without comments. */
  String quote(Span span) {
    char[] chars = source.text(span).toCharArray();
    for (Span comment : comments.subMap(span.start(), span.end()).values()) {
      Arrays.fill(
          chars,
          comment.start() - span.start(),
          Math.min(comment.end(), span.end()) - span.start(),
          '\n');
    }
    return OneLine.of(new String(chars));
  }
}
