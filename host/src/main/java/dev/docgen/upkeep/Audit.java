package dev.docgen.upkeep;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.RETURNS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;
import static dev.docgen.comment.Roles.YIELDS;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a comment differs from its declaration. Check reports this and update mends it, so the two
 * always agree.
 */
public final class Audit {
  /** How much a comment is expected to say. */
  public enum Demand {
    /** Only what is surely wrong: an author may leave things out on purpose. */
    LENIENT,
    /** Also that a prose-only or inherited comment lists what the signature has. */
    STRICT,
    /** Everything that a new comment would hold. */
    COMPLETE
  }

  private static final Pattern NO_RESULT =
      Pattern.compile(
          "(?i)\\A\\W*+(none|nothing|void|nil|undefined|never|no\\s|n/a)|\\breturns (no"
              + " value|nothing)");

  private final Subject subject;
  private final Declaration declaration;
  private final DocComment comment;
  private final Demand demand;
  private final Omissions omissions;
  private final List<String> roles;
  private final Map<String, Roster> rosters = new HashMap<>();

  Audit(Subject subject, Demand demand) {
    this.subject = subject;
    this.declaration = subject.declaration();
    this.comment = subject.comment();
    this.demand = demand;
    this.omissions = new Omissions(subject, demand);
    this.roles = demand != Demand.COMPLETE && statesOwnSignature() ? List.of() : subject.roles();
  }

  /** Whether the entries can be read, and speak of this declaration. */
  public boolean isComparable() {
    return !comment.has(Entry.UNREADABLE) && !statesOwnSignature();
  }

  /** Whether each entry that was read is right, even if more are filled in at run time. */
  public boolean hasSoundEntries() {
    return !statesOwnSignature()
        && comment.entries(Entry.UNREADABLE).stream()
            .allMatch(
                entry -> entry.lines().stream().map(Line::value).anyMatch(Samples::isSubstitution));
  }

  /** A tag such as JSDoc's {@code overload} makes the comment one about another signature. */
  private boolean statesOwnSignature() {
    List<String> tags = subject.style().checking().signatureTags();
    return !tags.isEmpty()
        && comment.entries("").stream()
            .anyMatch(entry -> tags.stream().anyMatch(tag -> startsAs(entry, tag)));
  }

  /**
   * A {@code tag} may go on, after a space, with a pattern for the tag's text. In that, {@code
   * %NAME%} is the declaration's name.
   */
  private boolean startsAs(Entry entry, String tag) {
    String own = entry.tagText();
    if (!tag.startsWith(own + " ")) {
      return tag.equals(own);
    }
    String name = declaration.name().substring(declaration.name().lastIndexOf('.') + 1);
    return Pattern.compile(tag.replace("%NAME%", Pattern.quote(name)))
        .matcher(entry.text().value().substring(entry.tag().start()))
        .lookingAt();
  }

  public Part.Documented documented() {
    return subject.documented();
  }

  public Subject subject() {
    return subject;
  }

  public Demand demand() {
    return demand;
  }

  /** Returns the roles that the style lists for this declaration, in its order. */
  public List<String> roles() {
    return roles;
  }

  public static boolean isNamed(String role) {
    return role.equals(PARAMETERS) || role.equals(TYPE_PARAMETERS) || role.equals(ATTRIBUTES);
  }

  public static boolean isResult(String role) {
    return role.equals(RETURNS) || role.equals(YIELDS);
  }

  Roster roster(String role) {
    return rosters.computeIfAbsent(role, key -> new Roster(subject, role));
  }

  /** Returns the items that the comment should describe and does not. */
  public List<Item> missing(String role) {
    List<Item> missing =
        isNamed(role) ? roster(role).missing() : new ArrayList<>(declaration.list(role));
    missing.removeIf(item -> omissions.allow(role, item) || !subject.lists(role, item));
    return missing;
  }

  /**
   * Returns the items of a role that has no entry at all, in a comment that has those of another.
   */
  public List<Item> leftOutOfAList(String role) {
    boolean partial =
        !comment.has(role)
            && (comment.has(RAISES) || (role.equals(PARAMETERS) && comment.has(RETURNS)));
    List<Item> items = partial ? undescribed(role) : new ArrayList<>();
    items.removeIf(item -> omissions.allowInAFullList(role, item));
    return items;
  }

