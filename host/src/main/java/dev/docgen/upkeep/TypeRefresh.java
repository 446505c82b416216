package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Brings the types in a comment up to those that its signature states. */
record TypeRefresh(Subject subject) {
  void apply(String role, Layout layout) {
    List<Item> items = subject.declaration().list(role);
    List<Entry> entries = layout.entries(role);
    boolean soleResult = Audit.isResult(role) && entries.size() == 1 && items.size() == 1;
    Map<List<String>, Item> byName = new HashMap<>();
    items.forEach(item -> byName.put(List.of(item.name()), item));
    for (Entry entry : entries) {
      Span span = entry.type();
      Item item = soleResult ? items.get(0) : byName.get(entry.nameTexts());
      String type =
          item != null && span != null && isOutdated(entry, item) ? spelled(role, item) : "";
      if (span != null && !type.isEmpty()) {
        layout.replace(entry, Columns.replace(entry, span, Text.of(type)));
      }
    }
  }

  /** Returns an item's type as the style writes it, or the empty string. */
  String spelled(String role, Item item) {
    return subject
        .render(subject.style().with("include_types", true), role, List.of(item))
        .entries(role)
        .stream()
        .map(Entry::typeText)
        .filter(type -> !type.isEmpty())
        .findFirst()
        .orElse("");
  }

  private boolean isOutdated(Entry entry, Item item) {
    String type = entry.typeText();
    if (item.is(Flag.INFERRED)
        || item.type().isEmpty()
        || entry.role().equals(Roles.TYPE_PARAMETERS)) {
      return false;
    }
    boolean mayBeName =
        Audit.isResult(entry.role()) && entry.names().isEmpty() && entry.tag().length() == 0;
    return type.equals(subject.style().types().unknown())
        || (Types.differ(type, item.type()) && !(mayBeName && Types.isName(type)));
  }
}
