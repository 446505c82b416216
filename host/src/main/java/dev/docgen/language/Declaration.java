package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Something that can be documented, in terms that every language shares.
 *
 * @param span from the first decorator or modifier to the end
 * @param lists the items by role: those of {@link Roles}, and any that a query adds
 * @param captures where the query's captures lie, such as {@code name} and {@code body}
 */
public record Declaration(
    Kind kind,
    Span span,
    Map<String, String> properties,
    Map<String, List<Item>> lists,
    Map<String, Span> captures,
    DocSite site)
    implements Traits {

  public List<Item> list(String role) {
    return lists.getOrDefault(role, List.of());
  }

  public boolean hasItem(String role, String name) {
    return list(role).stream().anyMatch(item -> item.name().equals(name));
  }

  /** Returns the span together with the doc comment, if there is one. */
  public Span extent() {
    Span doc = site.existing();
    return doc == null
        ? span
        : new Span(Math.min(doc.start(), span.start()), Math.max(doc.end(), span.end()));
  }

  /** Returns a copy in which one list holds other items. */
  public Declaration with(String role, List<Item> items) {
    Map<String, List<Item>> copy = new HashMap<>(lists);
    copy.put(role, items);
    return new Declaration(kind, span, properties, copy, captures, site);
  }

  /** Returns the kind, the properties and the lists as plain maps and lists, for Lua. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = Item.plain(properties);
    map.put("kind", kind.key());
    map.put("name", name());
    map.put("documented", site.existing() != null);
    for (String role :
        List.of(
            Roles.PARAMETERS,
            Roles.TYPE_PARAMETERS,
            Roles.RETURNS,
            Roles.YIELDS,
            Roles.RAISES,
            Roles.ATTRIBUTES)) {
      map.put(role, List.of());
    }
    lists.forEach((role, items) -> map.put(role, items.stream().map(Item::toMap).toList()));
    return map;
  }

  /** Returns a copy that lies elsewhere. */
  public Declaration moved(UnaryOperator<Span> way) {
    Map<String, Span> places = new HashMap<>();
    captures.forEach((name, place) -> places.put(name, way.apply(place)));
    return new Declaration(kind, way.apply(span), properties, lists, places, site.moved(way));
  }

  /** The same for a plain shift. It is quick enough for all of a large file at each keystroke. */
  public Declaration shifted(int distance) {
    return new Declaration(
        kind,
        span.shift(distance),
        properties,
        lists,
        ShiftedSpans.of(captures, distance),
        site.moved(place -> place.shift(distance)));
  }

  /** Returns what stands before the body, or all if there is none. */
  public Span header() {
    Span body = captures.get("body");
    return body == null ? span : new Span(span.start(), Math.max(span.start(), body.start()));
  }

  /** Returns where its name stands, or else its first character. */
  public Span nameSpan() {
    return captures.getOrDefault("name", new Span(span.start(), span.start() + 1));
  }

  /** Whether users of the code would look it up. */
  public boolean isPublic() {
    return !is(Flag.PRIVATE) && !is(Flag.NESTED) && !is(Flag.LOCAL) && !is(Flag.OVERRIDE);
  }
}
