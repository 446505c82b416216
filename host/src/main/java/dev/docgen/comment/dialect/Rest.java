package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * reStructuredText fields such as {@code :param name: text}. A field whose shape starts with {@code
 * =}, as {@code :type name:}, gives a type, and is one entry with the field right beside it.
 */
public final class Rest implements Dialect {
  private static final Pattern FIELD =
      Pattern.compile(
          "\\s*+:([A-Za-z]++)(?:\\s++([^:]*+(?::[\\w:]{1,30}`[^`]*+`[^:]*+){0,4}))?:(?![\\w.+-]*+:?+`)");

  private final Pattern start;

  public Rest() {
    this(FIELD);
  }

  /** Reads fields that {@code start} finds: its groups are the field's name and its argument. */
  Rest(Pattern start) {
    this.start = start;
  }

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.inside(lines);
    samples.or(Samples.literalBlocks(lines));
    samples.or(nested(lines));
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Entry entry = samples.get(i) ? null : field(lines, i, vocabulary);
      if (entry == null) {
        blocks.addText(lines.get(i++));
        continue;
      }
      Entry next = field(lines, i + entry.lines().size(), vocabulary);
      if (next != null
          && givesType(entry, vocabulary) != givesType(next, vocabulary)
          && next.role().equals(entry.role())
          && next.nameTexts().equals(entry.nameTexts())) {
        entry = joined(entry, next, givesType(next, vocabulary));
      }
      blocks.add(entry);
      i += entry.lines().size();
    }
    return blocks.toList();
  }

  private static boolean givesType(Entry entry, Vocabulary vocabulary) {
    return vocabulary.shape(entry.tagText()).startsWith("=");
  }

  /** Returns the lines inside list items and directives, whose fields are none of the comment's. */
  private static BitSet nested(List<Line> lines) {
    BitSet inside = new BitSet();
    for (int i = 1; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line.value().stripLeading().startsWith(".. ") || Bullets.textStart(line) >= 0) {
        int end = Blocks.endOfDeeper(lines, i + 1, line.depth());
        inside.set(i + 1, end);
        i = end - 1;
      }
    }
    return inside;
  }

  private static Entry joined(Entry first, Entry second, boolean typeIsSecond) {
    int shift = first.text().length() + 1;
    List<Line> lines = new ArrayList<>(first.lines());
    lines.addAll(second.lines());
    List<Span> names = new ArrayList<>(first.names());
    second.names().forEach(name -> names.add(name.shift(shift)));
    Span type = second.type();
    return new Entry(
        first.role(),
        typeIsSecond ? first.tag() : second.tag().shift(shift),
        names,
        type != null && typeIsSecond ? type.shift(shift) : first.type(),
        typeIsSecond ? first.description() : second.description().shift(shift),
        lines);
  }

  private @Nullable Entry field(List<Line> all, int first, Vocabulary vocabulary) {
    if (first >= all.size()) {
      return null;
    }
    Matcher field = start.matcher(all.get(first).value());
    if (!field.lookingAt()) {
      return null;
    }
    if (!vocabulary.knows(field.group(1))
        && !all.get(first).value().substring(field.end()).matches("(\\s.*)?")) {
      return null;
    }
    List<Line> lines = List.copyOf(all.subList(first, end(all, first)));
    String text = Blocks.join(lines);
    String role = vocabulary.role(field.group(1));
    Span tag = new Span(field.start(1), field.end(1));
    Scanner rest = new Scanner(text, field.end());
    rest.peek();
    Span body = new Span(rest.at(), text.length());
    String argument = field.group(2) == null ? "" : field.group(2).stripTrailing();
    List<Span> names = List.of();
    Span type =
        argument.isEmpty() ? null : new Span(field.start(2), field.start(2) + argument.length());
    if (type != null && vocabulary.shape(field.group(1)).contains("name")) {
      // The names are the last word, or the last few with commas; any before them are the type.
      int space = argument.lastIndexOf(' ');
      while (space > 0 && argument.charAt(space - 1) == ',') {
        space = argument.lastIndexOf(' ', space - 1);
      }
      names = new Scanner(text.substring(0, type.end()), type.start() + space + 1).names(true);
      type = space < 0 ? null : new Span(type.start(), type.start() + space);
    }
    if (vocabulary.shape(field.group(1)).startsWith("=")) {
      return new Entry(
          role,
          tag,
          names,
          Google.withoutOptional(body, text),
          new Span(text.length(), text.length()),
          lines);
    }
    return new Entry(role, tag, names, type, body, lines);
  }

  private int end(List<Line> lines, int first) {
    int end = Blocks.endOfDeeper(lines, first + 1, lines.get(first).depth());
    for (int i = first + 1; first == 0 && i < end; i++) {
      // On the opener's line, a field's own depth is unknown.
      end = start.matcher(lines.get(i).value()).lookingAt() ? i : end;
    }
    while (end < lines.size()
        && !lines.get(end).isBlank()
        && !start.matcher(lines.get(end).value()).lookingAt()) {
      end++;
    }
    return end;
  }
}
