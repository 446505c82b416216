package dev.docgen.style;

import dev.docgen.data.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates one entry of codedocs.nvim's {@code styles}. Its older shape has flat options; its
 * newer one has {@code layout}, {@code gap} and {@code items}. Both may be mixed.
 */
final class CodedocsStyle {
  private static final Map<String, String> GAPS =
      Map.of(
          "title_gap", "summary_gap",
          "section_gap", "section_gap",
          "section_title_gap", "heading_gap",
          "item_gap", "item_gap");
  private static final Map<String, String> ATTRIBUTES =
      Map.of(
          "include_class_attrs", "class",
          "include_instance_attrs", "instance",
          "include_only_construct_instance_attrs", "constructor_only",
          "include_only_constructor_instance_attrs", "constructor_only");
  private static final Map<String, List<String>> SECTIONS =
      Map.of("func", List.of("params", "return_type"), "class", List.of("attrs"));

  /** How the comments that need a closer start. */
  private static final List<String> BLOCKS = List.of("/*", "--[", "\"\"\"", "'''", "=begin");

  private final Table style;
  private Table change = Table.EMPTY;

  private CodedocsStyle(Table style) {
    this.style = style;
  }

  static Table translate(Table given, Table style) {
    CodedocsStyle translation = new CodedocsStyle(style);
    for (String kind : SECTIONS.keySet()) {
      if (given.has(kind)) {
        translation.structure(kind, given.table(kind));
      }
    }
    translation.plainComment(given.table("comment"));
    return translation.change;
  }

  /** A plain comment is one line, so a layout gives only its delimiters. */
  private void plainComment(Table given) {
    Table general = given.table("general");
    List<String> lines = layout(general);
    lines.addAll(lines.isEmpty() ? layout(given.table("title")) : List.of());
    lines.removeIf(String::isBlank);
    if (!lines.isEmpty()) {
      Table form = form(lines, Table.EMPTY, false);
      String block = form.string("open") + " %s " + form.string("close").strip();
      set(form.has("close") ? block : form.string("leader"), "line_comment");
    }
    direction("comment", general);
  }

  private void direction(String kind, Table general) {
    if (general.has("direction")) {
      set(general.flag("direction", true) ? "above" : "below", "placement", kind);
    }
  }

  private void structure(String kind, Table given) {
    Table general = given.table("general");
    GAPS.forEach((theirs, ours) -> set(general.get(theirs), "kinds", kind, ours));
    set(general.table("gap").get("enabled"), "kinds", kind, "section_gap");
    direction(kind, general);
    frame(kind, general, given.table("title"));
    if (general.has("section_order")) {
      order(kind, general.strings("section_order"));
    }
    for (String section : SECTIONS.getOrDefault(kind, List.of())) {
      String slot = Translation.slot(section, style);
      section(slot, general, given.table(section));
      // Some styles list no parameters until asked, and shaping them is asking.
      if (kind.equals("func") && given.has(section) && style.table("processors").has(slot)) {
        set(true, "slots", kind, slot);
      }
    }
    Table attributes = general.merge(given.table("attrs"));
    ATTRIBUTES.forEach((theirs, ours) -> set(attributes.get(theirs), "attributes", ours));
    if (attributes.flag("include_class_attrs", false)
        || attributes.flag("include_instance_attrs", false)) {
      set(true, "slots", kind, Translation.slot("attrs", style));
    }
  }

  private static List<String> layout(Table section) {
    return section.strings(section.has("layout") ? "layout" : "structure");
  }

  /** The first and the last line of a layout are delimiters; the others surround the text. */
  private void frame(String kind, Table general, Table title) {
    Table form = style.table("comments").table(kind);
    form = form.isEmpty() ? style.table("comment") : form;
    List<String> layout = layout(general);
    List<String> fixed = new ArrayList<>();
    if (!layout.isEmpty()) {
      form = form(layout, form, general.has("structure"));
      int end = layout.size() - (form.has("close") ? 1 : 0);
      fixed.addAll(layout.subList(1, Math.max(1, end)));
    }
    String leader = form.string("leader").strip();
    fixed.replaceAll(line -> line.strip().equals(leader) ? "" : line);
    int before = Math.min(fixed.size(), Math.max(0, general.integer("insert_at", 2) - 2));
    List<String> heading = new ArrayList<>(fixed.subList(0, before));
    List<String> after = new ArrayList<>(fixed.subList(before, fixed.size()));
    after.removeIf(String::isEmpty);
    if (!after.isEmpty()) {
      set(after, Template.AFTER, kind);
    }
    int position = general.integer("title_pos", general.integer("insert_at", 0));
    if (position > 0 && form.has("open")) {
      form = form.with("inline", position == 1 || !form.has("close"));
    }
    int lead = general.integer("title_pos", 0) - (form.has("close") ? 2 : 1);
    heading.addAll(Collections.nCopies(Math.max(0, lead), ""));
    if (!layout.isEmpty() || position > 0) {
      set(form, "comments", kind);
    }
    title(kind, title, heading);
  }

