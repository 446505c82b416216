package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.reformat.Rereading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a comment apart into parts that no longer depend on its style. */
final class PartReader {
  private final ConversionSide side;
  private final List<CommentPart> parts = new ArrayList<>();
  private final List<String> loose = new ArrayList<>();

  /** The words of the entries' heads that are not the style's own. */
  private final Set<String> headWords = new LinkedHashSet<>();

  private Block.@Nullable Heading heading;
  private boolean listed;

  PartReader(ConversionSide side, DocComment comment) {
    this.side = side;
    for (Block block : comment.blocks()) {
      boolean apart = loose.isEmpty() || loose.get(loose.size() - 1).isBlank();
      if (block instanceof Block.Heading next && (apart || side.knows(title(next)))) {
        flush();
        heading = next;
        listed = false;
      } else if (block instanceof Entry entry && !isText(entry)) {
        add(entry);
      } else {
        loose.addAll(values(block));
      }
    }
    flush();
    joinTypes();
  }

  List<CommentPart> parts() {
    return parts;
  }

  Set<String> headWords() {
    return headWords;
  }

  /** A reST field is markup in any style, unless it has a role and is no directive's option. */
  private boolean isText(Entry entry) {
    if (!side.keys().fieldsAreText()) {
      // "Note: ..." on one line is a sentence.
      return side.markup().terms()
          && entry.role().isEmpty()
          && Character.isLetter(entry.text().value().strip().charAt(0));
    }
    for (int i = loose.size() - 1; i >= 0 && !entry.role().isEmpty(); i--) {
      if (!loose.get(i).isBlank()
          && IndentedText.depth(loose.get(i)) < entry.lines().get(0).depth()) {
        return loose.get(i).stripLeading().startsWith(".. ");
      }
    }
    return entry.role().isEmpty();
  }

  private void add(Entry entry) {
    boolean tagged = entry.tag().length() > 0;
    listed |= !tagged;
    boolean apart = flush();
    heading = tagged ? null : heading;
    String title = heading == null ? entry.tagText() : heading.title();
    IndentedText body = IndentedText.of(entry, hanging(entry));
    List<String> raw = IndentedText.of(values(entry)).lines();
    if (entry.role().isEmpty()
        || side.keys().unconverted().matcher(entry.text().value()).lookingAt()) {
      boolean plain = entry.role().isEmpty() && entry.names().isEmpty() && entry.type() == null;
      parts.add(
          new CommentPart.Section(
              apart, plain ? title : "", plain ? body : IndentedText.of(raw), raw));
    } else {
      Item unread = Item.of("", "");
      add(
          EntryHeadReader.read(
              side, entry, new CommentPart.Mention(apart, entry.role(), title, unread, body, raw)));
    }
    String text = entry.text().value();
    String head =
        text.substring(0, entry.description().start())
            + " "
            + text.substring(entry.description().end());
    for (String word : Rereading.words(head).keySet()) {
      if (!side.style().vocabulary().knows(word)
          && !side.keys().markupWords().has(word)
          && !title.contains(word)) {
        headWords.add(word);
      }
    }
  }

  private IndentedText.Hanging hanging(Entry entry) {
    if (side.markup().terms()) {
      return side.style().dialect().hangs(entry)
          ? IndentedText.Hanging.DEDENTED
          : IndentedText.Hanging.FREE;
    }
    return side.wrapping().hang().equals("indent")
        ? IndentedText.Hanging.STEPPED
        : IndentedText.Hanging.FREE;
  }

  /** Where every line of a section starts an entry, a sentence of several lines is still one. */
  private void add(CommentPart.Mention mention) {
    int last = parts.size() - 1;
    if (heading != null
        && !mention.apart()
        && last >= 0
        && parts.get(last) instanceof CommentPart.Mention above
        && above.role().equals(mention.role())
        && above.item().properties().isEmpty()
        && (mention.item().properties().isEmpty() || mention.body().isEmpty())) {
      if (side.markup().terms()) {
        throw new Unconvertible(
            "each line from \"%s\" on is read as an entry; indent them below a type",
            above.raw().get(0));
      }
      String text = above.body().text() + "\n" + String.join("\n", mention.raw());
      parts.set(last, above.with(above.item(), above.body().with(text)));
    } else {
      parts.add(mention);
    }
  }

