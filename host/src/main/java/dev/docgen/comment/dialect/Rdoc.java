package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * RDoc's headings, each with a list of either kind below it: {@code * +name+ - text}, or the
 * labeled {@code [name] text} and {@code name:: text}. RDoc itself gives no heading a meaning.
 */
public final class Rdoc implements Dialect {
  private static final Pattern HEADING = Pattern.compile("\\s*={1,6}\\s*([^\\s=].*)");
  private static final String TERM =
      "(?:\\+|<tt>|<code>|_)?[*&:]{0,2}([\\w:]*\\w)[:?]??(?:\\+|</tt>|</code>|_)?";
  private static final Pattern ITEM =
      Pattern.compile(
          String.format(
              "\\s*+(?:[*-] +%1$s(?: +--?|:|(?<=[+>])|$)|\\[%1$s](?<!\\[description])|%1$s *::)(?:\\s+|$)",
              TERM));

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    Blocks blocks = new Blocks();
    String role = "";
    int i = 0;
    while (i < lines.size()) {
      Line line = lines.get(i);
      Matcher heading = HEADING.matcher(line.value());
      Matcher item = ITEM.matcher(line.value());
      int end = i + 1;
      if (heading.matches()) {
        String title = heading.group(1).strip().replaceFirst(":$", "");
        role = vocabulary.role(title);
        // The blank line goes and comes with its heading.
        end += end < lines.size() && lines.get(end).isBlank() ? 1 : 0;
        blocks.add(new Block.Heading(role, title, List.copyOf(lines.subList(i, end))));
      } else if (role.isEmpty() || line.isBlank()) {
        blocks.addText(line);
      } else if (role.equals("returns") || role.equals("yields")) {
        while (end < lines.size()
            && !lines.get(end).isBlank()
            && !HEADING.matcher(lines.get(end).value()).matches()) {
          end++;
        }
        blocks.add(entry(role, null, 0, lines.subList(i, end)));
        role = "";
      } else if (item.lookingAt()) {
        end = Blocks.endOfDeeper(lines, end, line.depth());
        int group = item.group(1) != null ? 1 : item.group(2) != null ? 2 : 3;
        // A symbol is a key of an options hash, and no parameter.
        boolean key = item.start(group) > 0 && line.value().charAt(item.start(group) - 1) == ':';
        Span term = new Span(item.start(group), item.end(group));
        blocks.add(entry(key ? "" : role, term, item.end(), lines.subList(i, end)));
      } else if (lines.get(i - 1).isBlank() && role.equals("parameters") && isFirst(lines, i)) {
        blocks.add(entry(Entry.UNREADABLE, null, 0, lines.subList(i, end)));
      } else {
        blocks.addText(line);
      }
      i = end;
    }
    return blocks.toList();
  }

  /** Whether a line that follows a blank one opens its section. */
  private static boolean isFirst(List<Line> lines, int index) {
    return HEADING.matcher(lines.get(index - 2).value()).matches();
  }

  private static Entry entry(String role, @Nullable Span term, int description, List<Line> lines) {
    boolean typed = role.equals("raises");
    int start = Indent.end(lines.get(0).value(), 0);
    return new Entry(
        role,
        new Span(start, start),
        term == null || typed ? List.of() : List.of(term),
        typed ? term : null,
        new Span(description, Blocks.join(lines).length()),
        List.copyOf(lines));
  }

  @Override
  public boolean hangs(Entry entry) {
    return false;
  }
}
