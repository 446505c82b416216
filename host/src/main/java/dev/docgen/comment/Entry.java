package dev.docgen.comment;

import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a comment says of one item, or one tag of any other sort. Spans count in {@link #text}.
 *
 * @param role the declaration's list that it speaks of, the empty string, or {@link #UNREADABLE}
 * @param tag the tag without its sigil, or an empty span where a heading gives the role
 * @param names the bare names: one entry may describe several items, or repeat one name
 * @param type the type without its brackets; for an exception, its class
 */
public record Entry(
    String role,
    Span tag,
    List<Span> names,
    @Nullable Span type,
    Span description,
    List<Line> lines)
    implements Block {
  /** Marks text that may describe items in a way that the dialect cannot take apart. */
  public static final String UNREADABLE = "unreadable";

  public static Entry unreadable(List<Line> lines) {
    Span all = new Span(0, new Block.Prose(lines).text().length());
    return new Entry(UNREADABLE, new Span(0, 0), List.of(), null, all, lines);
  }

  public String tagText() {
    return tag.in(text().value());
  }

  /** Returns each name once, without the backslashes that markup needs in <code>from\\_</code>. */
  public List<String> nameTexts() {
    String text = text().value();
    List<String> found = new ArrayList<>(names.size());
    for (Span name : names) {
      String plain = name.in(text).replace("\\", "");
      if (!found.contains(plain)) {
        found.add(plain);
      }
    }
    return found;
  }

  /** Returns the index of the line that has the tag. A field for the type may come before it. */
  public int headRow() {
    return lines.size() == 1
        ? 0
        : (int) text().value().substring(0, tag.start()).chars().filter(c -> c == '\n').count();
  }

  /** Whether the description stands where the name should, which an empty span marks. */
  public boolean lacksName() {
    return names.size() == 1 && names.get(0).length() == 0;
  }

  public String typeText() {
    return type == null ? "" : type.in(text().value());
  }

  public String descriptionText() {
    return description.in(text().value()).strip();
  }

  /** Returns where a span of the text stands in the source, as far as it does on its first line. */
  public Span location(Span part) {
    int start = 0;
    int row = 0;
    for (;
        row + 1 < lines.size() && part.start() > start + lines.get(row).value().length();
        row++) {
      start += lines.get(row).value().length() + 1;
    }
    return new Span(
            part.start() - start, Math.min(part.end() - start, lines.get(row).value().length()))
        .shift(lines.get(row).origin());
  }

  /** Returns where the entry's first name, else its first text, stands in the source. */
  public Span location() {
    Line first = lines.get(0);
    boolean named = !names.isEmpty() && names.get(0).end() <= first.value().length();
    return (named
            ? names.get(0)
            : new Span(Indent.of(first.value()).length(), first.value().length()))
        .shift(first.origin());
  }

  @Override
  public Entry with(List<Line> newLines) {
    return new Entry(role, tag, names, type, description, newLines);
  }

  public Entry withRole(String newRole) {
    return new Entry(newRole, tag, names, type, description, lines);
  }

  /** Returns a copy with one part of its text replaced; the spans after it move along. */
  public Entry replace(Span part, Text replacement) {
    List<Text> texts = text().replace(part, replacement).lines();
    String old = text().value();
    int first = (int) old.substring(0, part.start()).chars().filter(c -> c == '\n').count();
    int added = texts.size() - lines.size();
    List<Line> changed = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      int was = i <= first ? i : i - added;
      changed.add(
          i <= first || was > first ? lines.get(was).with(texts.get(i)) : Line.of(texts.get(i)));
    }
    int growth = replacement.length() - part.length();
    return new Entry(
        role,
        move(tag, part, growth),
        names.stream().map(name -> move(name, part, growth)).toList(),
        type == null ? null : move(type, part, growth),
        move(description, part, growth),
        changed);
  }

  private static Span move(Span span, Span part, int growth) {
    if (span.start() >= part.end()) {
      return span.shift(growth);
    }
    return span.contains(part) && span.end() > part.start()
        ? new Span(span.start(), span.end() + growth)
        : span;
  }
}