  private static Table form(List<String> layout, Table usual, boolean showsLeader) {
    String first = layout.get(0).strip();
    String last = layout.get(layout.size() - 1).stripTrailing();
    if (layout.size() > 1 && BLOCKS.stream().anyMatch(first::startsWith)) {
      String leader =
          showsLeader && layout.size() > 2
              ? layout.get(1).stripTrailing()
              : first.startsWith("/*") ? " *" : "";
      return Table.of(Map.of("open", first, "leader", leader, "close", last));
    }
    if (first.isEmpty()) {
      return usual;
    }
    return first.equals(last.strip()) || !showsLeader
        ? Table.of(Map.of("leader", first, "tight", usual.string("tight")))
        : Table.of(Map.of("open", first, "leader", last.strip(), "inline", true));
  }

  private void title(String kind, Table title, List<String> heading) {
    Table summary = Table.EMPTY.with("own", true).with("heading", heading);
    if (title.has("layout") || title.has("cursor_pos")) {
      List<String> lines = title.strings("layout");
      int at = title.integer("cursor_pos", 1) - 1;
      lines.addAll(Collections.nCopies(Math.max(0, at + 1 - lines.size()), ""));
      List<String> usual = style.table("processors").table(Template.SUMMARY).strings("format");
      lines.set(at, lines.get(at) + String.join("\n", usual));
      summary = summary.with("format", lines);
    }
    set(summary, "kinds", kind, "processors", Template.SUMMARY);
    set(gap(title.table("gap")), "kinds", kind, "processors", Template.SUMMARY, "gap");
  }

  /** The sections that are named trade places, and those that are not are left out. */
  private void order(String kind, List<String> sections) {
    List<String> template = style.table("templates").strings(kind);
    Iterator<String> wanted = sections.iterator();
    Set<String> movable = new HashSet<>();
    for (String section : SECTIONS.getOrDefault(kind, List.of())) {
      movable.add(Translation.slot(section, style));
    }
    List<String> ordered = new ArrayList<>();
    for (String slot : template) {
      if (!movable.contains(slot)) {
        ordered.add(slot);
      } else if (wanted.hasNext()) {
        ordered.add(Translation.slot(wanted.next(), style));
      }
    }
    set(template.isEmpty() ? null : ordered, "templates", kind);
  }

  private void section(String slot, Table general, Table given) {
    Table processor = style.table("processors").table(slot);
    if (processor.isEmpty()) {
      return;
    }
    Table items = given.merge(given.table("items"));
    List<String> heading = processor.strings("heading");
    boolean underlined = heading.size() == 2 && !heading.get(1).isEmpty();
    String underline =
        general.string("section_underline", underlined ? heading.get(1).substring(0, 1) : "");
    String title = given.string("title", heading.isEmpty() ? "" : heading.get(0));
    if (given.has("layout")) {
      set(given.strings("layout"), "processors", slot, "heading");
    } else if (given.has("title") || general.has("section_underline")) {
      List<String> lines = List.of(title, underline.repeat(title.length()));
      set(lines.stream().filter(line -> !line.isEmpty()).toList(), "processors", slot, "heading");
    }
    teach(processor.string("each"), given.strings(given.has("layout") ? "layout" : "title"));
    Object gap = gap(general.table("gap").merge(given.table("gap")));
    set(gap, "processors", slot, "gap");
    set(gap(items.table("insert_gap_between")), "processors", slot, "item_gap");
    set(items.get("include_type"), "processors", slot, "include_types");
    set(CodedocsItem.format(items, processor, style), "processors", slot, "format");
  }

  /** The dialect must know a section by its new title. */
  private void teach(String role, List<String> heading) {
    List<String> titles = style.table("roles").strings(role);
    if (!heading.isEmpty() && !heading.get(0).isBlank()) {
      titles.add(heading.get(0).strip().replaceFirst(":$", ""));
      set(titles, "roles", role);
    }
  }

  private static @Nullable Object gap(Table gap) {
    return gap.flag("enabled", false) && gap.has("text") ? gap.get("text") : gap.get("enabled");
  }

  /** Sets an option at a path, unless there is no value. */
  private void set(@Nullable Object value, String... path) {
    if (value != null) {
      Table nested = Table.EMPTY.with(path[path.length - 1], value);
      for (int i = path.length - 2; i >= 0; i--) {
        nested = Table.EMPTY.with(path[i], nested);
      }
      change = change.merge(nested);
    }
  }
}
