package dev.docgen.typing;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be typed at a place in a doc comment. Outside one, there is nothing. */
public final class Completions {
  /** What an item is. */
  public enum Sort {
    TAG,
    NAME,
    DESCRIPTION
  }

  /** A text for a stretch of the cursor's line, and a remark on where it comes from. */
  public record Completion(Sort sort, String text, Span replaced, String remark) {}

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:(?<![\\w`])``?|\\{@(?:code|link) |(?<!\\w)[@\\\\][pa] |paramref name=\"|(\\[)|(\\{@link(?:plain)? #|@see #))(\\w*+)$");
  private static final Pattern FIRST_WORD = Pattern.compile("\\s*+((?:[-*#] )?\\S*+)");
  private static final Pattern AFTER_TAG =
      Pattern.compile(
          "\\W*+(\\w++)(?:\\[[^\\]]*+])?(?: ++(?:\\{.*}|\\[.*]|[^\\s$]++(?= \\$)))? ++(?:name=\"|\\[)?(\\$?\\w*+)");

  private final Part part;
  private final Part.Documented documented;
  private final int cursor;
  private final Block block;
  private final Line line;

  /** The line's text before the cursor. */
  private final String typed;

  private Completions(Part part, Part.Documented documented, int cursor, Block block, Line line) {
    this.part = part;
    this.documented = documented;
    this.cursor = cursor;
    this.block = block;
    this.line = line;
    this.typed = part.outline().source().text(new Span(Math.min(line.origin(), cursor), cursor));
  }

  /** Returns null outside a doc comment. */
  public static @Nullable Completions at(Part part, int cursor) {
    Source source = part.outline().source();
    for (Declaration declaration : part.outline().all()) {
      Span doc = declaration.site().existing();
      Part.Documented read =
          doc != null && doc.start() < cursor && source.lineAt(cursor).start() < doc.end()
              ? part.read(declaration, "")
              : null;
      if (read == null
          || (cursor >= read.span().end() && read.comment().frame().form().isBlock())) {
        continue;
      }
      for (Block block : read.comment().blocks()) {
        for (Line line : block.lines()) {
          if (line.origin() >= 0 && source.row(line.origin()) == source.row(cursor)) {
            return new Completions(part, read, cursor, block, line);
          }
        }
      }
    }
    return null;
  }

  public List<Completion> all(Phrasebook project) {
    Matcher reference = REFERENCE.matcher(typed);
    Matcher tag = AFTER_TAG.matcher(typed);
    if (tag.matches()
        && documented.style().vocabulary().role(tag.group(1)).equals(Roles.PARAMETERS)
        && !Character.isLetter(typed.strip().charAt(0))) {
      return names(undocumented(), tag.group(2));
    }
    if (reference.find()
        && (reference.group(1) == null || !documented.style().checking().mention().isEmpty())) {
      return names(reference.group(2) == null ? ownNames() : members(), reference.group(3));
    }
    List<Completion> found = new ArrayList<>(descriptions(project));
    Matcher word = FIRST_WORD.matcher(typed);
    if (found.isEmpty() && word.matches()) {
      found.addAll(tags(word.group(1)));
      found.addAll(
          isInParameterSection()
              ? names(undocumented(), word.group(1).replaceFirst("^[-*] ", ""))
              : List.of());
    }
    return found;
  }

  /** Returns what the project says of the item whose text the cursor is at. */
  public List<Completion> descriptions(Phrasebook project) {
    Entry entry = describedEntry();
    if (entry == null) {
      return List.of();
    }
    Source source = part.outline().source();
    Span written = entry.location(entry.description());
    int start = entry.descriptionText().isEmpty() ? cursor : source.skipBlanks(written.start());
    boolean placeholder =
        entry.descriptionText().equals(documented.style().placeholder("description"));
    if (start > cursor
        || source.row(start) != source.row(cursor)
        || " \t>".indexOf(source.text().charAt(start - 1)) < 0) {
      return List.of();
    }
    String path = part.document().origin().path();
    String closer = documented.comment().frame().form().close().strip();
    Span replaced =
        new Span(
            start,
            placeholder ? Math.max(cursor, start + entry.descriptionText().length()) : cursor);
    return Offers.of(Phrase.of(entry, documented.declaration(), source, path), part, project)
        .stream()
        .filter(offer -> closer.isEmpty() || !offer.phrase().text().contains(closer))
        .map(
            offer ->
                new Completion(Sort.DESCRIPTION, offer.phrase().text(), replaced, origin(offer)))
        .toList();
  }

  private static String origin(Offers.Offer offer) {
    Phrase phrase = offer.phrase();
    String file = phrase.path().replaceFirst(".*[/\\\\]", "");
    return (phrase.function()
            + " "
            + file
            + ":"
            + (phrase.row() + 1)
            + (offer.count() > 1 ? " +" + (offer.count() - 1) : ""))
        .strip();
  }

  /** Where the text stands below its head, an empty line there is not yet part of the entry. */
  private @Nullable Entry describedEntry() {
    Block own = block;
    List<Block> blocks = documented.comment().blocks();
    if (line.isBlank()) {
      own =
          blocks.stream()
              .filter(one -> one.lines().get(0).origin() < line.origin())
              .reduce((first, second) -> second)
              .orElse(block);
      if (!(own instanceof Entry above)
          || !above.descriptionText().isEmpty()
          || column(cursor) <= column(above.location().start())) {
        return null;
      }
    }
    return own instanceof Entry entry
            && Phrase.ROLES.contains(entry.role())
            && !(entry.names().isEmpty() && entry.type() == null)
        ? entry
        : null;
  }

  private int column(int offset) {
    return offset - part.outline().source().lineAt(offset).start();
  }

  private boolean isInParameterSection() {
    return documented.comment().blocks().stream()
        .filter(one -> one instanceof Block.Heading && one.lines().get(0).origin() < line.origin())
        .reduce((first, second) -> second)
        .filter(heading -> heading.role().equals(Roles.PARAMETERS))
        .isPresent();
  }

  private List<Completion> tags(String word) {
    Tagging tagging = new Tagging(part, documented);
    String sigil =
        word.startsWith("\\") && documented.style().reading().sigils().contains("\\") ? "\\" : "@";
    Set<String> texts = new LinkedHashSet<>();
    for (String tag : word.isEmpty() ? List.<String>of() : tagging.tags()) {
      for (String parameter : tagging.parametersFor(tag)) {
        Text entry = tagging.write(tag, parameter, sigil).lines().get(0);
        texts.add(
            entry.value()
                .split(Pattern.quote(documented.style().placeholder("description")), -1)[0]);
      }
      String head = tagging.write(tag, "", sigil).lines().get(0).value();
      int end = head.indexOf(tag) + tag.length();
      texts.add(head.length() - end <= 1 ? head : head.substring(0, end));
    }
    return texts.stream()
        .filter(text -> !text.isEmpty() && text.charAt(0) == word.charAt(0))
        .map(text -> new Completion(Sort.TAG, text, new Span(cursor - word.length(), cursor), ""))
        .toList();
  }

  private List<String> undocumented() {
    Tagging tagging = new Tagging(part, documented);
    return tagging.undocumented().stream().map(tagging::spelled).toList();
  }

  private List<String> ownNames() {
    return Stream.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS, Roles.ATTRIBUTES)
        .flatMap(role -> documented.declaration().list(role).stream())
        .filter(item -> !item.is(Flag.UNNAMED))
        .map(Item::name)
        .toList();
  }

  private List<String> members() {
    Declaration own = documented.declaration();
    String owner =
        own.kind() == Kind.FUNC || own.kind() == Kind.VAR ? own.get(Property.OWNER) : own.name();
    return part.outline().all().stream()
        .filter(one -> one.get(Property.OWNER).equals(owner))
        .map(Declaration::name)
        .toList();
  }

  private List<Completion> names(List<String> names, String word) {
    return names.stream()
        .distinct()
        .map(name -> new Completion(Sort.NAME, name, new Span(cursor - word.length(), cursor), ""))
        .toList();
  }
}
