package dev.docgen.style;

import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays what the user says about a style over that style. */
final class Changes {
  /** What styles call a group, the most particular first. */
  private static final List<String> GROUP_TAGS = List.of("ingroup", "package", "within");

  private Changes() {}

  /** Returns the style's data with one change, which may be in another tool's words. */
  static Table apply(Table style, Table given) {
    Table change = Translation.of(given, style);
    Table changed = style;
    for (String option : change.keys()) {
      Object value = Objects.requireNonNull(change.get(option));
      changed =
          switch (option) {
            case "slots", "templates", "processors", "return_tag" -> changed;
            // Half of one form and half of another is neither.
            case "comment" -> changed.with(option, value).with("comments", Table.EMPTY);
            case "align" -> changed.with(option, value).with("own_align", true);
            case "detect" -> changed.with("own_detect", value);
            default -> changed.merge(Table.EMPTY.with(option, value));
          };
    }
    changed =
        changed.with("comments", overlaid(changed.table("comments"), change.table("comments")));
    if (change.has("comment") || change.has("comments")) {
      changed = changed.with("own_form", true);
    }
    changed = withHeaders(changed, change).merge(Table.EMPTY.with("slots", change.table("slots")));
    changed = withProcessors(changed, change.table("processors"));
    changed = withTemplates(changed, change.table("templates"));
    if (change.table("placeholders").has("type")) {
      changed = changed.with("unknown_type", change.table("placeholders").string("type"));
    }
    return change.has("return_tag") ? withReturnTag(changed, change.string("return_tag")) : changed;
  }

  private static Table overlaid(Table weaker, Table stronger) {
    Map<String, Object> map = weaker.toMap();
    map.putAll(stronger.toMap());
    return Table.of(map);
  }

  /**
   * A header's option switches its slot on, and fills it unless the user has a processor for it.
   */
  private static Table withHeaders(Table style, Table change) {
    Table changed = style;
    for (String header : Template.HEADERS) {
      if (change.has(header)) {
        String text = change.string(header, "{{author}}");
        Table slot = Table.EMPTY.with(header, change.flag(header, !text.isEmpty()));
        String tag =
            GROUP_TAGS.stream()
                .filter(name -> header.equals("group") && style.table("tags").has(name))
                .findFirst()
                .orElse(header);
        Table processors =
            style.table("processors").table(header).has("own")
                ? Table.EMPTY
                : Table.EMPTY.with(
                    header,
                    Map.of(
                        "format",
                        Template.tag(
                            style.string(text.isEmpty() ? "bare_tag_format" : "tag_format"),
                            style.string("sigil", "@"),
                            tag,
                            text)));
        changed =
            changed.merge(
                Table.EMPTY
                    .with("slots", Table.EMPTY.with("class", slot).with("file", slot))
                    .with("processors", processors));
      }
    }
    return changed;
  }

  /**
   * A new format keeps the list, the condition and the heading of the processor that it replaces.
   */
  private static Table withProcessors(Table style, Table given) {
    Table processors = style.table("processors");
    List<String> headings = style.strings("own_headings");
    for (String slot : given.keys()) {
      List<String> usual = processors.table(slot).strings("heading");
      given.table(slot).strings("heading").stream()
          .filter(line -> !line.isBlank() && !usual.contains(line))
          .forEach(headings::add);
      Table change = given.table(slot);
      boolean function = change.has(Processor.LUA);
      if (function || !(given.get(slot) instanceof Map)) {
        change = Table.EMPTY.with("format", function ? change : given.strings(slot));
      }
      Table processor = overlaid(processors.table(slot), change).with("own", true);
      processors =
          processors.with(
              slot, change.has("format") ? processor.with("once", function) : processor);
    }
    return style.with("processors", processors).with("own_headings", headings);
  }

  /** In nvim-tree-docs, the opener brings the summary with it. */
  private static Table withTemplates(Table style, Table given) {
    Table templates = style.table("templates");
    Table placement = style.table("placement");
    for (String kind : given.keys()) {
      List<String> template = given.strings(kind);
      int start = template.indexOf(Template.START);
      if (start >= 0 && template.stream().noneMatch(slot -> writesSummary(style, slot))) {
        template.add(start + 1, Template.SUMMARY);
      }
      int content = template.indexOf(Template.CONTENT);
      if (content >= 0 && content < start) {
        placement = placement.with(kind, "below");
      }
      templates = templates.with(kind, template);
    }
    return style.with("templates", templates).with("placement", placement);
  }

  private static boolean writesSummary(Table style, String slot) {
    return slot.equals(Template.SUMMARY)
        || style.table("processors").table(slot).strings("format").stream()
            .anyMatch(format -> format.contains("{{summary}}"));
  }

  /** The dialect must read what will be written. */
  private static Table withReturnTag(Table style, String spelled) {
    String tag = spelled.replaceAll("[@\\\\:\\s]", "");
    List<String> known = style.table("roles").strings(Roles.RETURNS);
    Table tags = style.table("tags");
    if (!known.isEmpty() && !known.contains(tag)) {
      tags = tags.with(tag, tags.string(known.get(0)));
      known.add(tag);
    }
    return style
        .with("return_tag", tag)
        .with("tags", tags)
        .with("roles", style.table("roles").with(Roles.RETURNS, known));
  }
}
