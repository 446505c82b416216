package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a comment apart into pieces that no longer depend on its style. */
final class Reading {
  private final Customs customs;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<String> loose = new ArrayList<>();

  /** The words of the entries' heads that are not the style's own. */
  private final Set<String> headWords = new LinkedHashSet<>();

  private Block.@Nullable Heading heading;
  private boolean listed;

  Reading(Customs customs, DocComment comment) {
    this.customs = customs;
    for (Block block : comment.blocks()) {
      if (block instanceof Block.Heading next) {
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

  List<Piece> pieces() {
    return pieces;
  }

  Set<String> headWords() {
    return headWords;
  }

  /** A reST field is markup in any style, unless it has a role and is no directive's option. */
  private boolean isText(Entry entry) {
    if (!customs.data().flag("fields_are_text", false)) {
      return false;
    }
    for (int i = loose.size() - 1; i >= 0 && !entry.role().isEmpty(); i--) {
      if (!loose.get(i).isBlank() && Body.depth(loose.get(i)) < entry.lines().get(0).depth()) {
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
    Body body = Body.of(entry, customs.data().string("hang").equals("indent"));
    List<String> raw = Body.of(values(entry)).lines();
    if (entry.role().isEmpty() || customs.finds("unconverted", entry.text().value())) {
      boolean plain = entry.role().isEmpty() && entry.names().isEmpty() && entry.type() == null;
      pieces.add(new Piece.Section(apart, plain ? title : "", plain ? body : Body.of(raw), raw));
    } else {
      Item unread = Item.of("", "");
      add(
          Heads.read(
              customs, entry, new Piece.Mention(apart, entry.role(), title, unread, body, raw)));
    }
    String text = entry.text().value();
    String head =
        text.substring(0, entry.description().start())
            + " "
            + text.substring(entry.description().end());
    for (String word : Proof.words(head).keySet()) {
      if (!customs.style().vocabulary().knows(word)
          && !customs.lists("markup_words", word)
          && !title.contains(word)) {
        headWords.add(word);
      }
    }
  }

  /** Where every line of a section starts an entry, a sentence of several lines is still one. */
  private void add(Piece.Mention mention) {
    int last = pieces.size() - 1;
    if (heading != null
        && !mention.apart()
        && last >= 0
        && pieces.get(last) instanceof Piece.Mention above
        && above.role().equals(mention.role())
        && above.item().properties().isEmpty()
        && (mention.item().properties().isEmpty() || mention.body().isEmpty())) {
      String text = above.body().text() + "\n" + String.join("\n", mention.raw());
      pieces.set(last, above.with(above.item(), above.body().with(text)));
    } else {
      pieces.add(mention);
    }
  }

  /**
   * A field such as {@code :type x:} may stand anywhere, and completes the one that describes x.
   */
  private void joinTypes() {
    Map<List<String>, Piece.Mention> types = new HashMap<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Mention mention && givesType(mention)) {
        types.putIfAbsent(List.of(mention.role(), mention.item().name()), mention);
      }
    }
    Set<Piece> joined = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i) instanceof Piece.Mention mention
          && !mention.item().has(Property.TYPE)
          && !givesType(mention)) {
        Piece.Mention typing = types.remove(List.of(mention.role(), mention.item().name()));
        if (typing != null) {
          pieces.set(
              i,
              mention.with(
                  mention.item().with(Property.TYPE, typing.item().type()), mention.body()));
          joined.add(typing);
        }
      }
    }
    pieces.removeIf(joined::contains);
  }

  private boolean givesType(Piece.Mention mention) {
    return mention.body().isEmpty()
        && customs.style().vocabulary().shape(mention.title()).startsWith("=");
  }

  /** Adds the text since the last entry or heading, and returns whether it ends in a blank line. */
  private boolean flush() {
    boolean apart = !loose.isEmpty() && loose.get(loose.size() - 1).isBlank();
    int body = heading == null ? 0 : sectionEnd(heading);
    if (heading != null && !listed) {
      List<String> raw = new ArrayList<>(values(heading));
      raw.addAll(loose.subList(0, body));
      pieces.add(
          new Piece.Section(true, title(heading), Body.of(loose.subList(0, body)), Body.trim(raw)));
    } else {
      Titles.addProse(Body.of(loose.subList(0, body)).lines(), true, pieces);
    }
    Titles.addTitled(customs, List.copyOf(loose.subList(body, loose.size())), pieces);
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
    int end = Titles.endOfDeeper(loose, 0, title.lines().get(0).depth());
    if (listed || !Body.trim(loose.subList(0, end)).isEmpty()) {
      return end;
    }
    while (end < loose.size()
        && (!loose.get(end).isBlank() || customs.lists("examples", title.title()))) {
      end++;
    }
    return end;
  }

  private static List<String> values(Block block) {
    return block.lines().stream().map(Line::value).toList();
  }
}