  /** Returns the items that the comment does not describe, whether or not it may omit them. */
  public List<Item> undescribed(String role) {
    List<Item> items = new ArrayList<>();
    if (roles.contains(role) && !omissions.isInherited()) {
      items.addAll(isNamed(role) ? roster(role).missing() : declaration.list(role));
    }
    items.removeIf(item -> omissions.isDescribed(role, item) || !subject.lists(role, item));
    return items;
  }

  /**
   * Returns the names that the declaration lacks. A class may have attributes that no code shows.
   */
  public List<Roster.Stale> stale(String role) {
    return isNamed(role) && !role.equals(ATTRIBUTES) && !declaration.is(Flag.OVERLOAD)
        ? roster(role).stale()
        : List.of();
  }

  /**
   * Returns the entries for a result that the declaration does not have. A body that throws may be
   * one to override, and so has none of those unless {@code despiteGuards}.
   */
  public List<Entry> staleResults(boolean despiteGuards) {
    if (!roles.contains(RETURNS) || !surelyHasNoResult(despiteGuards)) {
      return List.of();
    }
    List<Entry> stale = comment.entries(RETURNS);
    stale.removeIf(this::fitsNoResult);
    return stale;
  }

  private boolean surelyHasNoResult(boolean despiteGuards) {
    boolean unknown =
        !declaration.has(Property.RETURN_TYPE)
            && (Stream.of(
                        Flag.ABSTRACT,
                        Flag.STUB,
                        Flag.ASYNC,
                        Flag.UNSURE_RESULT,
                        Flag.IMPLICIT_RESULT)
                    .anyMatch(declaration::is)
                || comment.entries("").stream()
                    .anyMatch(entry -> entry.tagText().matches("abstract|virtual"))
                || !(declaration.list(RAISES).isEmpty()
                    || (despiteGuards && declaration.is(Flag.ONLY_GUARDS))));
    // A promise of nothing is still something that a caller gets.
    unknown |= declaration.get(Property.RETURN_TYPE).contains("<");
    return declaration.list(RETURNS).isEmpty()
        && declaration.list(YIELDS).isEmpty()
        && !unknown
        && Stream.of(Flag.GENERATOR, Flag.CONSTRUCTOR, Flag.OVERLOAD).noneMatch(declaration::is);
  }

  /** A hook that gives nothing back may describe what those that override it can give. */
  private boolean fitsNoResult(Entry entry) {
    String type = entry.typeText();
    return Types.isNothing(type)
        || (declaration.has(Property.RETURN_TYPE)
            ? type.equals(declaration.get(Property.RETURN_TYPE))
            : TypeName.admitsNull(type))
        || entry.nameTexts().stream().anyMatch(Types::isNothing)
        || Stream.of(type, entry.descriptionText()).anyMatch(NO_RESULT.asPredicate());
  }

  /** Returns the first entry that stands after one for a later item, in its section. */
  public @Nullable Entry outOfOrder(String role) {
    if (!isNamed(role) || role.equals(ATTRIBUTES)) {
      return null;
    }
    for (List<Entry> list : new Layout(comment.blocks()).movableLists(role)) {
      int last = -1;
      for (Entry entry : list) {
        int place = place(entry);
        if (place >= 0 && place < last) {
          return entry;
        }
        last = Math.max(last, place);
      }
    }
    return null;
  }

  /**
   * Returns the index of an entry's item, or -1. A lone {@code :type a:} may stand apart from its
   * parameter, and so says nothing of order.
   */
  int place(Entry entry) {
    return !isNamed(entry.role())
            || subject.style().vocabulary().shape(entry.tagText()).startsWith("=")
        ? -1
        : roster(entry.role()).place(entry);
  }

  /** Returns the parameter that an entry describes, or of which it describes a member. */
  public @Nullable Item parameter(Entry entry) {
    int place = roles.contains(PARAMETERS) ? roster(PARAMETERS).place(entry) : -1;
    return place < 0 ? null : declaration.list(PARAMETERS).get(place);
  }

  /** Returns where an entry belongs: at its place, or last if it is for an open list's argument. */
  int rank(Entry entry) {
    return isNamed(entry.role()) && roster(entry.role()).isExtra(entry)
        ? Integer.MAX_VALUE
        : place(entry);
  }
}
