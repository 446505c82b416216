package dev.docgen.text;

/** A half-open range of offsets in a Java string. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public boolean intersects(Span other) {
    return start < other.end && other.start < end;
  }

  /** Whether the two intersect or meet. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  /** Returns the least span that holds both. */
  public Span hull(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  public Span shift(int distance) {
    return new Span(start + distance, end + distance);
  }

  /** Returns the part of {@code text} that this span marks. */
  public String in(String text) {
    return text.substring(start, end);
  }
}
