package dev.docgen.upkeep;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.document.Lineage;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.Identifiers;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A comment together with the signature that it speaks of. */
public final class Subject {
  private final Part part;
  private final Part.Documented documented;
  private final Relatives relatives;
  private final Declaration declaration;
  private final DocComment comment;
  private final List<String> roles;
  private final @Nullable Declaration constructor;

  Subject(Part part, Part.Documented documented, Relatives relatives) {
    this.part = part;
    this.documented = documented;
    this.relatives = relatives;
    Declaration own = documented.declaration();
    this.comment = new EntryMeanings(style(), own).resolved(documented.comment());
    this.roles = new ArrayList<>(style().roles(own));
    // A class's comment may list what its constructor takes, as is usual in Python.
    this.constructor =
        own.kind() == Kind.CLASS && !roles.contains(PARAMETERS) && comment.has(PARAMETERS)
            ? relatives.constructor(own)
            : null;
    this.declaration =
        constructor == null ? own : own.with(PARAMETERS, constructor.list(PARAMETERS));
    if (constructor != null) {
      roles.add(roles.indexOf(TYPE_PARAMETERS) + 1, PARAMETERS);
    }
    if (comment.has(Entry.UNREADABLE)) {
      roles.clear();
    }
  }

  Part.Documented documented() {
    return documented;
  }

  public Declaration declaration() {
    return declaration;
  }

  public DocComment comment() {
    return comment;
  }

  Relatives relatives() {
    return relatives;
  }

  public Style style() {
    return documented.style();
  }

  /** Returns the roles that the comment would list, in the style's order. */
  List<String> roles() {
    return roles;
  }

  /** Renders the comment that the declaration would get if these were the items of a role. */
  DocComment render(Style style, String role, List<Item> items) {
    Declaration owner = constructor != null && role.equals(PARAMETERS) ? constructor : declaration;
    DocComment fresh =
        new EntryMeanings(style(), declaration)
            .withSharedTagsResolved(part.render(style, owner.with(role, items)));
    if (!role.equals(Roles.YIELDS) || fresh.has(role) || !owner.list(Roles.RETURNS).isEmpty()) {
      return fresh;
    }
    // A style with no tag for what is yielded describes it as the result.
    List<Block> blocks = new ArrayList<>(fresh.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry && entry.role().equals(Roles.RETURNS)
                ? entry.withRole(role)
                : block);
    return fresh.with(blocks);
  }

  /** Whether the style lists an item at all: a processor may have a condition. */
  boolean lists(String role, Item item) {
    return render(style(), role, List.of(item)).has(role);
  }

  /** Whether an entry holds nothing that somebody wrote. */
  public boolean isEmpty(Entry entry) {
    // A comment that must name every parameter has a word in brackets for one without a name.
    String text = entry.descriptionText().replaceFirst("^\\(unnamed\\) *", "");
    return (text.isEmpty() && !Types.isProse(entry.typeText()))
        || text.equals(style().placeholder("description"));
  }

  /** Returns the function whose parameters the comment lists. */
  public Declaration function() {
    return constructor == null ? declaration : constructor;
  }

  Explanations explanations() {
    return new Explanations(this, part.outline());
  }

  Lineage lineage(String role) {
    return part.document()
        .history()
        .lineage(part, role.equals(PARAMETERS) ? function() : declaration, role);
  }

  /** Whether the file declares something of this name, which a reference could mean. */
  boolean isDeclaredNearby(String name) {
    return part.outline().all().stream()
        .anyMatch(
            other ->
                other.name().equals(name)
                    || (other.span().contains(declaration.span())
                        && other.hasItem(Roles.ATTRIBUTES, name)));
  }

  /** Renders a whole new comment. */
  DocComment render() {
    return part.render(style(), documented.declaration());
  }

  /** Whether a name is that of an overload which has no comment, or which this one implements. */
  boolean overloadHas(String role, String name) {
    if (constructor != null) {
      return relatives.callees(declaration).stream().anyMatch(other -> other.hasItem(role, name));
    }
    for (Declaration other : relatives.overloads(declaration)) {
      boolean implemented =
          (other.is(Flag.ABSTRACT) || other.is(Flag.OVERLOAD)) && !declaration.is(Flag.ABSTRACT);
      if ((other.site().existing() == null || implemented) && other.hasItem(role, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the function has overloads whose comments this one may stand in for. */
  public boolean speaksForOverloads() {
    List<Declaration> all = relatives.overloads(declaration);
    return all.size() > 1 && all.stream().anyMatch(other -> other.site().existing() == null);
  }

  /** Whether this is a class's comment that lists a constructor with a parameter of this name. */
  public boolean speaksForConstructor(String name) {
    return constructor != null && constructor.hasItem(PARAMETERS, name);
  }

  /** Whether the comment may list more items than the signature shows. */
  boolean isOpen(String role) {
    if (role.equals(TYPE_PARAMETERS)) {
      return declaration.list(role).isEmpty() && style().checking().declaresTypeParameters();
    }
    return constructor == null
        ? declaration.is(Flag.OPEN)
        : constructor.is(Flag.OPEN)
            || relatives.callees(declaration).stream()
                .filter(other -> other.is(Flag.CALL_HOOK))
                .flatMap(other -> other.list(PARAMETERS).stream())
                .anyMatch(item -> item.is(Flag.OPEN));
  }

  /** Whether a name is surely a keyword argument: its entry says so, or the code looks it up. */
  boolean isKeyword(Mention mention) {
    String label = mention.entry().tagText();
    for (Block block :
        comment
            .blocks()
            .subList(0, label.isEmpty() ? comment.blocks().indexOf(mention.entry()) : 0)) {
      label = block instanceof Block.Heading heading ? heading.title() : label;
    }
    String code = body();
    return (mention.stars().isEmpty() && label.toLowerCase(Locale.ROOT).matches("key.*|kwargs"))
        || code.contains('"' + mention.name() + '"')
        || code.contains("'" + mention.name() + "'");
  }

  /** Whether the body makes use of a parameter. */
  boolean uses(Item parameter) {
    return Identifiers.occurs(parameter.name(), body());
  }

  /** Returns the function's body, less a comment that it starts with. */
  public String body() {
    Declaration function = function();
    Span body = function.captures().get("body");
    Span doc = function.site().existing();
    return body == null
        ? ""
        : part.outline()
            .source()
            .text(doc != null && body.contains(doc) ? new Span(doc.end(), body.end()) : body);
  }
}
