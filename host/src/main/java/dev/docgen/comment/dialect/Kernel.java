package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Linux kernel's kernel-doc: {@code @name: text} describes a parameter or a member, and {@code
 * Return:} starts a section. An entry ends at a blank line that no indented text follows.
 */
public final class Kernel implements Dialect {
  private static final Pattern MEMBER =
      Pattern.compile("\\s*@(\\.\\.\\.|\\w++(?:\\.\\w++){0,9}+)(?:\\.\\.\\.)?\\s*:(?!:)\\s*");
  private static final Pattern SECTION = Pattern.compile("\\s*@?([A-Za-z]++)\\s*:(?!:)\\s*");

  /** The first line of a type's comment, whose entries are members. */
  private static final Pattern RECORD = Pattern.compile("\\s*(struct|union|enum|class)\\s");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    boolean record = !lines.isEmpty() && RECORD.matcher(lines.get(0).value()).lookingAt();
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      int end = i + 1;
      if (startsEntry(lines.get(i), vocabulary)) {
        end = end(lines, i, vocabulary);
        blocks.add(entry(List.copyOf(lines.subList(i, end)), record, vocabulary));
      } else {
        blocks.addText(lines.get(i));
      }
      i = end;
    }
    return blocks.toList();
  }

  private static boolean startsEntry(Line line, Vocabulary vocabulary) {
    Matcher section = SECTION.matcher(line.value());
    return MEMBER.matcher(line.value()).lookingAt()
        || (section.lookingAt() && vocabulary.knows(section.group(1)));
  }

  private static int end(List<Line> lines, int first, Vocabulary vocabulary) {
    int end = first + 1;
    for (int i = end; i < lines.size() && !startsEntry(lines.get(i), vocabulary); i++) {
      Line line = lines.get(i);
      if (!line.isBlank() && i > end && line.depth() <= lines.get(first).depth()) {
        break;
      }
      end = line.isBlank() ? end : i + 1;
    }
    return end;
  }

  private static Entry entry(List<Line> lines, boolean record, Vocabulary vocabulary) {
    String text = Blocks.join(lines);
    Matcher section = SECTION.matcher(text);
    Matcher member = MEMBER.matcher(text);
    boolean titled = section.lookingAt();
    String role = titled ? vocabulary.role(section.group(1)) : "";
    // `@return:` is a section, but `@context:` is a parameter.
    if (member.lookingAt() && role.isEmpty()) {
      return new Entry(
          record ? "attributes" : "parameters",
          new Span(member.start(1), member.start(1)),
          List.of(new Span(member.start(1), member.end(1))),
          null,
          new Span(member.end(), text.length()),
          lines);
    }
    return new Entry(
        role,
        new Span(section.start(1), section.end(1)),
        List.of(),
        null,
        new Span(section.end(), text.length()),
        lines);
  }
}
