package dev.docgen.reformat;

import dev.docgen.data.Records;
import dev.docgen.data.Words;
import dev.docgen.style.Style;
import dev.docgen.text.Regex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The {@code reformat} keys of a style, over those of its dialect. Tags are in lower case. */
public record ReformatKeys(Wrapping wrapping, Ordering ordering, Converting converting) {
  private static final Map<Style, ReformatKeys> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * What may be wrapped, and how.
   *
   * @param hang where an entry goes on if the comment shows no habit: {@code flush}, by one {@code
   *     indent}, by {@code four} spaces, or {@code under} its text
   * @param formatterWidth the width to which the language's standard formatter refills comments
   * @param oneLineEntries whether the doc tool ends an entry with its line
   * @param colonEndsType whether all before a colon on a result's first line is its type
   * @param proseTags the tags without a role whose text is prose
   * @param listings the sections whose lines have a syntax of their own
   * @param examples the sections that may hold code which nothing marks
   */
  public record Wrapping(
      String hang,
      int formatterWidth,
      boolean oneLineEntries,
      boolean colonEndsType,
      Words proseTags,
      Words listings,
      Words examples)
      implements Records.Group {}

  /**
   * How tags are ordered.
   *
   * @param prescribedOrder whether the style's own standard has one, so that format applies it
   * @param unordered whether even the user's own tags are no reason to order
   * @param unprescribedTags known tags and titles that this standard does not place
   * @param fixedTags tags that open a scope, past which nothing moves
   * @param attachedTags tags that move with the one before
   * @param leadingTags tags that hold the summary
   * @param ownRank titles that do not share the place of their role
   */
  public record Ordering(
      boolean prescribedOrder,
      boolean unordered,
      Words unprescribedTags,
      Words fixedTags,
      Words attachedTags,
      Words leadingTags,
      Words ownRank)
      implements Records.Group {}

  /**
   * How the style is read for a conversion, and written by one.
   *
   * @param textTags tags that only mark prose
   * @param valuedTags tags whose first word is a value, and no type
   * @param markupWords words in an entry's head that are the style's own
   * @param inlineCommands commands inside sentences, whose sigil changes with the style
   * @param impliedNames the name that a tag stands for; {@code impliedTypes} is alike
   * @param qualifiedTypes whether words such as "optional" follow a type
   * @param fieldsAreText whether an entry without a role is the markup's, and so valid in any style
   * @param titles patterns of sections that the dialect reads as prose; the group is the title
   * @param unconverted entries that no other style has
   * @param resultName finds, in its group, a result's name at the start of its description
   * @param bareLinks whether its section of links is a list of bare names
   * @param entrySections sections without a role whose entries have the style's own syntax
   * @param synonyms groups of titles that mean the same
   * @param moreTitles titles that can be written besides the style's tags
   * @param anyTitle whether every title can
   * @param section how a section is written
   * @param proseSection the section that holds all prose after the summary
   * @param proseInPlace whether prose may follow entries
   * @param firstRoles the roles that come right after the summary
   * @param strictOrder whether the sections of a converted comment are ordered
   * @param compact whether it has no blank lines between its parts
   * @param sharedEntries whether one entry may have several names
   * @param oneResult whether a result has no name, and several must be one list
   * @param textBelow whether a description may start below its tag
   * @param requiredTypes by role, the type for an entry that cannot do without one
   * @param unfitTypes by role or for {@code any}, the types that cannot be written
   * @param typeRewrites by role or for {@code any}, how types are respelled
   * @param descriptionRewrites how descriptions are
   * @param rewritesOwn whether converting from a variant changes more than the delimiters
   */
  public record Converting(
      Words textTags,
      Words valuedTags,
      Words markupWords,
      Words inlineCommands,
      Map<String, String> impliedNames,
      Map<String, String> impliedTypes,
      boolean qualifiedTypes,
      boolean fieldsAreText,
      List<Regex> titles,
      Regex unconverted,
      Regex resultName,
      boolean bareLinks,
      Words entrySections,
      List<List<String>> synonyms,
      List<String> moreTitles,
      boolean anyTitle,
      Section section,
      String proseSection,
      boolean proseInPlace,
      Words firstRoles,
      boolean strictOrder,
      boolean compact,
      boolean sharedEntries,
      boolean oneResult,
      boolean textBelow,
      Map<String, String> requiredTypes,
      Map<String, Regex> unfitTypes,
      Map<String, List<Replacement>> typeRewrites,
      List<Replacement> descriptionRewrites,
      boolean rewritesOwn)
      implements Records.Group {}

  /**
   * The form of a section: its {@code heading}, or for a style with none, the {@code format} of its
   * lines around the text.
   *
   * @param indent whether the text is indented below the heading
   * @param indentExamples whether that of examples is
   * @param directives by title, the directive that stands for a section
   */
  public record Section(
      List<String> heading,
      List<String> format,
      boolean indent,
      boolean indentExamples,
      Map<String, String> directives) {}

  /** Replaces all that a pattern finds. */
  public record Replacement(Regex from, String to) {
    public static String apply(List<Replacement> all, String text) {
      String result = text;
      for (Replacement one : all) {
        result = one.from.matcher(result).replaceAll(one.to);
      }
      return result;
    }
  }

  public static ReformatKeys of(Style style) {
    return KNOWN.computeIfAbsent(
        style, key -> Records.read(ReformatKeys.class, style.keys().reformat(), style.key()));
  }
}
