package dev.docgen.style;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Orders the slots of a style for one declaration. */
final class Template {
  static final String SUMMARY = "summary";
  static final String BEFORE = "extra_tags";
  static final String AFTER = "extra_tags_after";
  static final String START = "doc-start";
  static final String CONTENT = "%content%";

  /** The slots of file and class headers, in their customary order. */
  static final List<String> HEADERS = List.of("author", "version", "since", "group", "copyright");

  private static final String REST = "%rest%";

  /** Entries of a template that mark places, and are no slots. */
  private static final Set<String> MARKS = Set.of(START, "doc-end", CONTENT, REST);

  private Template() {}

  /** Returns the slots that are on, in order; an empty name is a blank line. */
  static List<String> slots(Style style, Declaration declaration) {
    StyleKeys.Writing keys = style.writing();
    Map<String, Boolean> switches = new TreeMap<>();
    List<String> chosen = keys.templates().getOrDefault("default", List.of());
    for (String kind : kinds(declaration)) {
      switches.putAll(keys.slots().getOrDefault(kind, Map.of()));
      chosen = keys.templates().getOrDefault(kind, chosen);
    }
    List<String> template = new ArrayList<>(chosen);
    placeExtraTags(template, style);
    List<String> slots = new ArrayList<>();
    for (String slot : template) {
      if (slot.equals(REST) && !keys.processors().containsKey(REST)) {
        slots.addAll(rest(switches, template));
      } else if (slot.equals(REST)
          || (!MARKS.contains(slot) && switches.getOrDefault(slot, true))) {
        slots.add(slot);
      }
    }
    return slots;
  }

  /** Returns the names of a declaration's kind, the most special last. */
  static List<String> kinds(Declaration declaration) {
    List<String> kinds = new ArrayList<>(List.of(declaration.kind().key()));
    Flag special = declaration.kind() == Kind.FUNC ? Flag.METHOD : Flag.MEMBER;
    if (declaration.is(special) && Kind.named(special.key()) == declaration.kind()) {
      kinds.add(special.key());
    }
    return kinds;
  }

  /** Returns the formats of one of the two options, which are lines or a table of them by kind. */
  static List<String> extraTags(@Nullable Object option, Declaration declaration) {
    List<String> formats = new ArrayList<>();
    if (option instanceof Map) {
      kinds(declaration).forEach(kind -> formats.addAll(Table.of(option).strings(kind)));
    } else if (declaration.kind() != Kind.VAR) {
      Table.asList(option).forEach(line -> formats.add(String.valueOf(line)));
    }
    return formats;
  }

  private static List<String> rest(Map<String, Boolean> switches, List<String> template) {
    Set<String> slots = new LinkedHashSet<>(HEADERS);
    slots.addAll(switches.keySet());
    slots.removeIf(slot -> !switches.getOrDefault(slot, false) || template.contains(slot));
    return List.copyOf(slots);
  }

  /** A tag takes the prose after it for its own; a titled section needs blank lines around it. */
  private static void placeExtraTags(List<String> template, Style style) {
    boolean tags = style.writing().tagsTakeProse();
    boolean apart = !tags && template.contains("");
    if (style.writing().extraTags() != null && !template.contains(BEFORE)) {
      int at = Math.max(template.indexOf(SUMMARY), tags ? template.lastIndexOf("") : -1) + 1;
      template.addAll(
          at > 0 ? at : Math.max(0, template.indexOf(REST)),
          apart ? List.of("", BEFORE, "") : List.of(BEFORE));
    }
    if ((style.writing().extraTagsAfter() != null || !style.types().notationMap().isEmpty())
        && !template.contains(AFTER)) {
      template.addAll(apart ? List.of("", AFTER) : List.of(AFTER));
    }
  }

  /** Fills in a style's {@code tag_format}. The text is itself a format, so it goes in last. */
  static String tag(String format, String sigil, String name, String text) {
    String capital =
        name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return format
        .replace("%sigil", sigil)
        .replace("%name", name)
        .replace("%Name", capital)
        .replace("%text", text);
  }
}
