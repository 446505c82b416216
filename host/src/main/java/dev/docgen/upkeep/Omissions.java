package dev.docgen.upkeep;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.style.StyleKeys;
import dev.docgen.text.Identifiers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether a comment may go without an entry for an item. */
final class Omissions {
  private static final Pattern INHERITED =
      Pattern.compile(
          "(?i)[@\\\\<](inherit_?doc|include\\s++file|copydoc|copydetails|inheritParams|override\\b)|\\(see \\S{0,200}#");
  private static final Pattern TELLS_RESULT =
      Pattern.compile(
          "(?im)(?:\\A\\W{0,9}(?:brief\\s++|summary>\\s*+)?|[.;]\\s++|\\n\\n\\W{0,9}|\\b(?:and|will)\\s++)(?:returns?|yields?)\\b");

  /** The field for a property's type, or one for the result that a slip has hidden. */
  private static final Pattern RESULT_FIELD =
      Pattern.compile("(?m)^[ \\t]*+:(?:type: (?!\\w++:)|returns?:\\S)");

  /** In place of entries, this sends the reader to another comment. */
  private static final Pattern REFERS = Pattern.compile("\\s*+(?:See|Refer to|Same as) (?!also)");

  private static final Pattern RETURN_WORD = Pattern.compile("(?i)\\breturns?\\b");
  private static final Pattern TELLS_ERRORS =
      Pattern.compile("(?i)\\b(throws?|errors?|fails?|Err)\\b");

  /** A tag or a field that the style does not know, such as {@code @psalm-param int $size}. */
  private static final Pattern FOREIGN = Pattern.compile("\\s*+[@\\\\:]([\\w-]++)(.{0,200})");

  private final Subject subject;
  private final Declaration declaration;
  private final DocComment comment;
  private final Audit.Demand demand;
  private final StyleKeys.Checking style;
  private @Nullable String text;

  Omissions(Subject subject, Audit.Demand demand) {
    this.subject = subject;
    this.declaration = subject.declaration();
    this.comment = subject.comment();
    this.demand = demand;
    this.style = subject.style().checking();
  }

  boolean allow(String role, Item item) {
    return isExcused(role, item) || isDescribed(role, item);
  }

  private boolean isExcused(String role, Item item) {
    return switch (demand) {
      case COMPLETE -> false;
      case STRICT -> isOptional(role, item);
      case LENIENT ->
          !listsItems(role)
              || isOptional(role, item)
              || isCustomary(role, item)
              || (style.tagsRefineTypes() && new TypedTags(subject).excuse(role, item));
    };
  }

  /** Whether even a comment that sets out to list everything may leave an item out. */
  boolean allowInAFullList(String role, Item item) {
    return isOptional(role, item)
        || isCustomary(role, item)
        || (style.tagsRefineTypes() && TypedTags.isTyped(item));
  }

  /** Whether the comment speaks of the item in another way than a new comment would. */
  boolean isDescribed(String role, Item item) {
    if (item.is(Flag.DESCRIBED)) {
      return true;
    }
    if (role.equals(RAISES) && item.type().isEmpty()) {
      return comment.has(RAISES)
          || (demand == Audit.Demand.LENIENT && TELLS_ERRORS.matcher(text()).find());
    }
    if (!style.mention().isEmpty() && isMentioned(role, item)) {
      return true;
    }
    if (Audit.isResult(role)) {
      return comment.has(role)
          || comment.has(RETURNS)
          || (demand != Audit.Demand.COMPLETE && comment.has(YIELDS))
          || text().contains("{@return")
          || RESULT_FIELD.matcher(text()).find()
          || hasForeign(tag -> tag.group(1).matches("(?i).*returns?|rtype|yields?"));
    }
    if (role.equals(RAISES)) {
      String name = Exceptions.simpleName(item.type());
      return comment.entries(RAISES).stream()
          .anyMatch(entry -> Identifiers.occurs(name, entry.text().value()));
    }
    if (!Audit.isNamed(role)) {
      return comment.has(role);
    }
    // A property that a constructor declares is a parameter too, and one entry does for both.
    if (role.equals(ATTRIBUTES) && subject.speaksForConstructor(item.name())) {
      return true;
    }
    String twin = role.equals(PARAMETERS) ? ATTRIBUTES : PARAMETERS;
    return ((declaration.kind() == Kind.CLASS || role.equals(TYPE_PARAMETERS))
            && comment.entries(twin).stream()
                .anyMatch(entry -> entry.nameTexts().contains(item.name())))
        || hasForeign(tag -> names(tag, item.name()))
        || (demand != Audit.Demand.COMPLETE
            && ((!comment.has(role) && isListedInProse(item)) || leadsALineOfTheList(role, item)));
  }

