package dev.docgen.languages.python;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Turns statements that say nothing of a contract into names. A run of them shares one name, and so
 * does an {@code if}, a {@code for} or a {@code with} that holds nothing else.
 */
final class IdleStatements {
  /**
   * A block whose end has not come. {@code joins} is the end of a name before it to share, or -1.
   */
  private record Block(int start, int indent, int joins, boolean lends) {}

  private final MarkedText marked;
  private final Deque<Block> blocks = new ArrayDeque<>();

  /** Where the last text that matters starts. */
  private int kept = -1;

  /** The indentation and the end of the last statement, if the next may share its name. */
  private int sharedIndent = -1;

  private int sharedEnd;

  IdleStatements(MarkedText marked) {
    this.marked = marked;
  }

  /** Takes note of a statement or a comment that must stay. */
  void keep(int start) {
    kept = start;
    sharedIndent = -1;
  }

  /** Blanks a statement. With {@code lends}, the next may share its name. */
  void add(int start, int end, int indent, boolean lends) {
    blank(new Block(start, indent, joins(indent), lends), end);
  }

  /** Takes note of a block's header. */
  void open(int start, int indent, boolean lends) {
    blocks.push(new Block(start, indent, joins(indent), lends));
    sharedIndent = -1;
  }

  /** Ends the blocks that a line leaves. A {@code branch} goes on with the one at its own depth. */
  void close(int indent, boolean branch, int lastEnd) {
    while (!blocks.isEmpty() && blocks.element().indent >= indent + (branch ? 1 : 0)) {
      Block block = blocks.pop();
      if (kept < block.start) {
        blank(block, lastEnd);
      }
    }
  }

  /**
   * Takes note of an {@code elif} or an {@code else}, which may be that of a statement that stays.
   */
  void branch(int start, int indent) {
    if (blocks.isEmpty() || blocks.element().indent != indent) {
      kept = start;
    }
    sharedIndent = -1;
  }

  private int joins(int indent) {
    return sharedIndent == indent ? sharedEnd : -1;
  }

  private void blank(Block place, int end) {
    if (place.joins >= 0) {
      marked.lengthen(place.joins, end);
    } else {
      marked.blank(place.start, end);
    }
    sharedIndent = place.lends ? place.indent : -1;
    sharedEnd = end;
  }
}
