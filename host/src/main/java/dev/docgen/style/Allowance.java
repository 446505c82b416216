package dev.docgen.style;

import dev.docgen.comment.Form;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Refusal;
import dev.docgen.text.Text;
import java.util.List;

/** How much one comment may hold. A project's few lines of options could ask for millions. */
final class Allowance {
  private static final int LINES = 1000;
  private static final int LINES_PER_ITEM = 10;
  private static final int CHARACTERS_PER_LINE = 200;

  private final Style style;
  private final long most;
  private long lines;
  private long stops;
  private long characters;

  Allowance(Style style, Declaration declaration) {
    this.style = style;
    long items = 0;
    for (List<Item> list : declaration.lists().values()) {
      items += count(list);
    }
    this.most = LINES + LINES_PER_ITEM * items;
  }

  private static long count(List<Item> items) {
    long count = items.size();
    for (Item item : items) {
      count += count(item.members());
    }
    return count;
  }

  /** Counts a line with its leader, and refuses one too many. */
  void spend(Text line, Form form) {
    lines++;
    stops += line.stops().size();
    characters += line.length() + form.leader().length();
    if (lines > most || stops > most || characters > most * CHARACTERS_PER_LINE) {
      throw new Refusal(
          "%s would write a comment of more than %d lines or tab stops, or %d characters; shorten its templates and processors"
              .formatted(style.name(), most, most * CHARACTERS_PER_LINE));
    }
  }
}
