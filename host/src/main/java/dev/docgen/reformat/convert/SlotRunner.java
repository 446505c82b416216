package dev.docgen.reformat.convert;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.style.Renderer;
import dev.docgen.style.Slot;
import dev.docgen.style.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs single processors of a style, so that converted entries look like generated ones. */
final class SlotRunner {
  /** Stands for the description, which has lines of its own and is put in afterwards. */
  static final String TEXT = "\uE000";

  /** Stands for a field that the processor prints although the comment does not give it. */
  private static final String NOTHING = "\uE001";

  /** Such a field with the markup around it. */
  private static final Pattern HOLE =
      Pattern.compile(
          " ?\\{(?:@link )?\uE001}| ?\\[\uE001]| \\w+=\"\uE001\"|(?<=^|\\s)[`+]?\uE001[`+]?(?::| -) | ?\uE001");

  private final Style style;

  /** The text comes from a comment, so it is escaped already, and all that it says is shown. */
  SlotRunner(Style style) {
    this.style =
        style
            .with("escapes", Table.EMPTY)
            .with("param_direction", true)
            .with("include_types", true);
  }

  /** Returns the processor that describes the items of a role, or the empty one. */
  Slot processor(String role) {
    return style.writing().processors().values().stream()
        .filter(processor -> processor.each().equals(role) && shows(processor, "{{description}}"))
        .findFirst()
        .orElse(Slot.EMPTY);
  }

  /** Returns the lines of one entry, with {@link #TEXT} for its description. */
  List<String> entry(String role, Item item, Declaration declaration) {
    Slot processor = processor(role);
    boolean needed = !item.has(Property.TYPE) && !shows(processor, "{{#type}}");
    Item filled =
        item.with("description", TEXT).with(Property.TYPE, needed ? NOTHING : item.type());
    // Without a type, the style's word for an unknown one must not show.
    return run(
        Slot.of(processor.lines(), role, item.has(Property.TYPE), false),
        declaration,
        Map.of(),
        Map.of(role, List.of(filled)));
  }

  /** Returns the lines of a declaration's summary, with {@link #TEXT} for its text. */
  List<String> summary(Declaration declaration) {
    for (String slot : style.slots(declaration)) {
      Slot processor = slot.isEmpty() ? Slot.EMPTY : style.processor(slot);
      if (shows(processor, "{{summary}}")) {
        Map<String, String> properties = new HashMap<>(declaration.properties());
        properties.put("summary", TEXT);
        properties.put("description", NOTHING);
        return run(Slot.of(processor.lines(), "", null, false), declaration, properties, Map.of());
      }
    }
    return List.of(TEXT);
  }

  private List<String> run(
      Slot processor,
      Declaration of,
      Map<String, String> properties,
      Map<String, List<Item>> lists) {
    Declaration declaration =
        new Declaration(of.kind(), of.span(), properties, lists, Map.of(), of.site());
    return Renderer.run(style, processor, declaration).stream()
        .map(line -> HOLE.matcher(line.value()).replaceAll(""))
        .filter(line -> !line.isBlank())
        .toList();
  }

  /** A format that is a Lua function shows nothing that a conversion can rely on. */
  private static boolean shows(Slot processor, String field) {
    return processor.lines().stream().anyMatch(line -> line.contains(field));
  }
}