  /** An entry with a slip, such as a missing colon, is read as text but describes its item. */
  private boolean leadsALineOfTheList(String role, Item item) {
    Pattern head =
        Pattern.compile("\\s*+(?:[-*] )?[*`]*+" + Pattern.quote(item.name()) + "[*`]*+[ ;:,.=]");
    boolean listing = false;
    for (Block block : comment.blocks()) {
      if (block instanceof Block.Heading) {
        listing = block.role().equals(role);
      } else if (listing) {
        int depth = block.lines().get(0).depth();
        if (block.lines().stream()
            .filter(line -> line.depth() == depth)
            .map(Line::value)
            .anyMatch(line -> head.matcher(line).lookingAt() || REFERS.matcher(line).lookingAt())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A list under a heading that is none still describes its items, and must not get a twin. */
  private boolean isListedInProse(Item item) {
    Pattern head =
        Pattern.compile(
            "\\s*+\\*{0,2}" + Pattern.quote(item.name()) + "(?: ?:(?: |$)| \\(.*\\):| --? )");
    return comment.blocks().stream()
        .filter(Block.Prose.class::isInstance)
        .flatMap(block -> block.lines().stream())
        .anyMatch(line -> head.matcher(line.value()).lookingAt());
  }

  /** A style with a form of {@code mention}, such as Dart's {@code [name]}, describes in prose. */
  private boolean isMentioned(String role, Item item) {
    String name = role.equals(RAISES) ? Exceptions.simpleName(item.type()) : item.name();
    return Audit.isResult(role)
        ? RETURN_WORD.matcher(text()).find()
        : text().contains(style.mention().replace("%s", name));
  }

  /** Whether no check asks for the item, though a new comment would list it. */
  private static boolean isOptional(String role, Item item) {
    return item.is(Flag.IMPLICIT)
        || switch (role) {
          case PARAMETERS ->
              (item.is(Flag.UNNAMED) && item.members().isEmpty())
                  || item.name().matches("_++\\d*+");
          case RAISES -> !item.is(Flag.DECLARED);

          case TYPE_PARAMETERS, RETURNS, YIELDS -> false;
          default -> true;
        };
  }

  /** Whether the comment sets out to list things: it is more than prose, and inherits nothing. */
  private boolean listsItems(String role) {
    boolean lists =
        comment.has(PARAMETERS)
            || comment.has(TYPE_PARAMETERS)
            || comment.has(RETURNS)
            || comment.has(YIELDS)
            || comment.has(role);
    // Where the style describes in sentences, only tags show the wish to list everything.
    boolean prose =
        !style.mention().isEmpty()
            && comment.entries(PARAMETERS).stream().allMatch(entry -> entry.tag().length() == 0);
    return lists && !prose && !isInherited();
  }

  boolean isInherited() {
    return declaration.is(Flag.OVERRIDE) || INHERITED.matcher(text()).find();
  }

  /** Whether careful authors leave such an item out. */
  private boolean isCustomary(String role, Item item) {
    return switch (role) {
      case PARAMETERS -> isUnderscored(item.name()) && !listsUnderscored();
      case TYPE_PARAMETERS -> !comment.has(role) && !style.requireTypeParameters();
      case RETURNS, YIELDS ->
          declaration.is(Flag.STUB) || declaration.is(Flag.UNSURE_RESULT) || proseTellsResult();
      default -> false;
    };
  }

  /** Such a name marks a parameter as unused or private, unless the author names all that way. */
  private static boolean isUnderscored(String name) {
    return name.startsWith("_");
  }

  private boolean listsUnderscored() {
    return Mention.in(comment.entries(PARAMETERS), subject.style()).stream()
        .anyMatch(one -> isUnderscored(one.name()));
  }

  private boolean proseTellsResult() {
    List<Line> prose = new ArrayList<>();
    for (Block block : comment.blocks()) {
      if (block.role().isEmpty()) {
        prose.addAll(block.lines());
      }
    }
    return TELLS_RESULT.matcher(new Block.Prose(prose).text().value()).find();
  }

  private boolean hasForeign(Predicate<Matcher> test) {
    Vocabulary vocabulary = subject.style().vocabulary();
    for (Block block : comment.blocks()) {
      boolean known =
          block instanceof Entry entry
              && entry.tag().length() > 0
              && vocabulary.knows(entry.tagText());
      BitSet samples = Samples.inside(block.lines());
      for (int i = 0; !known && i < block.lines().size(); i++) {
        Line line = block.lines().get(i);
        Matcher tag = FOREIGN.matcher(line.value());
        if (line.depth() < 4 && !samples.get(i) && tag.lookingAt() && test.test(tag)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A name comes first, or anywhere after a type in a tag that is clearly for parameters. */
  private static boolean names(Matcher tag, String name) {
    Matcher found = word(name).matcher(tag.group(2).replaceFirst("^\\[[^]]*+]", "").strip());
    return tag.group(1).contains("param") ? found.find() : found.lookingAt();
  }

  private static Pattern word(String word) {
    return Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)");
  }

  private String text() {
    if (text == null) {
      text = new Block.Prose(comment.lines()).text().value();
    }
    return text;
  }
}
