package dev.docgen.text;

import java.util.Arrays;

/** Source text whose lines end in a line feed, with an index of its rows. Rows count from 0. */
public final class Source {
  private final String text;
  private final int[] starts;

  public Source(String text) {
    this.text = text;
    int[] found = new int[text.length() / 16 + 2];
    int count = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (count == found.length) {
        found = Arrays.copyOf(found, count * 2);
      }
      found[count++] = i + 1;
    }
    this.starts = Arrays.copyOf(found, count);
  }

  private Source(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  /** Returns the text with one span replaced. Its rows are not searched for again. */
  public Source replace(Span span, String replacement) {
    int[] added = new Source(replacement).starts;
    int first = row(span.start()) + 1;
    int rest = row(span.end()) + 1;
    int[] next = Arrays.copyOf(starts, first + added.length - 1 + starts.length - rest);
    for (int i = 1; i < added.length; i++) {
      next[first + i - 1] = span.start() + added[i];
    }
    int growth = replacement.length() - span.length();
    for (int i = rest; i < starts.length; i++) {
      next[next.length - starts.length + i] = starts[i] + growth;
    }
    return new Source(
        text.substring(0, span.start()) + replacement + text.substring(span.end()), next);
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return span.in(text);
  }

  public Span span() {
    return new Span(0, text.length());
  }

  /** Returns the number of rows, counting the empty one after a final line feed. */
  public int rows() {
    return starts.length;
  }

  public int row(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index : -index - 2;
  }

  /** Returns a row without its line feed. */
  public Span line(int row) {
    return new Span(starts[row], row + 1 < starts.length ? starts[row + 1] - 1 : text.length());
  }

  public Span lineAt(int offset) {
    return line(row(offset));
  }

  /** Returns the white space that the line of {@code offset} starts with. */
  public String indentAt(int offset) {
    int start = lineAt(offset).start();
    return text.substring(start, skipBlanks(start));
  }

  /** Whether only white space stands before {@code offset} on its line. */
  public boolean startsLine(int offset) {
    return skipBlanks(lineAt(offset).start()) >= offset;
  }

  /** Returns the first offset at or after {@code offset} that is no space or tab. */
  public int skipBlanks(int offset) {
    return Indent.end(text, offset);
  }

  /** Returns the first offset at or after {@code offset} that is no white space of any kind. */
  public int skipSpace(int offset) {
    int at = offset;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the end of the last text before {@code offset} that is no white space. */
  public int skipSpaceBack(int offset) {
    int at = offset;
    while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
