package dev.docgen.reformat;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.spec.Renderer;
import dev.docgen.spec.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs single processors of a style, so that converted entries look like generated ones. */
final class Slots {
  /** Stands for the description, which has lines of its own and is put in afterwards. */
  static final String TEXT = "\uE000";

  /** Stands for a field that the processor prints although the comment does not give it. */
  private static final String NOTHING = "\uE001";

  /** Such a field with the markup around it. */
  private static final Pattern HOLE =
      Pattern.compile(
          " ?\\{(?:@link )?\uE001}| ?\\[\uE001]| \\w+=\"\uE001\"|(?<=^|\\s)[`+]?\uE001[`+]?(?::| -) | ?\uE001");

  private final Style style;
  private final Map<String, Style> narrowed = new HashMap<>();

  Slots(Style style) {
    this.style = style;
  }

  /** Returns the processor that lists a role, or the empty table. */
  Table processor(String role) {
    Table processors = style.data().table("processors");
    return processors.keys().stream()
        .map(processors::table)
        .filter(processor -> processor.string("each").equals(role))
        .findFirst()
        .orElse(Table.EMPTY);
  }

  /** Returns the lines of one entry, with {@link #TEXT} for its description. */
  List<String> entry(String role, Item item, Declaration declaration) {
    Table processor = processor(role);
    boolean optional = String.join("", processor.strings("format")).contains("{{#type}}");
    Item filled =
        item.with("description", TEXT)
            .with("type", item.is("type") || optional ? item.type() : NOTHING);
    return run(
        role,
        processor,
        declaration,
        Map.of(),
        Map.of(role, List.of(filled.with("name", item.is("name") ? item.name() : ""))));
  }

  /** Returns the lines of a declaration's summary, with {@link #TEXT} for its text. */
  List<String> summary(Declaration declaration) {
    for (String slot : style.slots(declaration)) {
      Table processor = slot.isEmpty() ? Table.EMPTY : style.processor(slot);
      if (String.join("", processor.strings("format")).contains("{{summary}}")) {
        Map<String, String> properties = new HashMap<>(declaration.properties());
        properties.put("summary", TEXT);
        properties.put("description", NOTHING);
        return Body.trim(run("summary " + slot, processor, declaration, properties, Map.of()));
      }
    }
    return List.of(TEXT);
  }

  private List<String> run(
      String key,
      Table processor,
      Declaration of,
      Map<String, String> properties,
      Map<String, List<Item>> lists) {
    boolean typed = lists.values().stream().anyMatch(items -> items.get(0).is("type"));
    Style narrow = narrowed.computeIfAbsent(key + " " + typed, unused -> narrow(processor, typed));
    Declaration declaration =
        new Declaration(of.kind(), of.span(), properties, lists, Map.of(), of.site());
    return Renderer.render(narrow, declaration, Table.EMPTY).lines().stream()
        .map(line -> HOLE.matcher(line.value()).replaceAll(""))
        .filter(line -> !line.isBlank())
        .toList();
  }

  /** The text comes from a comment, so it is escaped already, and no type is made up for it. */
  private Style narrow(Table processor, boolean typed) {
    Table only = Table.EMPTY.with("format", processor.list("format"));
    return style
        .with("escapes", Table.EMPTY)
        .with("include_types", typed)
        .with("align", "none")
        .with("slots", Table.EMPTY)
        .with("templates", Map.of("default", List.of("only")))
        .with(
            "processors",
            Table.EMPTY.with(
                "only",
                processor.has("each") ? only.with("each", processor.string("each")) : only));
  }
}
