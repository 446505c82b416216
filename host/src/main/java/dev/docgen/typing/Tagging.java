package dev.docgen.typing;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.FormatString;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags that can be written in the doc comment at an offset, and their text. */
public final class Tagging {
  private final Part part;
  private final Style style;
  private final Declaration declaration;
  private final List<Item> undocumented = new ArrayList<>();

  public Tagging(Part part, int offset) {
    this(part, around(part, offset));
  }

  Tagging(Part part, Part.@Nullable Documented read) {
    this.part = part;
    this.style = read != null ? read.style() : part.style("");
    this.declaration = read != null ? read.declaration() : part.outline().file();
    if (read != null) {
      undocumented.addAll(declaration.list(Roles.PARAMETERS));
      for (Entry entry : read.comment().entries(Roles.PARAMETERS)) {
        undocumented.removeIf(item -> entry.nameTexts().contains(item.name()));
      }
      undocumented.removeIf(item -> item.is(Flag.UNNAMED));
    }
  }

  private static Part.@Nullable Documented around(Part part, int offset) {
    Declaration found = part.at(offset, null);
    Part.Documented read = found == null ? null : part.read(found, "");
    return read != null
            && read.span().start() < offset
            && part.outline().source().lineAt(offset).start() < read.span().end()
        ? read
        : null;
  }

  /** Returns the style's tags in its conventional order. */
  public List<String> tags() {
    return format().isEmpty() ? List.of() : List.copyOf(style.reading().tags().keySet());
  }

  /** Returns the parameters that the comment does not name yet. */
  public List<String> undocumented() {
    return undocumented.stream().map(Item::name).toList();
  }

  /** Returns the parameters for which the style itself would write this tag. */
  public List<String> parametersFor(String tag) {
    boolean isOwn = style.vocabulary().role(tag).equals(Roles.PARAMETERS);
    return undocumented.stream()
        .filter(item -> isOwn && rendered(tag, item) != null)
        .map(Item::name)
        .toList();
  }

  /** Returns a parameter's name as this tag spells it, such as {@code $name}. */
  public String spelled(String parameter) {
    boolean dollar = style.vocabulary().shape("param").contains("$") && !parameter.startsWith("$");
    return dollar ? "$" + parameter : parameter;
  }

  /** Returns a tag with stops for its arguments; {@code parameter} is a name, or empty. */
  public Text write(String tag, String parameter, String sigil) {
    boolean forParameter = style.vocabulary().role(tag).equals(Roles.PARAMETERS);
    Item item =
        undocumented.stream()
            .filter(
                known -> forParameter && (parameter.isEmpty() || known.name().equals(parameter)))
            .findFirst()
            .orElse(Item.of("name", ""));
    boolean raises = style.vocabulary().role(tag).equals(Roles.RAISES);
    Item blank = raises ? Item.of("", "type").with("type_guessed", "true") : item;
    Text text = rendered(tag, blank.with("name_guessed", parameter.isEmpty() ? "true" : ""));
    text = text != null ? text : shaped(tag, item);
    boolean hasSigil = text.value().startsWith("@") || text.value().startsWith("\\");
    return hasSigil ? text.replace(new Span(0, 1), Text.of(sigil)) : text;
  }

  /** Returns what the style writes for an item, if that starts with this tag. */
  private @Nullable Text rendered(String tag, Item item) {
    String role = style.vocabulary().role(tag);
    if (role.isEmpty()) {
      return null;
    }
    Declaration sample =
        new Declaration(
            role.equals(Roles.ATTRIBUTES) ? Kind.CLASS : Kind.FUNC,
            declaration.span(),
            Map.of(),
            Map.of(role, List.of(item)),
            Map.of(),
            declaration.site());
    List<Block> blocks =
        part.render(style, sample).blocks().stream()
            .filter(block -> block.role().equals(role))
            .toList();
    boolean isTag =
        !blocks.isEmpty()
            && (blocks.get(0) instanceof Entry entry
                ? entry.tagText().equals(tag)
                : blocks.get(0) instanceof Block.Heading heading && heading.title().equals(tag));
    return isTag ? Text.join("\n", blocks.stream().map(Block::text).toList()) : null;
  }

  /** Writes a tag that no processor writes, from the shape of its arguments. */
  private Text shaped(String tag, Item item) {
    List<Text> arguments = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String word : style.vocabulary().shape(tag).split(" ", -1)) {
      String bare = word.replaceAll("\\W", "");
      if (!bare.isEmpty() && seen.add(bare)) {
        int at = word.indexOf(bare);
        Text stop = Text.stop(bare.startsWith("name") ? item.name() : bare);
        String before = word.substring(0, at).replace("=", "");
        arguments.add(stop.prefixed(before).plus(word.substring(at + bare.length())));
      }
    }
    Map<String, Text> fields =
        Map.of(
            "tag", Text.of(tag),
            "rule", Text.of("-".repeat(tag.length())),
            "step", Text.of(declaration.site().unit()),
            "arguments", Text.join(" ", arguments),
            "text",
                style.keys().typing().bareTags().contains(tag)
                    ? Text.EMPTY
                    : Text.stop(style.placeholder("description")));
    return FormatString.fill(format(), name -> fields.getOrDefault(name, Text.EMPTY));
  }

  private String format() {
    return style.keys().typing().typedTag();
  }
}
