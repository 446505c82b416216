package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Keeps an entry's indentation, spelling and columns in line with its neighbours'. */
final class Columns {
  private Columns() {}

  /** Replaces a name or a type. If padding follows, the next column stays where it is. */
  static Entry replace(Entry entry, Span part, Text replacement) {
    Entry changed = entry.replace(part, replacement);
    String text = changed.text().value();
    int start = text.indexOf(' ', part.start() + replacement.length());
    int end = start < 0 ? start : Indent.end(text, start);
    if (end - start < 2
        || text.lastIndexOf('\n', start) >= part.start()
        || end == text.length()
        || text.charAt(end) == '\n') {
      return changed;
    }
    return changed.replace(
        new Span(start, end),
        Text.of(" ".repeat(Math.max(1, end - start - replacement.length() + part.length()))));
  }

  /** Makes a new entry look like those of its own role. */
  static Entry matching(Entry fresh, List<Entry> neighbours, Style style) {
    Vocabulary vocabulary = style.vocabulary();
    Entry model = neighbours.get(0);
    Entry entry = indentLike(fresh, neighbours);
    if (vocabulary.shape(model.tagText()).equals(vocabulary.shape(entry.tagText()))
        && vocabulary.rank(model.tagText()) >= 0
        && !style.checking().specificTags().contains(model.tagText())
        && entry.tag().length() > 0) {
      entry = entry.replace(entry.tag(), Text.of(model.tagText()));
    }
    entry = markupLike(colonLike(dashLike(entry, neighbours), model), model);
    for (int field = 0; field < starts(entry).size(); field++) {
      entry = padLike(entry, field, neighbours);
    }
    return typeFirstLike(droppedLike(entry, neighbours), model, style);
  }

  /** Makes the first entry of a role look like those of other roles. */
  static Entry matchingOthers(Entry fresh, List<Entry> others) {
    boolean alike =
        !others.isEmpty() && (fresh.tag().length() > 0) == (others.get(0).tag().length() > 0);
    // A section that is not indented is none to the doc tool, so a new one does not copy that.
    boolean flat =
        alike && fresh.lines().get(0).depth() > 0 && others.get(0).lines().get(0).depth() == 0;
    return alike && !flat ? indentLike(fresh, others.subList(0, 1)) : fresh;
  }

  /** Copies what stands before the tag, its sigil included, and the depth of later lines. */
  private static Entry indentLike(Entry fresh, List<Entry> neighbours) {
    Entry model = neighbours.get(neighbours.size() - 1);
    Entry entry = fresh;
    String indent = Indent.of(model.lines().get(0).value());
    String hanging = hangingIndent(neighbours);
    int end = entry.text().length();
    for (int i = entry.lines().size() - 1; i > 0; i--) {
      String line = entry.lines().get(i).value();
      int start = end - line.length();
      String own = Indent.of(line);
      boolean deeper = entry.lines().get(i).depth() > entry.lines().get(0).depth();
      String wanted =
          !deeper
              ? indent
              : hanging != null
                  ? hanging
                  : indent + own.substring(Indent.of(entry.lines().get(0).value()).length());
      entry = entry.replace(new Span(start, start + own.length()), Text.of(wanted));
      end = start - 1;
    }
    if ((model.tag().length() > 0) == (entry.tag().length() > 0)) {
      entry =
          entry.replace(
              new Span(0, entry.tag().start()),
              Text.of(
                  model
                      .text()
                      .value()
                      .substring(0, model.tag().start())
                      .replaceFirst("(?s).*\n", "")));
    }
    return entry;
  }

  /** Returns the indentation of the last description that starts below its entry's first line. */
  private static @Nullable String hangingIndent(List<Entry> entries) {
    String indent = null;
    for (Entry entry : entries) {
      String text = entry.text().value();
      int start = entry.description().start();
      int line = text.lastIndexOf('\n', start - 1) + 1;
      indent =
          line > 0 && start < text.length() && Indent.end(text, line) == start
              ? text.substring(line, start)
              : indent;
    }
    return indent;
  }

  /** Starts the description on a line of its own, if all the neighbours do. */
  private static Entry droppedLike(Entry entry, List<Entry> neighbours) {
    List<Entry> described =
        neighbours.stream().filter(other -> !other.descriptionText().isEmpty()).toList();
    String indent = hangingIndent(described);
    String first = entry.lines().get(0).value();
    int start = entry.description().start();
    if (indent == null
        || start >= first.length()
        || entry.names().isEmpty()
        || described.stream().anyMatch(other -> hangingIndent(List.of(other)) == null)) {
      return entry;
    }
    return entry.replace(
        new Span(first.substring(0, start).stripTrailing().length(), start),
        Text.of("\n" + indent));
  }

