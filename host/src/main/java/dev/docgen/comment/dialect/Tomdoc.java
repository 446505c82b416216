package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * TomDoc, whose parts are paragraphs: a list of {@code name - text}, sentences that start with
 * {@code Yields}, {@code Returns} or {@code Raises}, and the titles {@code Examples} and {@code
 * Signature}. The first paragraph is always the description.
 */
public final class Tomdoc implements Dialect {
  private static final Pattern ARGUMENT = Pattern.compile("[*&]{0,2}+(\\w++)[:?]?+ ++-(?: ++|$)");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(Returns|Yields)\\b *+|(Raises)\\b *+(?:((?:[A-Z]\\w*+(?:::)?)++)(?: ++|(?=\\.?$)))?");
  private static final Pattern TITLE = Pattern.compile("(Examples?|Signature):?\\s*+");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size() && !lines.get(i).isBlank()) {
      blocks.addText(lines.get(i++));
    }
    boolean inProse = false;
    // Below "Signature", a list names the fields of a dynamic method's name.
    boolean titled = false;
    while (i < lines.size()) {
      Line line = lines.get(i);
      Matcher title = TITLE.matcher(line.value());
      Matcher sentence = SENTENCE.matcher(line.value());
      Matcher argument = ARGUMENT.matcher(line.value());
      int end = i + 1;
      if (!inProse && title.matches()) {
        titled = true;
        blocks.add(new Block.Heading("", title.group(1), List.of(line)));
      } else if (!inProse && sentence.lookingAt()) {
        end = end(lines, i, SENTENCE);
        blocks.add(sentence(sentence, List.copyOf(lines.subList(i, end)), vocabulary));
      } else if (!inProse && !titled && argument.lookingAt()) {
        end = end(lines, i, ARGUMENT);
        blocks.add(argument(argument, List.copyOf(lines.subList(i, end))));
      } else {
        inProse = !line.isBlank();
        blocks.addText(line);
      }
      i = end;
    }
    return blocks.toList();
  }

  /** An entry runs to the end of its paragraph, or to the next of its sort or the next sentence. */
  private static int end(List<Line> lines, int first, Pattern next) {
    int end = first + 1;
    while (end < lines.size()
        && !lines.get(end).isBlank()
        && !next.matcher(lines.get(end).value()).lookingAt()
        && !SENTENCE.matcher(lines.get(end).value()).lookingAt()) {
      end++;
    }
    return end;
  }

  private static Entry sentence(Matcher found, List<Line> lines, Vocabulary vocabulary) {
    int word = found.group(1) != null ? 1 : 2;
    return new Entry(
        vocabulary.role(found.group(word)),
        new Span(0, found.end(word)),
        List.of(),
        found.group(3) == null ? null : new Span(found.start(3), found.end(3)),
        new Span(found.end(), Blocks.join(lines).length()),
        lines);
  }

  private static Entry argument(Matcher found, List<Line> lines) {
    return new Entry(
        Roles.PARAMETERS,
        new Span(0, 0),
        List.of(new Span(found.start(1), found.end(1))),
        null,
        new Span(found.end(), Blocks.join(lines).length()),
        lines);
  }
}
