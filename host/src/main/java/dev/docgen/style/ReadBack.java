package dev.docgen.style;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.DocSite;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds out whether a dialect would misread what the user's formats write. */
final class ReadBack {
  private static final List<Item> ITEMS = List.of(Item.of("first", "int"), Item.of("second", ""));
  private static final Span NOWHERE = new Span(0, 0);

  private ReadBack() {}

  /** Renders two made-up items of each named list, and compares the entries' names with theirs. */
  static boolean misreads(Style style) {
    for (String slot : style.writing().processors().keySet()) {
      Slot processor = style.processor(slot);
      String role = processor.each();
      boolean named = role.equals(Roles.PARAMETERS) || role.equals(Roles.ATTRIBUTES);
      if (named && processor.own()) {
        List<String> names = new ArrayList<>();
        DocComment sample = sample(style, slot, role);
        for (Entry entry : sample.entries(role)) {
          names.addAll(entry.nameTexts().isEmpty() ? List.of("") : entry.nameTexts());
        }
        if (sample.has(role) && !names.equals(ITEMS.stream().map(Item::name).toList())) {
          return true;
        }
      }
    }
    return false;
  }

  private static DocComment sample(Style style, String slot, String role) {
    DocSite site = new DocSite(null, NOWHERE, "", "", "", "    ");
    Declaration declaration =
        new Declaration(Kind.FUNC, NOWHERE, Map.of(), Map.of(role, ITEMS), Map.of(), site);
    Context context = Context.detached();
    List<Line> lines = new ArrayList<>(List.of(Line.of(Text.of("Summary.")), Line.BLANK));
    lines.addAll(new Processor(slot, style.processor(slot), style, declaration, context).lines());
    return style.parse(Frame.fresh(style.form(Kind.FUNC), "", 1), lines);
  }
}
