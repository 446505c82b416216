package dev.docgen.cli;

import dev.docgen.document.Limits;
import dev.docgen.text.Edit;
import dev.docgen.text.Encoding;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A file's bytes, and the text with plain line feeds that actions work on. Edits of the text map
 * back to edits of the bytes, so a line that does not change is never encoded again.
 */
final class SourceFile {
  /** As far as git looks for the NUL that marks a binary file. */
  private static final int SNIFFED = 8000;

  private final byte[] bytes;
  private final Encoding encoding;
  private final String stored;
  private final boolean hasLineFeed;
  private final Source source;

  SourceFile(byte[] bytes) {
    if (bytes.length > Limits.SIZE) {
      throw new Refusal(
          "larger than " + (Limits.SIZE >> 20) + " MB; split it, or leave it out with --exclude");
    }
    this.bytes = bytes;
    this.encoding = Encoding.of(bytes);
    this.stored = encoding.decode(bytes);
    if (stored.lastIndexOf('\0', SNIFFED) >= 0) {
      throw new Refusal(
          "binary, or UTF-16 without a byte-order mark; save it as UTF-8, or leave it out with --exclude");
    }
    this.hasLineFeed = stored.indexOf('\n') >= 0;
    this.source = new Source(stored.replace("\r\n", "\n").replace('\r', '\n'));
  }

  static SourceFile read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  static SourceFile read(InputStream in) throws IOException {
    return new SourceFile(in.readNBytes(Limits.SIZE + 1));
  }

  Source source() {
    return source;
  }

  /** Returns the text with its own line ends. */
  String stored() {
    return stored;
  }

  byte[] bytes() {
    return bytes;
  }

  /** Returns what edits of {@link #source} do to the bytes. */
  Revision revise(List<Edit> edits) {
    if (!Arrays.equals(
        encoding.encode(stored), Arrays.copyOfRange(bytes, encoding.mark(), bytes.length))) {
      throw new Refusal(
          "not valid " + encoding.charset() + ", though its mark says so; save it again");
    }
    int[] starts = lineStarts();
    List<Edit> onBytes = new ArrayList<>();
    int done = 0;
    int offset = encoding.mark();
    for (LineChange change : LineChange.of(source, edits)) {
      int start = starts[change.row()];
      int end = starts[change.endRow()];
      int from = offset + encoding.encode(stored.substring(done, start)).length;
      offset = from + encoding.encode(stored.substring(start, end)).length;
      done = end;
      String added = String.join("", change.added()).replace("\n", lineEnd(starts, change.row()));
      onBytes.add(
          new Edit(new Span(from, offset), Text.of(Revision.characters(encoding.encode(added)))));
    }
    return new Revision(new Source(Revision.characters(bytes)), onBytes);
  }

  /** Returns where each row starts in the stored text, and then where that text ends. */
  private int[] lineStarts() {
    int[] starts = new int[source.rows() + 1];
    for (int row = 1; row < source.rows(); row++) {
      int end = starts[row - 1] + source.line(row - 1).length();
      starts[row] = end + (stored.startsWith("\r\n", end) ? 2 : 1);
    }
    starts[source.rows()] = stored.length();
    return starts;
  }

  /** New lines end as their neighbour does, unless that has a stray CR in a file of line feeds. */
  private String lineEnd(int[] starts, int row) {
    int near = Math.min(row, source.rows() - 2);
    String end =
        near < 0
            ? "\n"
            : stored.substring(starts[near] + source.line(near).length(), starts[near + 1]);
    return end.equals("\r") && hasLineFeed ? "\n" : end;
  }
}
