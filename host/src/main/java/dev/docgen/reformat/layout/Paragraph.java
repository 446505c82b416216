package dev.docgen.reformat.layout;

import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;

/**
 * Lines of a comment that have been shown to be one run of prose.
 *
 * @param to the index after the last line
 * @param head the length of what starts the first line and is no prose: a marker, or an entry's
 *     head
 * @param textMayDrop whether the text may start on the line below the head
 */
record Paragraph(int from, int to, int head, Hang hang, boolean textMayDrop) {
  /** What the later lines of a paragraph start with. */
  record Hang(String margin, String indent) {
    int depth() {
      return Indent.width(indent);
    }

    Line line(String text, int origin) {
      return new Line(Text.of(indent + text), margin, origin);
    }
  }
}
