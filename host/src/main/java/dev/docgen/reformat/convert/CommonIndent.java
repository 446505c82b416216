package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Line;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What all lines of a string are indented by. The doc tool takes it off, so new lines need it too.
 *
 * @param from the index of the first line that is not on the opener's
 */
record CommonIndent(String indent, int from) {
  static CommonIndent of(ConversionSide side, DocComment comment) {
    int from = comment.frame().inline() ? 1 : 0;
    List<String> below =
        comment.lines().stream()
            .skip(from)
            .filter(line -> !line.isBlank())
            .map(Line::value)
            .toList();
    String least =
        below.stream().map(Indent::of).min(Comparator.comparingInt(String::length)).orElse("");
    // Below a title or an entry on the opener's line, the indentation is that of its text.
    boolean common =
        side.markup().terms()
            && !below.isEmpty()
            && (from == 0 || comment.blocks().get(0) instanceof Block.Prose)
            && below.stream().allMatch(line -> line.startsWith(least));
    return new CommonIndent(common ? least : "", from);
  }

  DocComment removedFrom(DocComment comment, Style style) {
    if (indent.isEmpty()) {
      return comment;
    }
    List<Line> lines = new ArrayList<>(comment.lines());
    lines.subList(from, lines.size()).replaceAll(this::dedented);
    return style.read(comment.frame(), lines);
  }

  private Line dedented(Line line) {
    return line.isBlank() ? line : line.with(Text.of(line.value().substring(indent.length())));
  }

  List<String> addedTo(List<String> lines) {
    if (indent.isEmpty()) {
      return lines;
    }
    List<String> result = new ArrayList<>(lines.subList(0, from));
    result.addAll(IndentedText.indent(lines.subList(from, lines.size()), indent));
    return result;
  }
}
