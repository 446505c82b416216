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

  public Span shift(int distance) {
    return new Span(start + distance, end + distance);
  }

  /** Returns the part of {@code text} that this span marks. */
  public String in(String text) {
    return text.substring(start, end);
  }
}
