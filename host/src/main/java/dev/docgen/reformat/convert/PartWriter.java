package dev.docgen.reformat.convert;

import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Property;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.reformat.convert.SectionAssembler.Chunk;
import dev.docgen.reformat.convert.SectionAssembler.Place;
import dev.docgen.style.Slot;
import dev.docgen.style.Style;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays out the parts of a comment in one style. */
final class PartWriter {
  private final ConversionSide source;
  private final ConversionSide target;
  private final SlotRunner slots;
  private final EntryWriter entries;
  private final Declaration declaration;
  private final ReformatKeys.Section layout;
  private final SectionAssembler chunks;

  /** The prose after the summary, where a style has one section for all of it. */
  private final List<String> enclosed = new ArrayList<>();

  PartWriter(
      ConversionSide source, ConversionSide target, SlotRunner slots, Declaration declaration) {
    this.source = source;
    this.target = target;
    this.slots = slots;
    this.entries = new EntryWriter(target, slots, declaration);
    this.declaration = declaration;
    this.chunks = new SectionAssembler(target, sameDialect());
    this.layout = target.keys().section();
  }

  List<String> lines(List<CommentPart> parts) {
    Map<String, Long> roles =
        parts.stream()
            .filter(CommentPart.Mention.class::isInstance)
            .collect(
                Collectors.groupingBy(
                    part -> ((CommentPart.Mention) part).role(), Collectors.counting()));
    for (CommentPart part : parts) {
      if (part instanceof CommentPart.Prose prose) {
        prose(prose.body().lines());
      } else if (part instanceof CommentPart.Section section) {
        section(section);
      } else if (part instanceof CommentPart.Mention mention) {
        mention(mention, roles.getOrDefault(mention.role(), 0L) == 1);
      }
    }
    if (!enclosed.isEmpty()) {
      add(
          Place.PROSE,
          true,
          entries.fill(form(target.keys().proseSection()), IndentedText.of(enclosed), false));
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
          && lines.get(0).startsWith(form.get(0).replace(SlotRunner.TEXT, ""))) {
        form = List.of(SlotRunner.TEXT);
      }
      int end =
          form.equals(List.of(SlotRunner.TEXT)) || !lines.contains("")
              ? lines.size()
              : lines.indexOf("");
      add(
          Place.SUMMARY,
          true,
          entries.fill(form, new IndentedText(lines.subList(0, end), 0, false), false));
      rest = IndentedText.trim(lines.subList(end, lines.size()));
    }
    if (rest.isEmpty()) {
      return;
    }
    if (!target.keys().proseSection().isEmpty()) {
      enclosed.add("");
      enclosed.addAll(rest);
    } else {
      add(Place.PROSE, true, rest);
    }
  }

  private void section(CommentPart.Section given) {
    CommentPart.Section section = withLinks(given);
    String title = section.title().isEmpty() ? "" : target.title(section.title());
    boolean links = title.equalsIgnoreCase(LinkList.TITLE);
    if (links && target.keys().bareLinks()) {
      IndentedText bare = LinkList.bare(section.body());
      title = bare == null ? "" : title;
      section =
          bare == null
              ? section
              : new CommentPart.Section(section.apart(), title, bare, section.raw());
    }
    String directive =
        layout
            .directives()
            .getOrDefault(links ? LinkList.TITLE : section.title().toLowerCase(Locale.ROOT), "");
    if (source.keys().textTags().has(section.title())
        && !source.markup().terms()
        && !source.style().key().equals(target.style().key())) {
      prose(section.body().lines());
    } else if (!sameDialect()
        && source.keys().entrySections().has(section.title())
        && source.markup().terms()) {
      throw lacking(section.raw());
    } else if (!directive.isEmpty() && (title.isEmpty() || target.keys().fieldsAreText())) {
      List<String> lines = new ArrayList<>(List.of(".. " + directive + "::", ""));
      lines.addAll(IndentedText.indent(section.body().lines(), entries.unit()));
      add(Place.PROSE, true, IndentedText.trim(lines));
    } else if (title.isEmpty() || (sameDialect() && title.equals(section.title()))) {
      keep(section);
    } else if (target.hasHeadings()) {
      requireIndentable(section);
      chunks.add(new Chunk(Place.REST, title, true, form(title), content(section)));
    } else {
      add(Place.REST, section.apart(), entries.fill(form(title), section.body(), false));
    }
  }

  /** Where indentation makes a section, it needs text, and a title in that text would be none. */
  private void requireIndentable(CommentPart.Section section) {
    if (layout.indent() && section.body().isEmpty()) {
      throw new Unconvertible(
          "the section \"%s\" is empty, and would be plain text; remove it", section.title());
    }
    for (String line : layout.indent() ? section.body().lines() : List.<String>of()) {
      if (line.endsWith(":")
          && target.style().vocabulary().knows(line.substring(0, line.length() - 1))) {
        throw new Unconvertible(
            "\"%s\" is a title of another style; write all sections in one", line);
      }
    }
  }

  private CommentPart.Section withLinks(CommentPart.Section section) {
    if (!source.keys().bareLinks() || !section.title().equalsIgnoreCase(LinkList.TITLE)) {
      return section;
    }
    if (!section.body().isEmpty() && !section.raw().contains(section.body().lines().get(0))) {
      throw new Unconvertible(
          "\"%s\" is indented, and so is no link; line it up with its title",
          section.body().text());
    }
    return new CommentPart.Section(
        section.apart(), section.title(), LinkList.withRoles(section.body()), section.raw());
  }

  /** What has no counterpart stays as it is written, where it means the same in the new style. */
  private void keep(CommentPart.Section section) {
    if (sameDialect()) {
      add(Place.REST, section.apart(), section.raw());
    } else if (target.markup().accepts().contains(source.style().keys().markup())
        || (!source.hasHeadings() && Character.isLetter(section.raw().get(0).charAt(0)))) {
      add(Place.REST, true, section.raw());
    } else if (source.markup().equals(target.markup())
        && !section.raw().get(0).startsWith(source.sigil())) {
      prose(section.raw());
    } else {
      throw lacking(section.raw());
    }
  }

  private Unconvertible lacking(List<String> lines) {
    return new Unconvertible(
        "%s has nothing like \"%s\"; convert that by hand", target.style().name(), lines.get(0));
  }

  /** Returns the text under a heading. Where examples are indented, a caption is not. */
  private List<String> content(CommentPart.Section section) {
    List<String> lines = section.body().lines();
    if (!layout.indentExamples() || !target.wrapping().examples().has(section.title())) {
      return IndentedText.indent(lines, layout.indent() ? entries.unit() : "");
    }
    int caption = section.body().below() ? 0 : 1;
    List<String> content = new ArrayList<>(lines.subList(0, caption));
    content.add("");
    content.addAll(
        IndentedText.indent(
            IndentedText.of(lines.subList(caption, lines.size())).lines(), entries.unit()));
    return IndentedText.trim(content);
  }

  private void mention(CommentPart.Mention mention, boolean alone) {
    Slot processor = slots.processor(mention.role());
    boolean nameless =
        mention.role().equals(Roles.PARAMETERS) && !mention.item().has(Property.NAME);
    List<String> lines =
        processor.each().isEmpty() || nameless ? List.of() : entries.write(mention, alone);
    if (lines.isEmpty()
        || (sameDialect() && !target.hasHeadings() && !readsAs(mention.role(), lines))) {
      unlisted(mention);
      return;
    }
    List<String> heading = processor.heading();
    String title = target.title(mention.title());
    if (!heading.isEmpty() && target.ordering().ownRank().has(title)) {
      heading = form(title);
    }
    boolean first = target.keys().firstRoles().has(mention.role());
    boolean apart =
        heading.isEmpty()
            && mention.apart()
            && (!source.hasHeadings() || source.keys().fieldsAreText());
    chunks.add(
        new Chunk(
            first ? Place.NAMES : Place.REST, String.join("\n", heading), apart, heading, lines));
  }

  /** Keeps an entry of a role that the style does not list. */
  private void unlisted(CommentPart.Mention mention) {
    if (sameDialect()
        || !target.hasHeadings()
        || !source.hasHeadings()
        || source.keys().fieldsAreText()) {
      keep(new CommentPart.Section(mention.apart(), "", mention.body(), mention.raw()));
    } else {
      List<String> heading = List.of(mention.title() + ":");
      chunks.add(
          new Chunk(
              Place.PROSE,
              mention.title(),
              false,
              heading,
              IndentedText.indent(mention.raw(), entries.unit())));
    }
  }

  private boolean readsAs(String role, List<String> lines) {
    Style style = target.style();
    Frame frame = Frame.fresh(style.form(declaration), "", 1);
    return style.read(frame, lines.stream().map(line -> Line.of(Text.of(line))).toList()).has(role);
  }

  /** Returns a section's heading, or for a style that has none, its lines around the text. */
  private List<String> form(String title) {
    return (target.hasHeadings() ? layout.heading() : layout.format())
        .stream()
            .map(
                line ->
                    line.replace("{{title}}", title)
                        .replace("{{rule}}", "-".repeat(title.length()))
                        .replace("{{sigil}}", target.sigil())
                        .replace("{{description}}", SlotRunner.TEXT))
            .toList();
  }

  private void add(Place place, boolean apart, List<String> lines) {
    chunks.add(new Chunk(place, "", apart, List.of(), lines));
  }

  private boolean sameDialect() {
    return source.dialect().equals(target.dialect());
  }
}
