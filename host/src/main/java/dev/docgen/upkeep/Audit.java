package dev.docgen.upkeep;

import static dev.docgen.language.Declaration.ATTRIBUTES;
import static dev.docgen.language.Declaration.PARAMETERS;
import static dev.docgen.language.Declaration.RAISES;
import static dev.docgen.language.Declaration.RETURNS;
import static dev.docgen.language.Declaration.TYPE_PARAMETERS;
import static dev.docgen.language.Declaration.YIELDS;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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

  private static final Pattern INHERITED =
      Pattern.compile(
          "(?i)[@\\\\<](inherit_?doc|copydoc|copydetails|inheritParams|override\\b)|\\(see \\S*#");
  private static final Pattern DESCRIBES_RESULT =
      Pattern.compile("\\A\\W*(?:brief\\s+|summary>\\s*)?(?:Returns?|Yields?)\\b|\\{@return\\b");
  private static final Pattern NO_RESULT =
      Pattern.compile("(?i)\\W*(none|nothing|void|nil|undefined|no\\s|n/a)");

  private final Part.Documented documented;
  private final Declaration declaration;
  private final DocComment comment;
  private final Demand demand;
  private final List<String> roles;
  private final Map<String, Roster> rosters = new HashMap<>();
  private final Set<String> excused;
  private final boolean expectsEntries;

  /** {@code excused} holds the parameters of the overloads that share this comment. */
  public Audit(Part.Documented documented, Demand demand, Set<String> excused) {
    this.documented = documented;
    this.declaration = documented.declaration();
    this.comment = documented.comment();
    this.demand = demand;
    this.excused = excused;
    this.roles = comment.has(Entry.UNREADABLE) ? List.of() : documented.style().roles(declaration);
    boolean lists =
        comment.has(PARAMETERS)
            || comment.has(TYPE_PARAMETERS)
            || comment.has(RETURNS)
            || comment.has(YIELDS);
    boolean inherited =
        declaration.is("override") || INHERITED.matcher(comment.write().value()).find();
    this.expectsEntries = demand != Demand.LENIENT || (lists && !inherited);
  }

  public Part.Documented documented() {
    return documented;
  }

  Demand demand() {
    return demand;
  }

  /** Returns the roles that the style lists for this declaration, in its order. */
  List<String> roles() {
    return roles;
  }

  static boolean isNamed(String role) {
    return role.equals(PARAMETERS) || role.equals(TYPE_PARAMETERS) || role.equals(ATTRIBUTES);
  }

  static boolean isResult(String role) {
    return role.equals(RETURNS) || role.equals(YIELDS);
  }

  Roster roster(String role) {
    return rosters.computeIfAbsent(
        role, key -> new Roster(declaration, role, comment.entries(role), excused));
  }

  /** Returns the items that the comment should describe and does not. */
  List<Item> missing(String role) {
    if (!expectsEntries) {
      return List.of();
    }
    List<Item> missing =
        new ArrayList<>(isNamed(role) ? roster(role).missing() : declaration.list(role));
    boolean complete = demand == Demand.COMPLETE;
    switch (role) {
      case PARAMETERS ->
          missing.removeIf(item -> !complete && item.is("unnamed") && item.members().isEmpty());
      case TYPE_PARAMETERS ->
          missing.removeIf(
              item ->
                  demand == Demand.LENIENT
                      && !comment.has(role)
                      && !documented.style().data().flag("require_type_parameters", false));
      case RETURNS, YIELDS -> missing.removeIf(item -> describesResult(role));
      case RAISES -> missing.removeIf(item -> (!complete && !item.is("declared")) || names(item));
      default -> missing.removeIf(item -> !complete || (!isNamed(role) && comment.has(role)));
    }
    return missing;
  }

  private boolean describesResult(String role) {
    if (comment.has(role)
        || (role.equals(YIELDS)
            ? comment.has(RETURNS)
            : demand != Demand.COMPLETE && comment.has(YIELDS))) {
      return true;
    }
    String text = new Block.Prose(comment.lines()).text().value();
    return text.contains("{@return")
        || (demand == Demand.LENIENT
            && (DESCRIBES_RESULT.matcher(text).find() || declaration.is("stub")));
  }

  private boolean names(Item exception) {
    Pattern name =
        Pattern.compile(
            "(?<!\\w)" + Pattern.quote(Exceptions.simpleName(exception.type())) + "(?!\\w)");
    return comment.entries(RAISES).stream()
        .anyMatch(entry -> name.matcher(entry.text().value()).find());
  }

  /**
   * Returns the names that the declaration lacks. A class may have attributes that no code shows.
   */
  List<Roster.Stale> stale(String role) {
    return isNamed(role) && !role.equals(ATTRIBUTES) && !declaration.is("overload")
        ? roster(role).stale()
        : List.of();
  }

  /** Returns the entries for a result that the declaration does not have. */
  List<Entry> staleResults() {
    boolean unknown =
        !declaration.is("return_type")
            && (declaration.is("abstract")
                || declaration.is("stub")
                || declaration.is("async")
                || !declaration.list(RAISES).isEmpty());
    boolean has =
        !declaration.list(RETURNS).isEmpty()
            || !declaration.list(YIELDS).isEmpty()
            || declaration.is("generator");
    if (!roles.contains(RETURNS)
        || has
        || unknown
        || declaration.is("constructor")
        || declaration.is("overload")) {
      return List.of();
    }
    List<Entry> stale = comment.entries(RETURNS);
    stale.removeIf(
        entry ->
            Types.isNothing(entry.typeText())
                || (entry.type() != null && entry.typeText().equals(declaration.get("return_type")))
                || NO_RESULT.matcher(entry.descriptionText()).lookingAt());
    return stale;
  }

  /** Returns the first entry that stands after one for a later item, in its section. */
  @Nullable Entry outOfOrder(String role) {
    if (!isNamed(role) || role.equals(ATTRIBUTES)) {
      return null;
    }
    int last = -1;
    for (Block block : comment.blocks()) {
      if (block instanceof Block.Heading) {
        last = -1;
      } else if (block instanceof Entry entry && entry.role().equals(role) && orders(entry)) {
        int place = roster(role).place(entry);
        if (place < last) {
          return entry;
        }
        last = place;
      }
    }
    return null;
  }

  /** A lone {@code :type a:} may stand apart from its parameter, and so says nothing of order. */
  boolean orders(Entry entry) {
    return roster(entry.role()).place(entry) >= 0
        && !documented.style().vocabulary().shape(entry.tagText()).startsWith("=");
  }

  /** Whether an entry holds nothing that somebody wrote. */
  boolean isEmpty(Entry entry) {
    String text = entry.descriptionText();
    return text.isEmpty() || text.equals(documented.style().placeholder("description"));
  }
}
