package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where indentation makes a section, a title inside an entry makes one too. In the other styles it
 * is plain text, so a note goes between them as a directive.
 */
record NestedSections(ConversionSide source, ConversionSide target) {
  private static final Pattern TITLE = Pattern.compile("(\\s++)(\\p{Lu}[A-Za-z ]++):\\s*+");
  private static final Pattern ADMONITION =
      Pattern.compile("attention|caution|danger|error|hint|important|note|tip|warning");

  DocComment asDirectives(DocComment comment) {
    boolean nests = source.keys().section().indent();
    if (nests == target.keys().section().indent() || !source.markup().equals(target.markup())) {
      return comment;
    }
    List<Line> lines = new ArrayList<>();
    for (Block block : comment.blocks()) {
      BitSet samples = Samples.literalBlocks(block.lines());
      for (int i = 0; i < block.lines().size(); i++) {
        boolean inner = block instanceof Entry && i > 0 && !samples.get(i);
        lines.add(inner ? translated(block.lines(), i, nests) : block.lines().get(i));
      }
    }
    return lines.equals(comment.lines()) ? comment : source.style().read(comment.frame(), lines);
  }

  private Line translated(List<Line> lines, int i, boolean nests) {
    Line line = lines.get(i);
    Matcher title = TITLE.matcher(line.value());
    boolean opens =
        lines.stream()
            .skip(i + 1L)
            .filter(next -> !next.isBlank())
            .limit(1)
            .anyMatch(next -> next.depth() > line.depth());
    if (!opens
        || !title.matches()
        || !(nests ? source : target).style().vocabulary().knows(title.group(2))) {
      return line;
    }
    String name = title.group(2).toLowerCase(Locale.ROOT);
    if (!nests || !ADMONITION.matcher(name).matches() || !lines.get(i - 1).isBlank()) {
      throw new Unconvertible(
          "\"%s\" inside an entry is a section in only one of the styles; move it out",
          line.value().strip());
    }
    return line.with(Text.of(title.group(1) + ".. " + name + "::"));
  }
}
