package dev.docgen.comment;

import java.util.List;

/** A syntax inside doc comments. One instance serves all threads: keep no state. */
public interface Dialect {
  /** Groups {@code lines} into blocks. It keeps every line, in order and unchanged. */
  List<Block> read(List<Line> lines, Vocabulary vocabulary);

  /** Whether an entry's later lines must be, or by custom are, deeper than its first. */
  default boolean hangs(Entry entry) {
    return true;
  }
}
