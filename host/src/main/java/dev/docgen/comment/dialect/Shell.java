package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sections of Google's shell style. Each line below a title such as {@code Arguments:} is an
 * entry, which starts with a position such as {@code $1}, with a global's name, or with neither.
 */
public final class Shell implements Dialect {
  private static final Pattern TITLE = Pattern.compile("\\s*+([A-Za-z][A-Za-z ]{1,24}):(\\s.*)?");
  private static final String SEPARATOR = "[ \\t]*+(?:[-:=]++(?:\\s++|$))?";
  private static final Pattern POSITION =
      Pattern.compile("(?:[-*] )?(\\$(?:\\d++|[@*])|\\d++(?=:| - ))" + SEPARATOR);
  private static final Pattern GLOBAL =
      Pattern.compile("(?:[-*] )?\\$?([A-Za-z_]\\w*+)" + SEPARATOR);

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Matcher title = TITLE.matcher(lines.get(i).value());
      String role = title.matches() ? vocabulary.role(title.group(1)) : "";
      if (role.isEmpty()) {
        blocks.addText(lines.get(i++));
        continue;
      }
      int end = Blocks.endOfDeeper(lines, i + 1, lines.get(i).depth());
      boolean bare = title.group(2) == null || title.group(2).isBlank();
      if (bare && end > i + 1) {
        blocks.add(new Block.Heading(role, title.group(1), List.of(lines.get(i))));
        section(lines.subList(i + 1, end), role, blocks);
      } else {
        // Names on the title's line, or not indented below it, cannot be told from prose.
        blocks.add(Bullets.plain(isNamed(role) ? Entry.UNREADABLE : role, lines.subList(i, end)));
      }
      i = end;
    }
    return blocks.toList();
  }

  private static boolean isNamed(String role) {
    return role.equals(Roles.PARAMETERS) || role.equals(Roles.ATTRIBUTES);
  }

  private static void section(List<Line> lines, String role, Blocks blocks) {
    int i = 0;
    while (i < lines.size()) {
      Line line = lines.get(i);
      if (line.isBlank() || line.value().strip().matches("(?i)none\\.?")) {
        blocks.addText(lines.get(i++));
      } else {
        int end = Blocks.endOfDeeper(lines, i + 1, line.depth());
        blocks.add(entry(List.copyOf(lines.subList(i, end)), role));
        i = end;
      }
    }
  }

  private static Entry entry(List<Line> lines, String role) {
    String text = Blocks.join(lines);
    Matcher name = (role.equals(Roles.PARAMETERS) ? POSITION : GLOBAL).matcher(text);
    if (!isNamed(role) || !name.region(Indent.end(text, 0), text.length()).lookingAt()) {
      return Bullets.plain(role, lines);
    }
    return new Entry(
        role,
        new Span(name.start(1), name.start(1)),
        List.of(new Span(name.start(1), name.end(1))),
        null,
        new Span(name.end(), text.length()),
        lines);
  }
}