  /** Puts the field for the type first, if the model does. */
  private static Entry typeFirstLike(Entry entry, Entry model, Style style) {
    if (model.headRow() == 0 || entry.lines().size() != 2 || entry.names().size() != 2) {
      return entry;
    }
    List<Line> swapped = List.of(entry.lines().get(1), entry.lines().get(0));
    return style.dialect().read(swapped, style.vocabulary()).get(0) instanceof Entry read
            && read.lines().size() == 2
        ? read.withRole(entry.role())
        : entry;
  }

  private static Entry dashLike(Entry entry, List<Entry> neighbours) {
    List<Entry> described =
        neighbours.stream().filter(other -> !other.descriptionText().isEmpty()).toList();
    boolean wanted = described.stream().filter(Columns::hasDash).count() * 2 > described.size();
    int at = entry.description().start();
    if (described.isEmpty()
        || entry.tag().length() == 0
        || wanted == hasDash(entry)
        || at == entry.text().length()) {
      return entry;
    }
    return wanted
        ? entry.replace(new Span(at, at), Text.of("- "))
        : entry.replace(new Span(at - 2, at), Text.EMPTY);
  }

  /** Some authors write {@code size: int} where the style has {@code size : int}. */
  private static Entry colonLike(Entry entry, Entry model) {
    boolean tight =
        model.names().size() == 1
            && model.text().value().startsWith(":", model.names().get(0).end());
    int end = entry.names().isEmpty() ? -1 : entry.names().get(0).end();
    return tight && entry.text().value().startsWith(" :", end)
        ? entry.replace(new Span(end, end + 1), Text.EMPTY)
        : entry;
  }

  /** Copies what surrounds the name in a list without tags: backticks, and a dash or a colon. */
  private static Entry markupLike(Entry entry, Entry model) {
    if (!isPlainItem(entry) || !isPlainItem(model)) {
      return entry;
    }
    String text = model.text().value();
    Span name = model.names().get(0);
    String before = text.substring(model.tag().end(), name.start());
    String after = text.substring(name.end(), model.description().start()).replaceAll(" {2,}", " ");
    Span own = entry.names().get(0);
    String ownAfter = entry.text().value().substring(own.end(), entry.description().start());
    if ((before + after + ownAfter).chars().anyMatch(Character::isLetterOrDigit)) {
      // That is no markup, but one item's type or default.
      return entry;
    }
    Entry changed =
        entry.replace(
            new Span(/* start= */ own.end(), /* end= */ entry.description().start()),
            Text.of(after));
    // Stars belong to one name alone.
    boolean starred = before.contains("*") || entry.text().value().startsWith("*", own.start() - 1);
    return starred
        ? entry
        : changed.replace(
            new Span(/* start= */ entry.tag().end(), /* end= */ own.start()), Text.of(before));
  }

  private static boolean isPlainItem(Entry entry) {
    return entry.tag().length() == 0
        && entry.type() == null
        && entry.names().size() == 1
        && entry.tag().end() <= entry.names().get(0).start()
        && entry.names().get(0).end() < entry.description().start()
        && entry.description().start() < entry.lines().get(0).value().length();
  }

  private static boolean hasDash(Entry entry) {
    int at = entry.description().start() - 3;
    return entry.text().value().startsWith(" - ", at)
        && entry.names().stream().allMatch(name -> name.end() <= at || name.start() > at + 1);
  }

  /** Pads a field to its neighbours' column, if they share one and some of them pad to it. */
  private static Entry padLike(Entry entry, int field, List<Entry> neighbours) {
    int count = starts(entry).size();
    Set<Integer> columns = new HashSet<>();
    boolean padded = false;
    for (Entry other : neighbours) {
      List<Integer> starts = starts(other);
      if (starts.size() == count) {
        columns.add(starts.get(field));
        padded |= other.text().value().startsWith("  ", starts.get(field) - 2);
      }
    }
    int at = starts(entry).get(field);
    int lack = padded && columns.size() == 1 ? columns.iterator().next() - at : 0;
    return lack > 0 ? entry.replace(new Span(at, at), Text.of(" ".repeat(lack))) : entry;
  }

  /** Returns where the type, the name and the description start on the first line. */
  static List<Integer> starts(Entry entry) {
    String line = entry.lines().get(0).value();
    List<Span> fields =
        new ArrayList<>(entry.names().subList(0, Math.min(1, entry.names().size())));
    if (entry.type() != null) {
      fields.add(entry.type());
    }
    fields.add(entry.description().shift(hasDash(entry) ? -2 : 0));
    Set<Integer> starts = new TreeSet<>();
    for (Span field : fields) {
      // A field starts with its bracket or sigil.
      int start = line.lastIndexOf(' ', field.start()) + 1;
      if (field.start() < line.length() && start > Indent.end(line, 0)) {
        starts.add(start);
      }
    }
    return List.copyOf(starts);
  }
}
