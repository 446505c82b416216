package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sections with an underlined title, and entries of {@code name : type} above indented text. */
public final class Numpy implements Dialect {
  private static final Pattern UNDERLINE = Pattern.compile("\\s*(-{3,}|={3,})\\s*");

  private static final Pattern TEX_COMMAND = Pattern.compile("\\s*+\\\\++[a-z]");
  private static final Pattern LAST_WORD = Pattern.compile("\\s*+[`*]*+\\w++[`*]*+\\.");
  private static final Pattern ANY_UNDERLINE = Pattern.compile("\\s*+[-=_~^*+#]{2,}+\\s*+");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.literalBlocks(lines);
    BitSet doctests = Samples.doctests(lines);
    Blocks blocks = new Blocks();
    String role = "";
    int i = 0;
    while (i < lines.size()) {
      Line line = lines.get(i);
      int end = i + 1;
      if (!samples.get(i)
          && isTitle(lines, i, vocabulary)
          && (!doctests.get(i) || endsDoctest(lines, i, vocabulary))) {
        String title = line.value().strip();
        role =
            vocabulary.role(title.endsWith(":") ? title.substring(0, title.length() - 1) : title);
        end = i + 2;
        blocks.add(new Block.Heading(role, title, List.copyOf(lines.subList(i, end))));
      } else if (role.isEmpty() || line.isBlank()) {
        blocks.addText(line);
      } else {
        // A backslash continues the type, at any depth.
        while (end < lines.size()
            && lines.get(end - 1).value().endsWith("\\")
            && !lines.get(end).isBlank()) {
          end++;
        }
        end = Blocks.endOfDeeper(lines, end, line.depth());
        // A title may be indented by mistake, while its underline is not.
        if (end - 1 > i
            && isTitle(lines, end - 1, vocabulary)
            && vocabulary.knows(lines.get(end - 1).value().strip())) {
          end = Blocks.endOfDeeper(lines.subList(0, end - 1), i + 1, line.depth());
        }
        List<Line> own = List.copyOf(lines.subList(i, end));
        Entry entry = entry(own, role);
        if (entry != null) {
          blocks.add(entry);
        } else {
          own.forEach(blocks::addText);
        }
      }
      i = end;
    }
    return blocks.toList();
  }

  private static boolean isTitle(List<Line> lines, int i, Vocabulary vocabulary) {
    return i + 1 < lines.size()
        && !lines.get(i).isBlank()
        && Character.isLetter(lines.get(i).value().strip().charAt(0))
        && (UNDERLINE.matcher(lines.get(i + 1).value()).matches()
            || (ANY_UNDERLINE.matcher(lines.get(i + 1).value()).matches()
                && vocabulary.knows(lines.get(i).value().strip())));
  }

  private static @Nullable Entry entry(List<Line> lines, String role) {
    String text = Blocks.join(lines);
    String first = lines.get(0).value().stripTrailing();
    int start = Indent.end(first, 0);
    Span tag = new Span(start, start);
    Scanner rest = new Scanner(text, first.length());
    rest.peek();
    Span description = new Span(rest.at(), text.length());
    if (first.startsWith("..", start) && !first.startsWith("...", start)) {
      // A directive such as `.. note::` is no entry.
      return null;
    }
    if (TEX_COMMAND.matcher(first).lookingAt()
        || (lines.size() == 1
            && role.endsWith("parameters")
            && LAST_WORD.matcher(first).matches())) {
      return null;
    }
    if (role.endsWith("parameters") && Samples.isSubstitution(first)) {

      return Entry.unreadable(lines);
    }
    Scanner scanner = new Scanner(first, start);
    List<Span> names = scanner.names(true);
    char next = scanner.peek();
    Span type = next == ':' ? new Span(Indent.end(first, scanner.at() + 1), first.length()) : null;
    if (role.endsWith("parameters") || role.equals("attributes")) {
      return names.isEmpty() || (next != ':' && next != 0) || scanner.seesRole()
          ? null
          : new Entry(
              role,
              tag,
              names,
              type == null ? null : Google.withoutOptional(type, text),
              description,
              lines);
    }
    boolean named = type != null && !names.isEmpty() && !role.equals("raises");
    return new Entry(
        role,
        tag,
        named ? names : List.of(),
        named ? type : new Span(start, first.length()),
        description,
        lines);
  }

  /** Authors forget the blank line after a doctest, but one may also print a docstring. */
  private static boolean endsDoctest(List<Line> lines, int title, Vocabulary vocabulary) {
    return vocabulary.knows(lines.get(title).value().strip())
        && !lines.get(title - 1).value().contains("<BLANKLINE>");
  }
}
