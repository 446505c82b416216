package dev.docgen.reformat;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes mentions as entries of one style. */
final class Entries {
  /** The markup that leads to a description, which goes if there is none. */
  private static final Pattern LEAD = Pattern.compile("(?: [-#])? ?" + Slots.TEXT);

  private static final Pattern STARRED = Pattern.compile("[\\\\*]++(?=\\w++$)");

  private final Customs customs;
  private final Slots slots;
  private final Declaration declaration;

  Entries(Customs customs, Slots slots, Declaration declaration) {
    this.customs = customs;
    this.slots = slots;
    this.declaration = declaration;
  }

  /** Returns a mention's lines; {@code alone} says that no other has its role. */
  List<String> write(Piece.Mention mention, boolean alone) {
    List<String> lines = new ArrayList<>();
    for (String name : namesApart(mention)) {
      Item item = typed(starred(mention.item().with(Property.NAME, name)), mention);
      boolean unfit =
          customs.finds("unfit types", item.type())
              || customs.finds("unfit " + mention.role(), item.type());
      Item shown = unfit ? item.with(Property.TYPE, "") : item;
      List<String> form = slots.entry(mention.role(), shown, declaration);
      List<String> lacking = new ArrayList<>();
      for (String property : Remark.PROPERTIES) {
        if (mention.item().is(property)
            && slots.entry(mention.role(), shown.with(property, ""), declaration).equals(form)) {
          lacking.add(property);
        }
      }
      Body body =
          mention.body().with(customs.rewrite("rewrite descriptions", mention.body().text()));
      if (mention.role().equals(Roles.RAISES) && lacking.remove("type")) {
        body = body.with((item.type() + " " + body.text()).strip());
      }
      boolean whole =
          alone && isResult(mention.role()) && !slots.processor(mention.role()).heading().isEmpty();
      lines.addAll(fill(form, Remark.add(body, item, lacking), whole));
    }
    return lines;
  }

  /** Puts a text in the place of {@link Slots#TEXT}; a {@code whole} one fills its section. */
  List<String> fill(List<String> form, Body body, boolean whole) {
    List<String> lines = new ArrayList<>();
    for (String line : form) {
      int at = line.indexOf(Slots.TEXT);
      String before = line.substring(0, Math.max(at, 0));
      if (at < 0) {
        lines.add(line);
      } else if (before.isBlank()) {
        lines.addAll(Body.indent(body.lines(), before));
      } else if (body.isEmpty()) {
        lines.add(LEAD.matcher(line).replaceFirst(""));
      } else {
        boolean below =
            body.needsOwnLine() || (body.below() && customs.data().flag("text_below", false));
        int first = below ? 0 : 1;
        lines.add(below ? before.stripTrailing() : before + body.lines().get(0));
        lines.addAll(
            Body.indent(
                body.lines().subList(first, body.lines().size()), hang(before, body, whole)));
        lines.add(lines.remove(lines.size() - 1) + line.substring(at + 1));
      }
    }
    return lines;
  }

  private String hang(String before, Body body, boolean whole) {
    String indent = Indent.of(before);
    int marker = Markup.marker(before.stripLeading());
    if (marker > 0) {
      return indent + " ".repeat(marker);
    }
    return switch (customs.data().string("hang")) {
      case "flush" -> indent;
      case "indent" -> whole ? indent : indent + unit();
      default -> " ".repeat(body.hang() == Body.UNDER ? before.length() : body.hang());
    };
  }

  String unit() {
    return customs.style().form(declaration).leader().isEmpty() ? declaration.site().unit() : "  ";
  }

  /** An entry for several names is repeated where the style takes one name at a time. */
  private List<String> namesApart(Piece.Mention mention) {
    String names = mention.item().name();
    boolean together = isResult(mention.role()) || customs.data().flag("shared_entries", false);
    return together ? List.of(names) : List.of(names.split(", ", -1));
  }

  /** The stars of {@code *args} are a field of their own, which reST leaves to the signature. */
  private Item starred(Item item) {
    Matcher stars = STARRED.matcher(item.name());
    String name = stars.lookingAt() ? item.name().substring(stars.end()) : item.name();
    for (Item parameter : declaration.list(Roles.PARAMETERS)) {
      if (parameter.name().equals(name) && parameter.has(Property.STARS)) {
        return item.with(Property.NAME, name).with(Property.STARS, parameter.get(Property.STARS));
      }
    }
    return item;
  }

  /** Where an entry cannot do without a type, it gets the signature's, or the one for anything. */
  private Item typed(Item item, Piece.Mention mention) {
    String any = customs.data().table("required_types").string(mention.role());
    if (item.has(Property.TYPE) || any.isEmpty()) {
      return item.with(
          Property.TYPE,
          customs.rewrite(
              "rewrite " + mention.role(), customs.rewrite("rewrite types", item.type())));
    }
    List<Item> stated =
        declaration.list(mention.role()).stream()
            .filter(
                own ->
                    own.name().equals(item.name())
                        && own.has(Property.TYPE)
                        && !own.is(Flag.INFERRED))
            .toList();
    return item.with(Property.TYPE, stated.size() == 1 ? stated.get(0).type() : any);
  }

  private static boolean isResult(String role) {
    return role.equals(Roles.RETURNS) || role.equals(Roles.YIELDS);
  }
}
