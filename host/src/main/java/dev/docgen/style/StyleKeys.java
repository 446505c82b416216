package dev.docgen.style;

import dev.docgen.comment.Form;
import dev.docgen.comment.ReadingKeys;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import dev.docgen.data.Words;
import dev.docgen.text.Regex;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a style: its dialect's file in {@code data/dialects}, under its own file, under the
 * user's changes. A file may also have {@code extends}, the style that it starts from. The help's
 * {@code docgen-config.txt} has the details of those that users can set.
 *
 * @param name as messages show it
 * @param aliases other names, in lower case
 * @param lendsName whether an added language gets this one where several styles have its key
 * @param dialect the class in {@code comment.dialect} that reads it
 * @param markup the file in {@code data/markups} for its sentences
 * @param detect a pattern that only this style's comments match; if it starts with {@code ^}, all
 *     of its alternatives must
 * @param ownDetect the user's, which must run in linear time
 * @param ownHeadings the lines of headings that the user changed
 * @param reformat how it is laid out and converted; see {@code ReformatKeys}
 */
public record StyleKeys(
    String name,
    List<String> aliases,
    boolean lendsName,
    String dialect,
    String markup,
    String detect,
    String ownDetect,
    List<String> ownHeadings,
    Table reformat,
    ReadingKeys reading,
    Writing writing,
    Spacing spacing,
    TypeWords types,
    Checking checking,
    Sorting sorting,
    TypingAids typing) {

  static final Table DEFAULTS =
      Table.of(
          Map.of(
              "sigil",
              "@",
              "sigils",
              "@",
              "continuation",
              "any",
              "spaces",
              1,
              "include_types",
              true,
              "guess_types",
              true));

  /**
   * What a new comment holds.
   *
   * @param comment its delimiters
   * @param comments other delimiters, by kind or by a declaration's {@code form}
   * @param ownForm whether the user chose those
   * @param lineComment a plain comment's marker, if not the language's
   * @param placement by kind, {@code above} or {@code below} the header
   * @param templates by kind, the order of the slots
   * @param slots by kind, the slots that are switched on or off
   * @param processors what each slot writes
   * @param kinds keys that hold for one kind alone
   * @param escapes text from the code that would end the comment or turn into markup, and its cure
   * @param sigil what starts a tag
   * @param tagFormat a tag that has no processor, from {@code %sigil}, {@code %name} or {@code
   *     %Name}, and {@code %text}
   * @param bareTagFormat the same where there is no text
   * @param tagsTakeProse whether prose after a tag would belong to it
   * @param returnTag the spelling of the result's tag
   * @param extraTags lines before the entries, or a table of them by kind
   * @param extraTagsAfter the same after the entries
   * @param attributes which of a class's attributes are listed
   * @param expandDestructured whether a destructured parameter's members are listed
   * @param unnamedParameters whether a parameter without a name is
   * @param skipInRange the flags of declarations that a range leaves out
   * @param variables fields for format strings
   */
  public record Writing(
      Form comment,
      Map<String, Form> comments,
      boolean ownForm,
      String lineComment,
      Map<String, String> placement,
      Map<String, List<String>> templates,
      Map<String, Map<String, Boolean>> slots,
      Map<String, Slot> processors,
      Table kinds,
      Map<String, String> escapes,
      String sigil,
      String tagFormat,
      String bareTagFormat,
      boolean tagsTakeProse,
      String returnTag,
      @Nullable Object extraTags,
      @Nullable Object extraTagsAfter,
      Map<String, Boolean> attributes,
      boolean expandDestructured,
      boolean unnamedParameters,
      List<String> skipInRange,
      Map<String, String> variables)
      implements Records.Group {}

  /**
   * White space. A gap that is not set follows the template.
   *
   * @param align {@code none}, {@code shallow} or {@code deep}
   * @param ownAlign whether the user chose that, so that format applies it too
   * @param reflow whether format refills paragraphs that fit
   * @param spaces after the leader
   * @param summaryGap a blank line after the summary
   * @param sectionGap one between sections
   * @param headingGap one after a section's title
   * @param itemGap one between items
   * @param blankLineAfter one after the comment
   */
  public record Spacing(
      String align,
      boolean ownAlign,
      @Nullable Boolean reflow,
      int spaces,
      @Nullable Boolean summaryGap,
      @Nullable Boolean sectionGap,
      boolean headingGap,
      boolean itemGap,
      boolean blankLineAfter)
      implements Records.Group {}

  /**
   * How types are written.
   *
   * @param includeTypes whether they are, where the style has them
   * @param unknownType the text of the stop for one that is not known; without it, there is none
   * @param guessTypes whether one is guessed from a name such as {@code isOpen}
   * @param notationMap the user's own guesses
   * @param primitives the spellings of primitive types to apply
   * @param typeNames words of a type, and what to write for them
   */
  public record TypeWords(
      boolean includeTypes,
      @Nullable Object unknownType,
      boolean guessTypes,
      List<Table> notationMap,
      List<String> primitives,
      Table typeNames)
      implements Records.Group {

    public String unknown() {
      return Objects.toString(unknownType, "");
    }
  }

  /**
   * What check and update expect.
   *
   * @param requireTypeParameters whether those are missing even if none is listed
   * @param declaresTypeParameters whether a comment may declare ones that the code lacks
   * @param tagsRefineTypes whether tags that repeat the signature may be left out
   * @param signatureTags tags that make the comment one about another signature
   * @param specificTags tags that a new entry does not copy from its neighbour
   * @param receivers names besides {@code self} and {@code this} for a receiver
   * @param mention how prose names an item: {@code [%s]}
   * @param title where a name is its own tag, what the style's first line looks like
   * @param foreignTags other tools' tags, which are no names there unless a parameter has them
   * @param references by the kind of {@code References}, what finds a name in its one group
   * @param leadingName finds, in its one group, the name that a comment starts with
   * @param leadingNameIsSure whether that is never just the first word of a sentence
   * @param oneResult whether a second entry for the result is a mistake
   * @param requiredSections by role, the preset from which on a public declaration needs it
   * @param tagPattern finds, in its one group, a word that stands where tags or titles do
   * @param expectsTypeParameters whether {@code recommended} asks for those of public declarations
   * @param otherTags real tags that are spelled much like the style's own
   * @param slipSets the files in {@code data/slips} whose slips it shares with other styles
   * @param slips by a name of their own, mistakes in the syntax
   */
  public record Checking(
      boolean requireTypeParameters,
      boolean expectsTypeParameters,
      boolean declaresTypeParameters,
      boolean tagsRefineTypes,
      List<String> signatureTags,
      List<String> specificTags,
      List<String> receivers,
      String mention,
      Regex title,
      Words foreignTags,
      Map<String, Regex> references,
      Regex leadingName,
      boolean leadingNameIsSure,
      boolean oneResult,
      Map<String, String> requiredSections,
      Regex tagPattern,
      Words otherTags,
      List<String> slipSets,
      Map<String, Slip> slips)
      implements Records.Group {}

  /**
   * A mistake that keeps the doc tool from rendering a comment as it was meant.
   *
   * @param from finds it, outside code
   * @param to the replacement that mends it, if one is safe
   * @param says the cause, after the text that was found
   * @param hidesEntries whether entries may be misread because of it
   */
  public record Slip(Regex from, String to, String says, boolean hidesEntries) {}

  /**
   * How format orders tags.
   *
   * @param orderTags whether it does, if the user has chosen
   * @param userTags the user's own tags, in their order
   * @param userTagsPosition {@code before} or {@code after} the standard ones
   * @param userTagsGap whether a blank line parts the two
   */
  public record Sorting(
      @Nullable Boolean orderTags,
      List<String> userTags,
      String userTagsPosition,
      boolean userTagsGap)
      implements Records.Group {}

  /**
   * What the typing aids need.
   *
   * @param typedTag the format of a tag that is chosen from the menu
   * @param bareTags the tags that have no text
   * @param bareTitles whether a title stands alone on its line
   * @param linePatterns for the shim: Lua patterns of entries, each with the names of its parts
   */
  public record TypingAids(
      String typedTag, List<String> bareTags, boolean bareTitles, List<List<String>> linePatterns)
      implements Records.Group {}
}
