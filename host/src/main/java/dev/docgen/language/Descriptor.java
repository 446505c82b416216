package dev.docgen.language;

import dev.docgen.comment.Form;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import dev.docgen.data.Words;
import dev.docgen.text.Regex;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code data/languages/KEY/language.json}. The file may also have {@code extends}: the
 * key of a language whose descriptor, styles and snippets it starts from.
 *
 * @param name as messages show it
 * @param configuredAs other keys whose options also apply
 * @param rules its {@link Rules} class, below {@code dev.docgen.languages}
 * @param kinds the kinds of declaration that it has
 * @param styles the keys of its styles, the default first
 * @param indent the usual width of a step of indentation; 4 by default
 * @param firstBlock finds, in its one group, a step of indentation as the file has it
 * @param include finds, in its one group, the name of a header; a language that has this also has
 *     prototypes
 * @param overloadsShareDocs whether one overload's comment may speak for the others
 */
public record Descriptor(
    String name,
    List<String> configuredAs,
    String rules,
    List<String> kinds,
    List<String> styles,
    int indent,
    Regex firstBlock,
    Regex include,
    boolean overloadsShareDocs,
    Recognition recognition,
    Parsing parsing,
    Commenting commenting,
    FileHeader header,
    Typing types,
    Scoping scoping,
    Windowing windowing) {

  static final Table DEFAULTS =
      Table.of(Map.of("indent", 4, "window", true, "window_despite_errors", true));

  /**
   * How a file is known to be in the language.
   *
   * @param interpreters the programs of a {@code #!} line
   * @param sharedExtensions by extension, what a file's start must match to be in this language
   */
  public record Recognition(
      List<String> filetypes,
      List<String> extensions,
      List<String> interpreters,
      Map<String, Regex> sharedExtensions)
      implements Records.Group {}

  /**
   * How its text is read. One of the first four is set.
   *
   * @param grammar a bundled grammar
   * @param parser one of Neovim's parsers
   * @param parserOptional whether Neovim comes without that parser; files and fences that the user
   *     did not name are then passed over until it is installed
   * @param headers the patterns that read a language with no grammar; see the package of that name
   * @param embeds {@code scripts} or {@code fences}, for a container of other languages' code
   * @param scriptTypes the language of a script by its {@code type}; the empty key is the default
   * @param standIns valid syntax that the grammar does not know
   * @param blockEnd the word that closes a block, with which half-typed code is completed
   * @param wrappers types of nodes around a declaration that the comment goes above
   * @param prefixes types of nodes before a declaration that the comment goes above
   * @param bodyMatters set if functions have braces; a check then leaves out the body of one that
   *     has no comment, unless this finds something in the function that other comments may refer
   *     to
   */
  public record Parsing(
      String grammar,
      String parser,
      boolean parserOptional,
      Table headers,
      String embeds,
      Map<String, String> scriptTypes,
      List<StandIns.StandIn> standIns,
      String blockEnd,
      List<String> wrappers,
      List<String> prefixes,
      Regex bodyMatters)
      implements Records.Group {}

  /**
   * Which comments document a declaration.
   *
   * @param comments the forms that count as docs
   * @param comment a form that every style takes in this language
   * @param lineComment what starts a plain comment
   * @param placement by kind: {@code inside} the body, after the {@code end_point} capture, or at
   *     the {@code top} of the file; above by default
   * @param directives comments that must stay next to their line
   * @param beforeDirectives a line to put between a new comment and those
   * @param trailing docs that follow their declaration
   * @param standalone docs that belong to no declaration
   * @param seeThrough lines across which a doc still counts
   * @param docsCrossBlanks whether one counts across blank lines; by default a block does
   * @param crossingDocs line comments that do so too
   * @param hidden in a declaration's header or comment, hides it from the docs
   * @param hiddenStretch a stretch of the file that is hidden
   */
  public record Commenting(
      List<Form> comments,
      Table comment,
      String lineComment,
      Map<String, String> placement,
      Regex directives,
      String beforeDirectives,
      Regex trailing,
      Regex standalone,
      Regex seeThrough,
      @Nullable Boolean docsCrossBlanks,
      Regex crossingDocs,
      Regex hidden,
      Regex hiddenStretch)
      implements Records.Group {}

  /**
   * Where the file's own comment is.
   *
   * @param preamble lines that it comes after
   * @param needsPreamble whether it cannot come first
   * @param headerComment its form, if that is not a declaration's
   * @param plainHeader a plain comment's form that will also do
   * @param headerBefore lines, such as imports, before which a comment is the file's
   */
  public record FileHeader(
      Regex preamble,
      boolean needsPreamble,
      @Nullable Form headerComment,
      @Nullable Form plainHeader,
      Regex headerBefore)
      implements Records.Group {}

  /**
   * What is known of its types.
   *
   * @param noResult the types that are no result
   * @param literals the type of each literal, by its node's type
   * @param spellings its own words for the types that are guessed from names
   * @param catchAll the exceptions that catch every other
   * @param exceptionParents the base class of each standard exception
   * @param capitalMembers whether methods are spelled like classes, so that a call proves no
   *     construction
   */
  public record Typing(
      Regex noResult,
      Map<String, String> literals,
      Map<String, String> spellings,
      List<String> catchAll,
      Map<String, String> exceptionParents,
      boolean capitalMembers)
      implements Records.Group {}

  /**
   * Where else a name in a comment may come from, which keeps a check silent.
   *
   * @param imports finds that a file sees names which it does not spell
   * @param bases finds, in a class's header after its name, that it inherits members
   * @param builtinNames what every file or class has
   * @param closedClasses whether a class has only the attributes that code gives it
   * @param dynamicMembers finds that a file makes attributes whose names it does not spell
   * @param argumentsMayLack whether a call may leave out any argument
   * @param standardExceptions those besides the ones in {@code exception_parents}
   * @param checkedExceptions by full name, the base class of each that a method must declare
   * @param uncheckedThrows finds, in a method's header, that it need not declare them
   * @param promise the type of an async function's result, with {@code %s} for what it returns
   * @param aliasInComment finds, in its one group, the name of a type that a comment declares
   * @param interceptedCalls finds, in a class's header, that something else gets the arguments of a
   *     call before the constructor does
   */
  public record Scoping(
      Regex imports,
      Regex bases,
      Words builtinNames,
      boolean closedClasses,
      Regex dynamicMembers,
      boolean argumentsMayLack,
      List<String> standardExceptions,
      Map<String, String> checkedExceptions,
      Regex uncheckedThrows,
      String promise,
      Regex aliasInComment,
      Regex interceptedCalls)
      implements Records.Group {}

  /**
   * How much of a buffer a command at the cursor needs.
   *
   * @param window false if it is always the whole text
   * @param windowDespiteErrors false if it is the whole text when Neovim's tree has an error
   * @param reach how many rows away siblings matter
   * @param windowMargin rows that are sent on each side, where a declaration is known to end only
   *     once the next one has been read
   * @param docsDependOnOthers whether another comment in the file can say what one leaves out
   * @param findsOwnWindow whether its rules have {@link Rules#standalone}
   */
  public record Windowing(
      boolean window,
      boolean windowDespiteErrors,
      int reach,
      int windowMargin,
      boolean docsDependOnOthers,
      boolean findsOwnWindow)
      implements Records.Group {}
}
