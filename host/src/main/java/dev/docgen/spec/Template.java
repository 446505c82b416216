package dev.docgen.spec;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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
  static List<String> slots(Table style, Declaration declaration) {
    Table switches = Table.EMPTY;
    List<String> template = style.table("templates").strings("default");
    for (String kind : kinds(declaration)) {
      switches = switches.merge(style.table("slots").table(kind));
      if (style.table("templates").has(kind)) {
        template = style.table("templates").strings(kind);
      }
    }
    placeExtraTags(template, style);
    List<String> slots = new ArrayList<>();
    for (String slot : template) {
      if (slot.equals(REST) && !style.table("processors").has(REST)) {
        slots.addAll(rest(switches, template));
      } else if (slot.equals(REST) || (!MARKS.contains(slot) && switches.flag(slot, true))) {
        slots.add(slot);
      }
    }
    return slots;
  }

  /** Returns the names of a declaration's kind, the most special last. */
  static List<String> kinds(Declaration declaration) {
    List<String> kinds = new ArrayList<>(List.of(declaration.kind().key()));
    for (String special : List.of("method", "member")) {
      if (declaration.is(special) && Kind.named(special) == declaration.kind()) {
        kinds.add(special);
      }
    }
    return kinds;
  }

  /** Returns the formats of one of the two options, which are lines or a table of them by kind. */
  static List<String> extraTags(Table style, String option, Declaration declaration) {
    List<String> formats = new ArrayList<>();
    if (style.get(option) instanceof Map) {
      kinds(declaration).forEach(kind -> formats.addAll(style.table(option).strings(kind)));
    } else if (declaration.kind() != Kind.VAR) {
      formats.addAll(style.strings(option));
    }
    return formats;
  }

  private static List<String> rest(Table switches, List<String> template) {
    Set<String> slots = new LinkedHashSet<>(HEADERS);
    slots.addAll(new TreeSet<>(switches.keys()));
    slots.removeIf(slot -> !switches.flag(slot, false) || template.contains(slot));
    return List.copyOf(slots);
  }

  /** A tag takes the prose after it for its own; a titled section needs blank lines around it. */
  private static void placeExtraTags(List<String> template, Table style) {
    boolean tags = style.string("dialect").equals("tags");
    boolean apart = !tags && template.contains("");
    if (style.has(BEFORE) && !template.contains(BEFORE)) {
      int at = Math.max(template.indexOf(SUMMARY), tags ? template.lastIndexOf("") : -1) + 1;
      template.addAll(
          at > 0 ? at : Math.max(0, template.indexOf(REST)),
          apart ? List.of("", BEFORE, "") : List.of(BEFORE));
    }
    if ((style.has(AFTER) || style.has("notation_map")) && !template.contains(AFTER)) {
      template.addAll(apart ? List.of("", AFTER) : List.of(AFTER));
    }
  }

  /** Returns the format of a tag as the style's dialect writes it; {@code text} may be empty. */
  static String tag(Table style, String name, String text) {
    String sigil = style.string("sigil", "@");
    return switch (style.string("dialect")) {
      case "rest" -> ":" + name + ": " + text;
      case "xml" -> "<" + name + ">" + text + "</" + name + ">";
      case "tags" -> sigil + name + " " + text;
      default ->
          text.isEmpty()
              ? sigil + name
              : Character.toUpperCase(name.charAt(0)) + name.substring(1) + ": " + text;
    };
  }
}
