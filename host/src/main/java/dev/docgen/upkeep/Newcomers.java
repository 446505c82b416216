package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.spec.Style;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the entries that a comment lacks, and puts them in their places. */
final class Newcomers {
  private final Part part;
  private final Audit audit;
  private final Layout layout;
  private final Style style;
  private final IdentityHashMap<Entry, Integer> places = new IdentityHashMap<>();

  Newcomers(Part part, Audit audit, Layout layout) {
    this.part = part;
    this.audit = audit;
    this.layout = layout;
    this.style = audit.documented().style();
  }

  void add(String role, List<Item> missing) {
    if (missing.isEmpty()) {
      return;
    }
    List<Entry> neighbours = layout.entries(role);
    if (neighbours.isEmpty()) {
      addSection(role, missing);
      return;
    }
    boolean spaced = neighbours.size() > 1 && layout.isGap(layout.indexOf(neighbours.get(0)) + 1);
    for (Item item : missing) {
      int place =
          Audit.isNamed(role) ? audit.roster(role).items().indexOf(item) : Integer.MAX_VALUE;
      for (Entry rendered : render(role, List.of(item), neighbours).entries(role)) {
        Entry entry = Columns.matching(rendered, neighbours, style.vocabulary());
        List<Entry> present = layout.entries(role);
        Entry after = predecessor(present, place);
        int at = after == null ? layout.indexOf(present.get(0)) : layout.indexOf(after) + 1;
        layout
            .blocks()
            .addAll(
                at,
                !spaced
                    ? List.of(entry)
                    : after == null
                        ? List.of(entry, Block.Gap.NEW)
                        : List.of(Block.Gap.NEW, entry));
        places.put(entry, place);
      }
    }
  }

  /** Returns the last entry for an earlier item, or the last of the unknown ones after that. */
  private @Nullable Entry predecessor(List<Entry> present, int place) {
    Entry after = null;
    boolean following = true;
    for (Entry entry : present) {
      int own =
          places.getOrDefault(
              entry,
              Audit.isNamed(entry.role()) && audit.orders(entry)
                  ? audit.roster(entry.role()).place(entry)
                  : -1);
      following = own < 0 ? following : own <= place;
      after = following ? entry : after;
    }
    return after;
  }

  /** Returns an item's type as the style writes it. */
  String typeText(String role, Item item) {
    List<Entry> entries =
        part.render(
                style.with("include_types", true),
                audit.documented().declaration().with(role, List.of(item)))
            .entries(role);
    return entries.isEmpty() ? "" : entries.get(0).typeText();
  }

  private DocComment render(String role, List<Item> items, List<Entry> neighbours) {
    boolean untyped =
        !neighbours.isEmpty() && neighbours.stream().allMatch(entry -> entry.type() == null);
    return part.render(
        untyped ? style.with("include_types", false) : style,
        audit.documented().declaration().with(role, items));
  }

  private void addSection(String role, List<Item> missing) {
    List<Entry> others = layout.entries(Declaration.PARAMETERS);
    others.addAll(layout.entries(Declaration.RETURNS));
    List<Block> fresh =
        render(role, missing, role.equals(Declaration.RAISES) ? List.of() : others).blocks();
    List<Block> section = new ArrayList<>();
    for (Block block : fresh) {
      if (block.role().equals(role)) {
        section.add(block instanceof Entry entry ? Columns.matchingOthers(entry, others) : block);
      }
    }
    List<Block> blocks = layout.blocks();
    if (section.isEmpty()) {
      return;
    }
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Heading && blocks.get(i).role().equals(role)) {
        section.removeIf(block -> block instanceof Block.Heading);
        blocks.addAll(i + 1, section);
        return;
      }
    }
    int at = sectionStart(role, section.get(0));
    boolean headed = section.get(0) instanceof Block.Heading;
    boolean apart = headed || separatesRoles();
    boolean afterProse = at > 0 && !isListing(blocks.get(at - 1));
    boolean gapFollows =
        layout.isGap(at) && at + 1 < blocks.size() && isListing(blocks.get(at + 1));
    if (afterProse && gapFollows && !apart) {
      at++;
    } else if (at > 0
        && (afterProse ? (at == blocks.size() || gapFollows) && followsGap(fresh) : apart)) {
      section.add(0, Block.Gap.NEW);
    }
    if (headed && at < blocks.size() && !layout.isGap(at)) {
      section.add(Block.Gap.NEW);
    }
    blocks.addAll(at, section);
  }

  private boolean isListing(Block block) {
    return block instanceof Block.Heading
        || (block instanceof Entry entry
            && (!entry.role().isEmpty() || rank(entry) >= firstRoleRank()));
  }

  private int firstRoleRank() {
    Table roles = style.data().table("roles");
    return roles.keys().stream()
        .flatMap(role -> roles.strings(role).stream())
        .mapToInt(style.vocabulary()::rank)
        .filter(rank -> rank >= 0)
        .min()
        .orElse(0);
  }

  /** Whether the style puts a blank line before its first section. */
  private static boolean followsGap(List<Block> fresh) {
    for (int i = 1; i < fresh.size(); i++) {
      if (!fresh.get(i).role().isEmpty()) {
        return fresh.get(i - 1) instanceof Block.Gap;
      }
    }
    return false;
  }

  /** Whether the author puts a blank line between tags of different roles. */
  private boolean separatesRoles() {
    List<Block> blocks = layout.blocks();
    for (int i = 2; i < blocks.size(); i++) {
      if (layout.isGap(i - 1)
          && !blocks.get(i).role().isEmpty()
          && !blocks.get(i - 2).role().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index right after the last text that the new section should follow. */
  private int sectionStart(String role, Block first) {
    List<Block> blocks = layout.blocks();
    int order = audit.roles().indexOf(role);
    int from = 0;
    for (int i = 0; i < blocks.size(); i++) {
      int other = audit.roles().indexOf(blocks.get(i).role());
      from = other >= 0 && other < order ? i + 1 : from;
    }
    int at = from;
    // After tags, the next tag follows at once; a titled section also has its own prose.
    boolean atOnce = from > 0 && first instanceof Entry;
    while (!atOnce
        && at < blocks.size()
        && audit.roles().indexOf(blocks.get(at).role()) <= order
        && !(rank(first) >= 0 && rank(blocks.get(at)) > rank(first))) {
      at++;
    }
    while (layout.isGap(at - 1)) {
      at--;
    }
    return at;
  }

  private int rank(Block block) {
    if (block instanceof Block.Heading heading) {
      return style.vocabulary().rank(heading.title());
    }
    return block instanceof Entry entry ? style.vocabulary().rank(entry.tagText()) : -1;
  }
}
