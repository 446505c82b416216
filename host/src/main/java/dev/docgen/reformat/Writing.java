package dev.docgen.reformat;

import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Property;
import dev.docgen.reformat.Chunks.Chunk;
import dev.docgen.reformat.Chunks.Place;
import dev.docgen.style.Slot;
import dev.docgen.style.Style;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays out the pieces of a comment in one style. */
final class Writing {
  private final Customs source;
  private final Customs target;
  private final Slots slots;
  private final Entries entries;
  private final Declaration declaration;
  private final Table layout;
  private final Chunks chunks;

  /** The prose after the summary, where a style has one section for all of it. */
  private final List<String> enclosed = new ArrayList<>();

  Writing(Customs source, Customs target, Slots slots, Declaration declaration) {
    this.source = source;
    this.target = target;
    this.slots = slots;
    this.entries = new Entries(target, slots, declaration);
    this.declaration = declaration;
    this.chunks = new Chunks(target, sameDialect());
    this.layout = target.data().table("section");
  }

  List<String> lines(List<Piece> pieces) {
    Map<String, Long> roles =
        pieces.stream()
            .filter(Piece.Mention.class::isInstance)
            .collect(
                Collectors.groupingBy(
                    piece -> ((Piece.Mention) piece).role(), Collectors.counting()));
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Prose prose) {
        prose(prose.body().lines());
      } else if (piece instanceof Piece.Section section) {
        section(section);
      } else if (piece instanceof Piece.Mention mention) {
        mention(mention, roles.getOrDefault(mention.role(), 0L) == 1);
      }
    }
    if (!enclosed.isEmpty()) {
      add(
          Place.PROSE,
          true,
          entries.fill(form(target.data().string("prose_section")), Body.of(enclosed), false));
    }
    return chunks.joined();
  }

  /** The first paragraph is the summary, which some styles mark. */
  private void prose(List<String> lines) {
    List<String> rest = lines;
    if (!chunks.hasSummary()) {
      List<String> form = slots.summary(declaration);
      // A summary that already has its mark gets no second one.
      if (form.size() == 1
          && !lines.isEmpty()
          && lines.get(0).startsWith(form.get(0).replace(Slots.TEXT, ""))) {
        form = List.of(Slots.TEXT);
      }
      int end =
          form.equals(List.of(Slots.TEXT)) || !lines.contains("")
              ? lines.size()
              : lines.indexOf("");
      add(
          Place.SUMMARY,
          true,
          entries.fill(form, new Body(lines.subList(0, end), 0, false), false));
      rest = Body.trim(lines.subList(end, lines.size()));
    }
    if (rest.isEmpty()) {
      return;
    }
    if (target.data().has("prose_section")) {
      enclosed.add("");
      enclosed.addAll(rest);
    } else {
      add(Place.PROSE, true, rest);
    }
  }

  private void section(Piece.Section section) {
    String title = target.title(section.title(), section.body());
    String directive = layout.table("directives").string(section.title().toLowerCase(Locale.ROOT));
    if (source.lists("text_tags", section.title())
        && !source.style().key().equals(target.style().key())) {
      prose(section.body().lines());
    } else if (!directive.isEmpty()) {
      List<String> lines = new ArrayList<>(List.of(".. " + directive + "::", ""));
      lines.addAll(Body.indent(section.body().lines(), entries.unit()));
      add(Place.PROSE, true, Body.trim(lines));
    } else if (title.isEmpty() || (sameDialect() && title.equals(section.title()))) {
      keep(section);
    } else if (layout.has("heading")) {
      chunks.add(new Chunk(Place.REST, title, true, form(title), content(section)));
    } else {
      add(Place.REST, section.apart(), entries.fill(form(title), section.body(), false));
    }
  }

  /** What has no counterpart stays as text, under its title if it had one. */
  private void keep(Piece.Section section) {
    if (sameDialect()) {
      add(Place.REST, section.apart(), section.raw());
    } else if (layout.has("heading")
        && hasHeadings(source)
        && !section.title().isEmpty()
        && !isDirective(section)) {
      List<String> lines = new ArrayList<>(List.of(section.title() + ":"));
      lines.addAll(Body.indent(section.body().lines(), entries.unit()));
      add(Place.PROSE, true, lines);
    } else if (layout.has("heading") || hasHeadings(source) || target.data().has("prose_section")) {
      prose(section.raw());
    } else {
      add(Place.REST, true, section.raw());
    }
  }

  /** Returns the text under a heading. Where examples are indented, a caption is not. */
  private List<String> content(Piece.Section section) {
    List<String> lines = section.body().lines();
    if (!layout.flag("indent_examples", false) || !target.lists("examples", section.title())) {
      return Body.indent(lines, layout.flag("indent", false) ? entries.unit() : "");
    }
    int caption = section.body().below() ? 0 : 1;
    List<String> content = new ArrayList<>(lines.subList(0, caption));
    content.add("");
    content.addAll(
        Body.indent(Body.of(lines.subList(caption, lines.size())).lines(), entries.unit()));
    return Body.trim(content);
  }

  private void mention(Piece.Mention mention, boolean alone) {
    Slot processor = slots.processor(mention.role());
    boolean nameless =
        mention.role().equals(Roles.PARAMETERS) && !mention.item().has(Property.NAME);
    List<String> lines =
        processor.each().isEmpty() || nameless ? List.of() : entries.write(mention, alone);
    if (lines.isEmpty()
        || (sameDialect() && !layout.has("heading") && !readsAs(mention.role(), lines))) {
      unlisted(mention);
      return;
    }
    List<String> heading = processor.heading();
    String title = target.title(mention.title(), mention.body());
    if (!heading.isEmpty() && target.lists("own_rank", title)) {
      heading = form(title);
    }
    boolean first = target.lists("first_roles", mention.role());
    boolean apart = heading.isEmpty() && mention.apart() && !hasHeadings(source);
    chunks.add(
        new Chunk(
            first ? Place.NAMES : Place.REST, String.join("\n", heading), apart, heading, lines));
  }

  /** Keeps an entry of a role that the style does not list. */
  private void unlisted(Piece.Mention mention) {
    if (sameDialect() || !layout.has("heading") || !hasHeadings(source)) {
      keep(new Piece.Section(mention.apart(), "", mention.body(), mention.raw()));
    } else {
      List<String> heading = List.of(mention.title() + ":");
      chunks.add(
          new Chunk(
              Place.PROSE,
              mention.title(),
              false,
              heading,
              Body.indent(mention.raw(), entries.unit())));
    }
  }

  private boolean readsAs(String role, List<String> lines) {
    Style style = target.style();
    Frame frame = Frame.fresh(style.form(declaration), "", 1);
    return style.read(frame, lines.stream().map(line -> Line.of(Text.of(line))).toList()).has(role);
  }

  /** Returns a section's heading, or for a style that has none, its lines around the text. */
  private List<String> form(String title) {
    return layout.strings(layout.has("heading") ? "heading" : "format").stream()
        .map(
            line ->
                line.replace("{{title}}", title)
                    .replace("{{rule}}", "-".repeat(title.length()))
                    .replace("{{sigil}}", target.sigil())
                    .replace("{{description}}", Slots.TEXT))
        .toList();
  }

  private void add(Place place, boolean apart, List<String> lines) {
    chunks.add(new Chunk(place, "", apart, List.of(), lines));
  }

  private boolean sameDialect() {
    return source.dialect().equals(target.dialect());
  }

  private static boolean hasHeadings(Customs customs) {
    return customs.data().table("section").has("heading");
  }

  /** The directives of reST are valid in all of Python's styles. */
  private static boolean isDirective(Piece.Section section) {
    return section.raw().get(0).startsWith(".. ");
  }
}
