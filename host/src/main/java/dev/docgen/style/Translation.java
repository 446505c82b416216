package dev.docgen.style;

import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Puts the options of nvim-tree-docs, DocBlockr and codedocs.nvim into the model's own words. */
final class Translation {
  /** {@code method} and {@code member} stay: they are parts of a kind. */
  private static final Map<String, String> KINDS =
      Map.of("function", "func", "variable", "var", "module", "file");

  /** The names that tools give to the slot for each list of a declaration. */
  private static final Map<String, List<String>> SLOTS =
      Map.of(
          Roles.PARAMETERS, List.of("param", "params", "parameters"),
          Roles.TYPE_PARAMETERS, List.of("typeparam", "template", "tparam"),
          Roles.RETURNS, List.of("returns", "return", "return_type"),
          Roles.YIELDS, List.of("yields", "yield"),
          Roles.RAISES, List.of("raises", "throws"),
          Roles.ATTRIBUTES, List.of("attributes", "attrs", "property"));

  private static final List<String> DOCBLOCKR =
      List.of(
          "indentation_spaces",
          "newline_after_block",
          "autoadd_method_tag",
          "function_description",
          "align_tags",
          "spacer_between_sections",
          "lower_case_primitives",
          "short_primitives",
          "extra_tags_go_after");

  private Translation() {}

  /** Translates one change to {@code style}. */
  static Table of(Table change, Table style) {
    if (change.has("codedocs")) {
      return CodedocsStyle.translate(change.table("codedocs"), style);
    }
    Table own = fromDocBlockr(change);
    for (String option :
        List.of("slots", "templates", "placement", "comments", Template.BEFORE, Template.AFTER)) {
      if (own.get(option) instanceof Map) {
        own = own.with(option, renamed(own.table(option), kind -> KINDS.getOrDefault(kind, kind)));
      }
    }
    UnaryOperator<String> slots = name -> slot(name, style);
    Table switches = own.table("slots");
    for (String kind : switches.keys()) {
      switches = switches.with(kind, renamed(switches.table(kind), slots));
    }
    Table templates = own.table("templates");
    for (String kind : templates.keys()) {
      templates = templates.with(kind, templates.strings(kind).stream().map(slots).toList());
    }
    return own.with("slots", switches)
        .with("templates", templates)
        .with("processors", renamed(own.table("processors"), slots));
  }

  /** Returns the style's own name for a slot. */
  static String slot(String name, Table style) {
    Table processors = style.table("processors");
    if (processors.has(name)) {
      return name;
    }
    for (String slot : processors.keys()) {
      if (SLOTS.getOrDefault(processors.table(slot).string("each"), List.of()).contains(name)) {
        return slot;
      }
    }
    return name.equals("description") ? Template.SUMMARY : name;
  }

  private static Table renamed(Table table, UnaryOperator<String> names) {
    Table renamed = Table.EMPTY;
    for (Map.Entry<String, Object> entry : new TreeMap<>(table.toMap()).entrySet()) {
      renamed = renamed.merge(Table.EMPTY.with(names.apply(entry.getKey()), entry.getValue()));
    }
    return renamed;
  }

  private static Table fromDocBlockr(Table change) {
    Map<String, Object> given = change.toMap();
    Map<String, Object> own = new HashMap<>();
    Map<String, Object> slots = new HashMap<>();
    given.forEach(
        (option, value) -> {
          switch (option) {
            case "indentation_spaces" -> own.put("spaces", value);
            case "newline_after_block" -> own.put("blank_line_after", value);
            case "autoadd_method_tag" -> slots.put("method", value);
            case "function_description" -> slots.put(Template.SUMMARY, value);
            case "align_tags" ->
                own.put(
                    "align",
                    change
                        .string(option, change.flag(option, false) ? "shallow" : "no")
                        .replace("no", "none"));
            case "spacer_between_sections" -> {
              own.put("summary_gap", change.flag(option, true));
              own.put("section_gap", change.flag(option, false));
            }
            case "lower_case_primitives", "short_primitives" ->
                own.put(
                    "primitives",
                    List.of(
                        change.flag("lower_case_primitives", false) ? "lower" : "keep",
                        change.flag("short_primitives", false) ? "short" : "keep"));
            default -> {}
          }
        });
    if (change.flag("extra_tags_go_after", false) && given.containsKey(Template.BEFORE)) {
      own.put(Template.AFTER, given.put(Template.BEFORE, List.of()));
    }
    own.put("slots", Map.of("func", slots));
    return Table.of(own).merge(Table.of(given).without(DOCBLOCKR));
  }
}
