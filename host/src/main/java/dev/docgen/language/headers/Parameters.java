package dev.docgen.language.headers;

import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.Brackets;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lists of a header. */
final class Parameters {
  private static final Pattern BEFORE_ARROW = Pattern.compile("\\s*+[^\\n;{]{0,500}?(?=->)");
  private static final Pattern WORD = Pattern.compile("(?:@\\S++\\s++)?+([\\p{L}\\d_$]++)");

  private Parameters() {}

  static List<Item> of(Header header, Syntax syntax) {
    Level list = header.inside("parameters");
    if (list != null) {
      return read(list, list.text().length(), syntax, true);
    }
    Level closure = header.inside("closure");
    Matcher arrow = BEFORE_ARROW.matcher(closure == null ? "" : closure.text());
    return closure != null && arrow.lookingAt()
        ? read(closure, arrow.end(), syntax, true)
        : List.of();
  }

  static List<Item> ofType(Header header) {
    String generics = header.get("generics");
    List<Item> items = new ArrayList<>();
    for (String part :
        Brackets.split(generics.isEmpty() ? "" : generics.substring(1, generics.length() - 1))) {
      Matcher name = WORD.matcher(part);
      if (name.lookingAt()) {
        items.add(Item.of(name.group(1), ""));
      }
    }
    return items;
  }

  private static List<Item> read(Level list, int end, Syntax syntax, boolean withMembers) {
    String text = list.text();
    List<Item> items = new ArrayList<>();
    Matcher match = syntax.parameter().matcher(text);
    int at = 0;
    while (at < end) {
      boolean separates = text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at));
      if (separates) {
        at++;
      } else if (match.region(at, end).lookingAt()) {
        items.add(item(list, match, syntax, withMembers, items));
        at = match.end();
      } else {
        int comma = text.indexOf(',', at);
        at = comma < 0 ? end : comma;
      }
    }
    return items;
  }

  private static Item item(
      Level list, Matcher match, Syntax syntax, boolean withMembers, List<Item> earlier) {
    Span name = Syntax.group(match, "name");
    Span value = Syntax.group(match, "default");
    Item item = Item.of(list.quote(name), list.quote(Syntax.group(match, "type")));
    if (name != null && list.opens(name.start())) {
      item = destructured(list, name.start(), syntax, withMembers, earlier);
    }
    if (value != null && !item.has(Property.TYPE)) {
      item =
          item.with(Property.TYPE, syntax.typeOf(value.in(list.text()).strip()))
              .with(Flag.INFERRED, true);
    }
    boolean optional = value != null || Syntax.group(match, "optional") != null;
    return item.with(Property.DEFAULT, list.quote(value))
        .with("optional", optional ? "true" : "")
        .with("variadic", Syntax.group(match, "variadic") != null ? "true" : "");
  }

  private static Item destructured(
      Level list, int bracket, Syntax syntax, boolean withMembers, List<Item> earlier) {
    boolean object = list.text().charAt(bracket) == '{';
    Level inside = list.inside(bracket);
    String name = object ? "options" : "items";
    boolean taken = !earlier.isEmpty() && earlier.get(earlier.size() - 1).name().startsWith(name);
    Item item = Item.of(taken ? name + (earlier.size() + 1) : name, object ? "Object" : "Array");
    return new Item(
        item.with(Flag.UNNAMED, true).with(Flag.INFERRED, true).properties(),
        object && withMembers ? read(inside, inside.text().length(), syntax, false) : List.of());
  }
}
