package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Swift's Markdown, in which list items such as {@code - Returns:} have a meaning. Parameters are
 * items of the form {@code - Parameter name:}, or a list below {@code - Parameters:}.
 */
public final class Callouts implements Dialect {
  /** The word of a callout, and what leads from it to the description or to a name. */
  private static final Pattern WORD = Pattern.compile("([A-Za-z]++)(\\s*+:\\s*+|\\s++|$)");

  /** Some authors write the label before the name, as the signature does. */
  private static final Pattern LABEL = Pattern.compile("\\w++ (?=\\w++:)");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.inside(lines);
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Matcher word = samples.get(i) ? null : word(lines.get(i));
      String role = word == null ? "" : vocabulary.role(word.group(1));
      if (word == null || role.isEmpty()) {
        int end = word == null ? i + 1 : Bullets.end(lines, i);
        lines.subList(i, end).forEach(blocks::addText);
        i = end;
      } else if (role.equals(Roles.PARAMETERS) && word.end() == word.regionEnd()) {
        blocks.add(new Block.Heading(role, word.group(1), List.of(lines.get(i))));
        i = outline(lines, i, vocabulary, blocks);
      } else {
        List<Line> item = List.copyOf(lines.subList(i, Bullets.end(lines, i)));
        callout(item, role, word, blocks);
        i += item.size();
      }
    }
    return blocks.toList();
  }

  private static @Nullable Matcher word(Line line) {
    int start = Bullets.textStart(line);
    Matcher word = WORD.matcher(line.value());
    return start >= 0 && word.region(start, line.value().length()).lookingAt() ? word : null;
  }

  private static void callout(List<Line> item, String role, Matcher word, Blocks blocks) {
    if (role.equals(Roles.PARAMETERS)) {
      blocks.add(parameter(item, word.end()));
    } else if (word.group(2).contains(":")) {
      Span tag = new Span(word.start(1), word.end(1));
      Span description = new Span(word.end(), Blocks.join(item).length());
      blocks.add(new Entry(role, tag, List.of(), null, description, item));
    } else {
      item.forEach(blocks::addText);
    }
  }

  /** Reads the list below {@code - Parameters:}, and returns the index after it. */
  private static int outline(List<Line> lines, int heading, Vocabulary vocabulary, Blocks blocks) {
    int end = heading + 1;
    for (int i = end; i < lines.size(); i = Math.max(i + 1, end)) {
      Line line = lines.get(i);
      if (line.isBlank()) {
        continue;
      }
      if (!isNested(line, lines.get(heading), vocabulary)) {
        break;
      }
      lines.subList(end, i).forEach(blocks::addText);
      end = Bullets.end(lines, i);
      blocks.add(parameter(lines.subList(i, end), Bullets.textStart(line)));
    }
    return end;
  }

  /** Indentation often slips, so the capital of a callout counts for more. */
  private static boolean isNested(Line line, Line heading, Vocabulary vocabulary) {
    Matcher word = word(line);
    boolean deeper = line.depth() > heading.depth();
    if (word == null) {
      return deeper && Bullets.textStart(line) >= 0;
    }
    boolean capital = Character.isUpperCase(word.group(1).charAt(0));
    boolean known = vocabulary.knows(word.group(1));
    return deeper ? !(capital && known) : !capital && !known;
  }

  private static Entry parameter(List<Line> item, int from) {
    String line = item.get(0).value();
    Matcher label = LABEL.matcher(line).region(from, line.length());
    Entry entry = Bullets.named(Roles.PARAMETERS, item, from);
    if (entry == null && label.lookingAt()) {
      Entry labelled = Bullets.named(Roles.PARAMETERS, item, label.end());
      entry = labelled == null ? null : withTagAt(labelled, from);
    }
    return entry != null ? entry : Bullets.plain(Entry.UNREADABLE, item);
  }

  private static Entry withTagAt(Entry entry, int at) {
    return new Entry(
        entry.role(), new Span(at, at), entry.names(), null, entry.description(), entry.lines());
  }
}
