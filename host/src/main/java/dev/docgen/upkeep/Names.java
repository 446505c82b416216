package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Changes the names in an entry. */
record Names(Style style) {

  /** Renames every use, also as the owner of a member: {@code old.size}. */
  Entry rename(Entry entry, String old, String name) {
    Entry renamed = entry;
    for (int i = entry.names().size() - 1; i >= 0; i--) {
      Span span = renamed.names().get(i);
      String root = rootAt(renamed, i);
      if (root.replace("\\", "").equals(old)) {
        renamed =
            Columns.replace(
                renamed, new Span(span.start(), span.start() + root.length()), Text.of(name));
      }
    }
    return renamed;
  }

  /** Takes one name, with its comma, out of an entry that has several. */
  Entry drop(Entry entry, String name) {
    Entry rest = entry;
    for (int i = entry.names().size() - 1; i >= 0; i--) {
      if (rootAt(rest, i).replace("\\", "").equals(name)) {
        rest = drop(rest, i);
      }
    }
    return rest;
  }

  private static Entry drop(Entry entry, int index) {
    String text = entry.text().value();
    List<Span> names = new ArrayList<>(entry.names());
    Span own = names.remove(index);
    Span cut;
    if (text.startsWith(",", own.end())) {
      int start = own.start();
      while (start > 0 && text.charAt(start - 1) == '*') {
        start--;
      }
      cut = new Span(start, Indent.end(text, own.end() + 1));
    } else {
      cut = new Span(index == 0 ? own.start() : names.get(index - 1).end(), own.end());
    }
    return new Entry(
            entry.role(), entry.tag(), names, entry.type(), entry.description(), entry.lines())
        .replace(cut, Text.EMPTY);
  }

  private String rootAt(Entry entry, int index) {
    return Mention.root(entry.names().get(index).in(entry.text().value()), style);
  }
}
