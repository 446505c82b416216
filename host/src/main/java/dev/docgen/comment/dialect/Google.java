package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sections with a title such as {@code Args:} and indented entries: {@code name (type): text}. */
public final class Google implements Dialect {
  private static final Pattern ASIDE =
      Pattern.compile("e\\.g\\.|i\\.e\\.|see |such as |for example");
  private static final Pattern TITLE = Pattern.compile("\\s*([A-Za-z][A-Za-z ]{1,24}):(\\s.*)?");
  private static final Pattern TYPE = Pattern.compile("[^\\s:]+(\\s*(\\||,|or|of)\\s+[^\\s:]+)*");

  private static final Pattern REMARK =
      Pattern.compile("(?:, ?| \\()(?:optional|default|required)");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.inside(lines);
    samples.or(Samples.literalBlocks(lines));
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Matcher title = TITLE.matcher(lines.get(i).value());
      if (samples.get(i) || !title.matches() || !vocabulary.knows(title.group(1))) {
        blocks.addText(lines.get(i++));
        continue;
      }
      String role = vocabulary.role(title.group(1));
      int end = sectionEnd(lines, i, vocabulary);
      if (title.group(2) == null || title.group(2).isBlank()) {
        blocks.add(new Block.Heading(role, title.group(1), List.of(lines.get(i))));
        section(lines.subList(i + 1, end), role, blocks);
      } else {
        // `Returns: the sum` needs no more structure, but a list of names on one line would.
        List<Line> own = List.copyOf(lines.subList(i, end));
        String kind = role.endsWith("parameters") ? Entry.UNREADABLE : role;
        blocks.add(
            new Entry(
                kind,
                new Span(title.start(1), title.end(1)),
                List.of(),
                null,
                new Span(title.start(2) + 1, Blocks.join(own).length()),
                own));
      }
      i = end;
    }
    return blocks.toList();
  }

  /** Some authors do not indent a section: it then runs to a blank line or the next title. */
  private static int sectionEnd(List<Line> lines, int title, Vocabulary vocabulary) {
    int end = Blocks.endOfDeeper(lines, title + 1, lines.get(title).depth());
    boolean flat = end == title + 1;
    while (flat
        && end < lines.size()
        && !lines.get(end).isBlank()
        && !isTitle(lines.get(end), vocabulary)) {
      end++;
    }
    int shallowest = Integer.MAX_VALUE;
    for (int i = title + 1; title == 0 && i < end; i++) {
      // On the opener's line, a title's own depth is unknown. A line below an entry is its text.
      Line line = lines.get(i);
      shallowest = line.isBlank() ? shallowest : Math.min(shallowest, line.depth());
      end = line.depth() == shallowest && isTitle(line, vocabulary) ? i : end;
    }
    return end;
  }

  private static boolean isTitle(Line line, Vocabulary vocabulary) {
    Matcher title = TITLE.matcher(line.value());
    return title.matches()
        && Character.isUpperCase(title.group(1).charAt(0))
        && vocabulary.knows(title.group(1));
  }

  private static void section(List<Line> lines, String role, Blocks blocks) {
    int i = 0;
    while (i < lines.size()) {
      if (role.isEmpty() || lines.get(i).isBlank()) {
        blocks.addText(lines.get(i++));
        continue;
      }
      int end = entryEnd(lines, i, role);
      List<Line> own = List.copyOf(lines.subList(i, end));
      Entry entry = isNamed(role) ? named(own, role) : typed(own, role);
      if (isNamed(role) && own.stream().anyMatch(line -> Samples.isSubstitution(line.value()))) {
        entry = Entry.unreadable(own);
      }
      if (entry != null) {
        blocks.add(entry);
      } else {
        own.forEach(blocks::addText);
      }
      i = end;
    }
  }

  private static boolean isNamed(String role) {
    return role.endsWith("parameters") || role.equals("attributes");
  }

  private static int entryEnd(List<Line> lines, int first, String role) {
    int end = first + 1;
    for (int i = end; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line.isBlank()) {
        continue;
      }
      boolean level =
          line.depth() <= lines.get(first).depth() && !lines.get(i - 1).value().endsWith(" \\");
      if (level
          && (role.equals("raises")
              || (isNamed(role)
                  && named(lines.subList(i, Blocks.endOfDeeper(lines, i + 1, line.depth())), role)
                      != null))) {
        break;
      }
      end = i + 1;
    }
    return end;
  }

  private static @Nullable Entry named(List<Line> lines, String role) {
    String text = Blocks.join(lines);
    Scanner scanner = new Scanner(text, 0);
    scanner.peek();
    if (scanner.sees("- ") || scanner.sees("* ")) {
      scanner.moveTo(scanner.at() + 2);
    }
    Span tag = new Span(scanner.at(), scanner.at());
    List<Span> names = scanner.names(true);
    Span type = scanner.peek() == '(' ? scanner.bracketed() : null;
    char next = scanner.peek();
    if (names.isEmpty()
        || (next != ':' && !scanner.sees("- ") && !scanner.sees("-- ") && type == null)
        || next == '.'
        || (next != ':' && type != null && ASIDE.matcher(type.in(text)).lookingAt())
        || (type == null && scanner.seesRole())
        || scanner.sees("://")) {
      return null;
    }
    scanner.moveTo(scanner.at() + (next == ':' ? 1 : 0));
    return new Entry(
        role,
        tag,
        names,
        type == null ? null : withoutOptional(type, text),
        scanner.description(),
        lines);
  }

  /** Cuts off what follows a type: {@code int, optional} and {@code int (default: 3)}. */
  static Span withoutOptional(Span type, String text) {
    Matcher remark = REMARK.matcher(text).region(type.start(), type.end());
    return remark.find() ? new Span(type.start(), remark.start()) : type;
  }

  private static Entry typed(List<Line> lines, String role) {
    String text = Blocks.join(lines);
    int start = Indent.end(text, 0);
    int firstEnd = lines.get(0).value().length();
    Scanner scanner = new Scanner(text, start);
    StringBuilder outline = new StringBuilder();
    while (scanner.at() < firstEnd
        && !scanner.sees(": ")
        && !(scanner.sees(":") && scanner.at() + 1 == firstEnd)) {
      char c = text.charAt(scanner.at());
      outline.append(c == ':' ? '_' : c);
      if ("([{".indexOf(c) < 0 || scanner.bracketed() == null) {
        scanner.moveTo(scanner.at() + 1);
      }
    }
    boolean colon = scanner.at() < firstEnd;
    boolean typed =
        outline.length() < 200
            && TYPE.matcher(outline).matches()
            && (colon || role.equals("raises"));
    Span type = typed ? new Span(start, scanner.at()) : null;
    scanner.moveTo(typed ? scanner.at() + (colon ? 1 : 0) : start);
    scanner.peek();
    return new Entry(
        role,
        new Span(start, start),
        List.of(),
        type,
        new Span(scanner.at(), text.length()),
        lines);
  }

  /** A result is all that its section holds, and a deeper line would start a definition list. */
  @Override
  public boolean hangs(Entry entry) {
    return entry.tag().length() > 0 || isNamed(entry.role()) || entry.role().equals(Roles.RAISES);
  }
}
