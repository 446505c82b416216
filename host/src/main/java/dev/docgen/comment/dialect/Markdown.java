package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sections under Markdown headings: {@code # Arguments} holds a list of names, {@code # Errors}
 * paragraphs. A heading takes the blank line after it along.
 */
public final class Markdown implements Dialect {
  private static final Pattern TITLE = Pattern.compile(" {0,3}#{1,6}+\\s++(\\S.*)");
  private static final Pattern LINK_DEFINITION = Pattern.compile("\\s*+\\[[^]]++]:\\s.*");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.inside(lines);
    Blocks blocks = new Blocks();
    String role = "";
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      Matcher title = TITLE.matcher(lines.get(i).value());
      if (!samples.get(i) && title.matches()) {
        section(lines.subList(start, i), role, blocks);
        String word = title.group(1).replace(":", "").strip();
        role = vocabulary.role(word);
        start = i + (i + 1 < lines.size() && lines.get(i + 1).isBlank() ? 2 : 1);
        blocks.add(new Block.Heading(role, word, List.copyOf(lines.subList(i, start))));
      }
    }
    section(lines.subList(start, lines.size()), role, blocks);
    return blocks.toList();
  }

  private static void section(List<Line> lines, String role, Blocks blocks) {
    if (role.isEmpty()) {
      lines.forEach(blocks::addText);
    } else if (role.endsWith(Roles.PARAMETERS) || role.equals(Roles.ATTRIBUTES)) {
      list(lines, role, blocks);
    } else {
      paragraph(lines, role, blocks);
    }
  }

  /** The first paragraph stands for the section. What follows may be about anything. */
  private static void paragraph(List<Line> lines, String role, Blocks blocks) {
    int end = 0;
    while (end < lines.size() && isRunningText(lines.get(end))) {
      end++;
    }
    if (end > 0) {
      blocks.add(Bullets.plain(role, lines.subList(0, end)));
    }
    lines.subList(end, lines.size()).forEach(blocks::addText);
  }

  private static boolean isRunningText(Line line) {
    return !line.isBlank()
        && !line.value().stripLeading().startsWith("```")
        && !LINK_DEFINITION.matcher(line.value()).matches();
  }

  /** A section without a list of names, be it prose or a table, cannot be taken apart. */
  private static void list(List<Line> lines, String role, Blocks blocks) {
    BitSet samples = Samples.inside(lines);
    int first = 0;
    while (first < lines.size()
        && (samples.get(first) || Bullets.textStart(lines.get(first)) < 0)) {
      first++;
    }
    if (first == lines.size()) {
      paragraph(lines, Entry.UNREADABLE, blocks);
      return;
    }
    lines.subList(0, first).forEach(blocks::addText);
    int i = first;
    while (i < lines.size() && (lines.get(i).isBlank() || Bullets.textStart(lines.get(i)) >= 0)) {
      if (lines.get(i).isBlank()) {
        blocks.addText(lines.get(i++));
        continue;
      }
      List<Line> item = lines.subList(i, Bullets.end(lines, i));
      Entry entry = Bullets.named(role, item, Bullets.textStart(lines.get(i)));
      blocks.add(entry != null ? entry : Bullets.plain(Entry.UNREADABLE, item));
      i += item.size();
    }
    lines.subList(i, lines.size()).forEach(blocks::addText);
  }

  @Override
  public boolean hangs(Entry entry) {
    return false;
  }
}
