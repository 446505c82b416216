package dev.docgen.reformat;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Moves indentation out of the margins, where a comment without leaders and a tab after a leader
 * put it, so that a line's depth tells a code sample from prose. The bytes stay the same.
 */
public final class MarginLeveller {
  private MarginLeveller() {}

  public static DocComment level(Style style, DocComment comment) {
    Frame frame = comment.frame();
    if (frame.form().leader().isEmpty()) {
      return comment;
    }
    List<String> margins =
        comment.lines().stream()
            .filter(line -> !line.isBlank())
            .map(Line::margin)
            .filter(Objects::nonNull)
            .toList();
    // Where the first line or most lines have no leader, a star on another marks a list item.
    boolean bare =
        (!frame.inline() && !margins.isEmpty() && margins.get(0).isBlank())
            || 2 * margins.stream().filter(String::isBlank).count() > margins.size();
    // But a star before a tag is a leader, and then so are the others.
    boolean mixed =
        comment.lines().stream()
            .anyMatch(
                line ->
                    line.value().startsWith("@")
                        && line.margin() != null
                        && !line.margin().isBlank());
    boolean tabbed = margins.stream().allMatch(margin -> margin.endsWith("\t"));
    String least =
        margins.stream()
            .filter(String::isBlank)
            .min(Comparator.comparingInt(String::length))
            .orElse("");
    List<Line> lines = new ArrayList<>();
    for (Line line : comment.lines()) {
      String margin = line.margin();
      if (margin == null || line.isBlank()) {
        lines.add(line);
      } else if (bare && (!mixed || margin.isBlank())) {
        lines.add(cut(line, margin, Math.min(least.length(), Indent.end(margin, 0))));
      } else if (margin.isBlank()) {
        lines.add(cut(line, margin, frame.leader().length() + 1));
      } else {
        lines.add(cut(line, margin, margin.length() - (!tabbed && margin.endsWith("\t") ? 1 : 0)));
      }
    }
    return style.read(bare ? withLeader(frame, least) : frame, lines);
  }

  private static Line cut(Line line, String margin, int length) {
    int at = Math.min(length, margin.length());
    return new Line(
        line.text().prefixed(margin.substring(at)), margin.substring(0, at), line.origin());
  }

  private static Frame withLeader(Frame frame, String leader) {
    return new Frame(
        frame.form(),
        frame.indent(),
        frame.spaces(),
        leader,
        frame.head(),
        frame.inline(),
        frame.tail());
  }
}
