package dev.docgen.text;

/** The one stretch in which two texts differ. It starts at the same offset in both. */
public record Change(int start, int oldEnd, int newEnd) {
  /** Comparing whole strings is much faster than comparing their characters one by one. */
  private static final int BLOCK = 4096;

  public static Change between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head + BLOCK <= shorter
        && before.substring(head, head + BLOCK).equals(after.substring(head, head + BLOCK))) {
      head += BLOCK;
    }
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int oldEnd = before.length();
    int newEnd = after.length();
    while (Math.min(oldEnd, newEnd) - BLOCK >= head
        && before
            .substring(oldEnd - BLOCK, oldEnd)
            .equals(after.substring(newEnd - BLOCK, newEnd))) {
      oldEnd -= BLOCK;
      newEnd -= BLOCK;
    }
    while (Math.min(oldEnd, newEnd) > head
        && before.charAt(oldEnd - 1) == after.charAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Change(head, oldEnd, newEnd);
  }

  public boolean isEmpty() {
    return start == oldEnd && start == newEnd;
  }

  /** Returns where the stretch lies in the new text. */
  public Span span() {
    return new Span(start, newEnd);
  }

  /** Returns where a span of the old text lies in the new one. */
  public Span moved(Span old) {
    int from =
        old.start() >= oldEnd ? old.start() + newEnd - oldEnd : Math.min(old.start(), newEnd);
    int to =
        old.end() <= start
            ? old.end()
            : old.end() >= oldEnd ? old.end() + newEnd - oldEnd : Math.min(old.end(), newEnd);
    return new Span(from, Math.max(from, to));
  }
}
