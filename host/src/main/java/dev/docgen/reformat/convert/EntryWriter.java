package dev.docgen.reformat.convert;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.reformat.layout.ListMarker;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes mentions as entries of one style. */
final class EntryWriter {
  /** The markup that leads to a description, which goes if there is none. */
  private static final Pattern LEAD = Pattern.compile("(?: [-#])? ?" + SlotRunner.TEXT);

  private static final Pattern STARRED = Pattern.compile("[\\\\*]++(?=\\w++$)");

  private final ConversionSide side;
  private final SlotRunner slots;
  private final Declaration declaration;

  EntryWriter(ConversionSide side, SlotRunner slots, Declaration declaration) {
    this.side = side;
    this.slots = slots;
    this.declaration = declaration;
  }

  /** Returns a mention's lines; {@code alone} says that no other has its role. */
  List<String> write(CommentPart.Mention mention, boolean alone) {
    List<String> lines = new ArrayList<>();
    for (String name : namesApart(mention)) {
      Item item = typed(starred(mention.item().with(Property.NAME, name)), mention);
      if (mention.role().equals(Roles.RAISES)
          && !item.has(Property.TYPE)
          && side.markup().terms()
          && !side.keys().fieldsAreText()) {
        throw new Unconvertible(
            "%s needs the class of the exception in \"%s\"; name it",
            side.style().name(), mention.body().text());
      }
      Item shown = item;
      if (Stream.of("any", mention.role())
          .map(side.keys().unfitTypes()::get)
          .anyMatch(unfit -> unfit != null && unfit.matcher(item.type()).lookingAt())) {
        if (side.markup().terms()) {
          throw new Unconvertible(
              "%s cannot hold the type \"%s\"; simplify it", side.style().name(), item.type());
        }
        shown = item.with(Property.TYPE, "");
      }
      List<String> form = slots.entry(mention.role(), shown, declaration);
      List<String> lacking = new ArrayList<>();
      for (String property : PropertyRemark.PROPERTIES) {
        if (mention.item().is(property)
            && slots.entry(mention.role(), shown.with(property, ""), declaration).equals(form)) {
          lacking.add(property);
        }
      }
      if (item.type().equals(side.keys().requiredTypes().get(mention.role()))) {
        // The style writes this type also where it has none.
        lacking.remove("type");
      }
      IndentedText body =
          mention
              .body()
              .with(
                  ReformatKeys.Replacement.apply(
                      side.keys().descriptionRewrites(), mention.body().text()));
      if (mention.role().equals(Roles.RAISES) && lacking.remove("type")) {
        body = body.with((item.type() + " " + body.text()).strip());
      }
      boolean whole =
          alone && mention.isResult() && !slots.processor(mention.role()).heading().isEmpty();
      if (side.wrapping().colonEndsType()
          && whole
          && !item.has(Property.TYPE)
          && !body.isEmpty()
          && hasColon(body.lines().get(0))) {
        throw new Unconvertible(
            "%s would read all before the colon of \"%s\" as a type; give the result one",
            side.style().name(), body.text());
      }
      lines.addAll(fill(form, PropertyRemark.add(body, item, lacking), whole));
    }
    return lines;
  }

  /** Puts a text in the place of {@link SlotRunner#TEXT}; a {@code whole} one fills its section. */
  List<String> fill(List<String> form, IndentedText body, boolean whole) {
    List<String> lines = new ArrayList<>();
    for (String line : form) {
      int at = line.indexOf(SlotRunner.TEXT);
      String before = line.substring(0, Math.max(at, 0));
      if (at < 0) {
        lines.add(line);
      } else if (before.isBlank()) {
        lines.addAll(IndentedText.indent(body.lines(), before));
      } else if (body.isEmpty()) {
        lines.add(LEAD.matcher(line).replaceFirst(""));
      } else {
        boolean below = body.needsOwnLine() || (body.below() && side.keys().textBelow());
        int first = below ? 0 : 1;
        lines.add(below ? before.stripTrailing() : before + body.lines().get(0));
        lines.addAll(
            IndentedText.indent(
                body.lines().subList(first, body.lines().size()), hang(before, body, whole)));
        lines.add(lines.remove(lines.size() - 1) + line.substring(at + 1));
      }
    }
    return lines;
  }

  private String hang(String before, IndentedText body, boolean whole) {
    String indent = Indent.of(before);
    int marker = ListMarker.length(before.stripLeading());
    if (marker > 0) {
      return indent + " ".repeat(marker);
    }
    return switch (side.wrapping().hang()) {
      case "flush" -> indent;
      case "indent" -> whole ? indent : indent + unit();
      default -> " ".repeat(body.hang() == IndentedText.UNDER ? before.length() : body.hang());
    };
  }

  String unit() {
    return side.style().form(declaration).leader().isEmpty() ? declaration.site().unit() : "  ";
  }

  /** An entry for several names is repeated where the style takes one name at a time. */
  private List<String> namesApart(CommentPart.Mention mention) {
    String names = mention.item().name();
    boolean together = mention.isResult() || side.keys().sharedEntries();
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
  private Item typed(Item item, CommentPart.Mention mention) {
    String any = side.keys().requiredTypes().getOrDefault(mention.role(), "");
    if (item.has(Property.TYPE) || any.isEmpty()) {
      String type = item.type();
      for (String role : List.of("any", mention.role())) {
        type =
            ReformatKeys.Replacement.apply(
                side.keys().typeRewrites().getOrDefault(role, List.of()), type);
      }
      return item.with(Property.TYPE, type);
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

  /** Whether a line has a single colon outside code and roles. */
  static boolean hasColon(String line) {
    return line.replaceAll("(?::[\\w.+-]++){1,3}:`[^`]++`|``.+?``|::++", "").contains(":");
  }
}
