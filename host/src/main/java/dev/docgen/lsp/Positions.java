package dev.docgen.lsp;

import dev.docgen.data.Table;
import dev.docgen.text.Change;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Converts offsets to the protocol's positions. Both count UTF-16 units. */
record Positions(Source source) {
  /** A position past the end of its line, or of the text, means that end. */
  int offset(Table position) {
    int row = position.integer("line", -1);
    int column = position.integer("character", -1);
    if (row < 0 || column < 0) {
      throw new BadMessage(
          BadMessage.INVALID_PARAMETERS, "a position needs a line and a character");
    }
    return row >= source.rows()
        ? source.text().length()
        : source.line(row).start() + Math.min(column, source.line(row).length());
  }

  Span span(Table range) {
    int start = offset(range.table("start"));
    return new Span(start, Math.max(start, offset(range.table("end"))));
  }

  Map<String, Object> range(Span span) {
    return Map.of("start", position(span.start()), "end", position(span.end()));
  }

  private Map<String, Object> position(int offset) {
    int at = Math.min(offset, source.text().length());
    int row = source.row(at);
    return Map.of("line", row, "character", at - source.line(row).start());
  }

  /** Returns edits that leave what they share with the old text alone, and marks there with it. */
  List<Map<String, Object>> edits(List<Edit> edits, String lineEnd) {
    List<Map<String, Object>> sent = new ArrayList<>();
    for (Edit edit : Edit.sorted(edits)) {
      String old = source.text(edit.span());
      String text = edit.text().value();
      Change change = Change.between(old, text);
      int head =
          change.start()
              - (change.start() > 0 && Character.isHighSurrogate(old.charAt(change.start() - 1))
                  ? 1
                  : 0);
      int tail =
          change.oldEnd() < old.length() && Character.isLowSurrogate(old.charAt(change.oldEnd()))
              ? 1
              : 0;
      if (!change.isEmpty()) {
        sent.add(
            Map.of(
                "range",
                range(new Span(head, change.oldEnd() + tail).shift(edit.span().start())),
                "newText",
                text.substring(head, change.newEnd() + tail).replace("\n", lineEnd)));
      }
    }
    return sent;
  }
}