  /**
   * A field such as {@code :type x:} may stand anywhere, and completes the one that describes x.
   */
  private void joinTypes() {
    Map<List<String>, CommentPart.Mention> types = new HashMap<>();
    for (CommentPart part : parts) {
      if (part instanceof CommentPart.Mention mention && givesType(mention)) {
        types.putIfAbsent(List.of(mention.role(), mention.item().name()), mention);
      }
    }
    Set<CommentPart> joined = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof CommentPart.Mention mention
          && !mention.item().has(Property.TYPE)
          && !givesType(mention)) {
        CommentPart.Mention typing = types.remove(List.of(mention.role(), mention.item().name()));
        if (typing != null) {
          parts.set(
              i,
              mention.with(
                  mention.item().with(Property.TYPE, typing.item().type()), mention.body()));
          joined.add(typing);
        }
      }
    }
    parts.removeIf(joined::contains);
  }

  private boolean givesType(CommentPart.Mention mention) {
    return mention.body().isEmpty()
        && side.style().vocabulary().shape(mention.title()).startsWith("=");
  }

  /** Adds the text since the last entry or heading, and returns whether it ends in a blank line. */
  private boolean flush() {
    boolean apart = !loose.isEmpty() && loose.get(loose.size() - 1).isBlank();
    int body = heading == null ? 0 : sectionEnd(heading);
    List<String> stray = IndentedText.trim(loose.subList(0, body));
    if (heading != null && !heading.role().isEmpty() && side.markup().terms() && !stray.isEmpty()) {
      throw new Unconvertible(
          "\"%s\" stands in a list of entries and is none; move it out", stray.get(0));
    }
    if (heading != null
        && !listed
        && side.markup().terms()
        && heading.lines().size() == 1
        && (stray.isEmpty()
            || IndentedText.depth(stray.get(0)) <= heading.lines().get(0).depth())) {
      // A title with nothing indented below it is a sentence, too.
      loose.addAll(0, List.of("", heading.text().value()));
      body = 0;
      heading = null;
    } else if (heading != null && !listed) {
      if (side.markup().terms() && !heading.role().isEmpty()) {
        throw new Unconvertible("the section \"%s\" is empty; remove it", heading.title());
      }
      List<String> raw = new ArrayList<>(values(heading));
      raw.addAll(loose.subList(0, body));
      parts.add(
          new CommentPart.Section(
              true,
              title(heading),
              IndentedText.of(loose.subList(0, body)),
              IndentedText.trim(raw)));
    } else {
      ProseSections.addProse(IndentedText.of(loose.subList(0, body)).lines(), true, parts);
    }
    ProseSections.addTitled(side, List.copyOf(loose.subList(body, loose.size())), parts);
    loose.clear();
    return apart;
  }

  private static String title(Block.Heading heading) {
    return heading.title().replaceFirst(":$", "");
  }

  /** A section that a colon opens ends with its indentation, or if it has none, its paragraph. */
  private int sectionEnd(Block.Heading title) {
    if (title.lines().size() > 1 || !title.text().value().strip().endsWith(":")) {
      return loose.size();
    }
    int end = ProseSections.endOfDeeper(loose, 0, title.lines().get(0).depth());
    if (listed || !IndentedText.trim(loose.subList(0, end)).isEmpty()) {
      return end;
    }
    while (end < loose.size()
        && (!loose.get(end).isBlank() || side.wrapping().examples().has(title.title()))) {
      end++;
    }
    return end;
  }

  private static List<String> values(Block block) {
    return block.lines().stream().map(Line::value).toList();
  }
}
