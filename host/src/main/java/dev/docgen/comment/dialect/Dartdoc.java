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
 * Dart describes a signature in prose. Only the sentences that docgen wrote, and that still end in
 * their placeholder, are entries: a name in brackets elsewhere may refer to anything in scope.
 */
public final class Dartdoc implements Dialect {
  private static final Pattern LEAD =
      Pattern.compile("(?:The \\[([\\w$]+)]|Throws \\[([\\w$]+)]|Returns) ");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    String placeholder = vocabulary.keys().placeholder("description");
    Blocks blocks = new Blocks();
    for (Line line : lines) {
      Matcher lead = LEAD.matcher(line.value());
      if (lead.lookingAt() && line.value().substring(lead.end()).equals(placeholder)) {
        blocks.add(entry(line, lead));
      } else {
        blocks.addText(line);
      }
    }
    return blocks.toList();
  }

  private static Entry entry(Line line, Matcher lead) {
    boolean parameter = lead.group(1) != null;
    boolean exception = lead.group(2) != null;
    return new Entry(
        parameter ? Roles.PARAMETERS : exception ? Roles.RAISES : Roles.RETURNS,
        new Span(0, 0),
        parameter ? List.of(new Span(lead.start(1), lead.end(1))) : List.of(),
        exception ? new Span(lead.start(2), lead.end(2)) : null,
        new Span(lead.end(), line.value().length()),
        List.of(line));
  }

  @Override
  public boolean hangs(Entry entry) {
    return false;
  }
}
