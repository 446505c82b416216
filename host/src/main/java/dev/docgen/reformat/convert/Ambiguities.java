package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Refuses a comment that its doc tool reads in another way than it looks. No conversion can keep
 * both meanings. This concerns the styles in which indentation is syntax.
 */
record Ambiguities(ConversionSide side, DocComment comment) {
  private static final Pattern ESCAPE = Pattern.compile("(?<!\\\\)\\\\[nrt]");
  private static final Pattern TYPE_BEFORE_COLON =
      Pattern.compile("(?m)^\\s*+:[ry]type [^:\\n]++:");
  private static final int WORDS_OF_A_TYPE = 5;
  private static final Pattern CLASS = Pattern.compile("(?:(?::\\w++){0,2}+:?`[^`]++`|[^:`])*+");

  void refuse() {
    if (!side.markup().terms()) {
      return;
    }
    boolean escapes = comment.frame().head().matches("[uU]?[\"'].*");
    int least =
        comment.lines().stream()
            .skip(comment.frame().inline() ? 1 : 0)
            .filter(line -> !line.isBlank())
            .mapToInt(Line::depth)
            .min()
            .orElse(0);
    Block.Heading section = null;
    int gaps = 0;
    Line above = Line.BLANK;
    for (Block block : comment.blocks()) {
      boolean listing = section != null && !section.role().isEmpty();
      if (block instanceof Block.Heading heading) {
        if (listing && !side.knows(heading.title().replace(":", ""))) {
          throw new Unconvertible(
              "the heading \"%s\" is read as an entry; move it above the sections",
              heading.title());
        }
        if (heading.lines().stream().anyMatch(line -> line.depth() > least)) {
          throw new Unconvertible(
              "the title \"%s\" is indented, and so is none; line it up", heading.title());
        }
        if (gaps == 0
            && section == null
            && !above.isBlank()
            && (heading.role().isEmpty() || heading.lines().size() > 1)) {
          throw new Unconvertible(
              "the title \"%s\" is part of the paragraph above; put a blank line before it",
              heading.title());
        }
        section = heading;
      } else if (block instanceof Entry entry && !entry.role().isEmpty()) {
        if (section != null && listing && section.lines().size() > 1 && gaps > 1) {
          throw new Unconvertible(
              "two blank lines end the section before \"%s\"; remove one", entry.text().value());
        }
        if (entry.tag().length() > 0
            && above.value().endsWith(":")
            && entry.lines().get(0).depth() > above.depth()) {
          throw new Unconvertible(
              "the fields below \"%s\" are a list of their own; convert them by hand",
              above.value());
        }
        entry(entry);
      }
      gaps = block instanceof Block.Gap ? gaps + 1 : 0;
      above =
          gaps > 0
              ? above
              : block instanceof Block.Prose
                  ? block.lines().get(block.lines().size() - 1)
                  : Line.BLANK;
      whiteSpace(block, escapes, section != null || block instanceof Entry);
    }
    List<Entry> results =
        comment.entries(Roles.RETURNS).stream()
            .filter(entry -> !entry.descriptionText().isEmpty())
            .toList();
    if (side.keys().oneResult() && results.size() > 1) {
      throw new Unconvertible(
          "\"%s\" is a second result; make the two one", results.get(1).text().value());
    }
  }

  /**
   * Finds what makes a string's lines other than the file's.
   *
   * @param escapes whether a backslash is one
   * @param moves whether the block may get another indentation
   */
  private void whiteSpace(Block block, boolean escapes, boolean moves) {
    boolean inType =
        block instanceof Entry entry && entry.type() != null && entry.tag().length() == 0;
    for (Line line : block.lines()) {
      String margin = line.margin();
      if (!inType
          && !line.isBlank()
          && margin != null
          && margin.length() < comment.frame().leader().length()) {
        throw new Unconvertible("\"%s\" is indented less than the rest; line it up", line.value());
      }
      boolean joins = line.value().endsWith("\\") && !line.value().endsWith("\\\\");
      inType &= joins;
      if (escapes ? ESCAPE.matcher(line.value()).find() || (joins && moves && !inType) : inType) {
        throw new Unconvertible(
            "the backslash in \"%s\" decides where the lines end; do without it", line.value());
      }
      if (moves && line.value().strip().contains("\t")) {
        throw new Unconvertible(
            "the tab in \"%s\" would get another width; use spaces", line.value());
      }
    }
  }

  private void entry(Entry entry) {
    List<Line> lines = entry.lines().subList(entry.headRow(), entry.lines().size());
    Line head = lines.get(0);
    boolean tagged = entry.tag().length() > 0;
    if (side.wrapping().colonEndsType()
        && !tagged
        && entry.type() == null
        && entry.names().isEmpty()
        && EntryWriter.hasColon(head.value())) {
      throw new Unconvertible(
          "all before the colon of \"%s\" is read as a type; put a type in front", head.value());
    }
    boolean sentence =
        entry.type() == null || entry.typeText().split(" ", -1).length > WORDS_OF_A_TYPE;
    if (side.wrapping().colonEndsType()
        && !tagged
        && !entry.names().isEmpty()
        && !EntryWriter.hasColon(head.value())) {
      throw new Unconvertible(
          "all of \"%s\" is read as a name; put a colon before the text", head.value());
    }
    if (entry.role().equals(Roles.RAISES)
        && !tagged
        && (sentence || !CLASS.matcher(entry.typeText()).matches())) {
      throw new Unconvertible(
          "all of \"%s\" is read as the exception's name; indent its text below", head.value());
    }
    String mark = head.value().strip().substring(0, 1);
    boolean field = tagged && !Character.isLetter(mark.charAt(0));
    if (field
        && entry.names().isEmpty()
        && TYPE_BEFORE_COLON.matcher(entry.text().value()).find()) {
      throw new Unconvertible(
          "a type stands before the colon in \"%s\"; move it behind", entry.text().value());
    }
    if (field
        && (entry.role().equals(Roles.ATTRIBUTES) || entry.role().equals(Roles.PARAMETERS))
        && entry.nameTexts().stream().allMatch(String::isEmpty)) {
      throw new Unconvertible("\"%s\" has no plain name; give it one", head.value());
    }
    boolean hangs = field || (!tagged && side.style().dialect().hangs(entry));
    for (int i = 1; hangs && i < lines.size(); i++) {
      Line line = lines.get(i);
      if (!line.isBlank()
          && !lines.get(i - 1).value().endsWith("\\")
          && line.depth() <= head.depth()
          && !(field
              && line.value().strip().matches(Pattern.quote(mark) + "\\p{L}[^:]*+:(?: .*)?"))) {
        throw new Unconvertible("\"%s\" is not indented below its entry; indent it", line.value());
      }
    }
  }
}
