package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;

/** Renders the entries that a comment lacks, and puts them in their places. */
final class Newcomers {
  private static final Pattern DIRECTION = Pattern.compile("\\s*+\\[\\s*+(in|out)");

  private final Audit audit;
  private final Layout layout;
  private final Style style;
  private final IdentityHashMap<Entry, Integer> places = new IdentityHashMap<>();

  Newcomers(Audit audit, Layout layout) {
    this.audit = audit;
    this.layout = layout;
    this.style = audit.subject().style();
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
    Style habit =
        typedLike(neighbours)
            .with("param_direction", neighbours.stream().anyMatch(Newcomers::hasDirection));
    for (Item item : missing) {
      int place =
          Audit.isNamed(role) ? audit.roster(role).items().indexOf(item) : Integer.MAX_VALUE;
      for (Entry rendered : audit.subject().render(habit, role, List.of(item)).entries(role)) {
        Entry entry = Columns.matching(rendered, neighbours, style);
        insert(entry, place, spaced);
        places.put(entry, place);
      }
    }
  }

  private void insert(Entry entry, int place, boolean spaced) {
    int after = predecessor(entry.role(), place);
    int at = after < 0 ? layout.indexOf(layout.entries(entry.role()).get(0)) : after + 1;
    int next = at;
    while (next < layout.blocks().size()
        && (layout.isGap(next) || layout.blocks().get(next) instanceof Block.Prose)) {
      next++;
    }
    if (next < layout.blocks().size()
        && layout.blocks().get(next).role().equals(entry.role())
        && layout.blocks().subList(at, next).stream().anyMatch(Block.Prose.class::isInstance)) {
      // The prose in between may go on with the entry above.
      layout.blocks().addAll(next, spaced ? List.of(entry, Block.Gap.NEW) : List.of(entry));
      return;
    }
    layout.blocks().add(at, entry);
    if (spaced) {
      layout.blocks().add(after < 0 ? at + 1 : at, Block.Gap.NEW);
    }
  }

  /** Finds the last entry for an earlier item, or the last of the unknown ones right after that. */
  private int predecessor(String role, int place) {
    int after = -1;
    boolean following = true;
    for (int i = 0; i < layout.blocks().size(); i++) {
      Block block = layout.blocks().get(i);
      if (block instanceof Block.Heading && after >= 0) {
        following = false;
      } else if (block instanceof Entry entry && entry.role().equals(role)) {
        int own = places.computeIfAbsent(entry, audit::rank);
        following = own < 0 ? following : own <= place;
        after = following ? i : after;
      }
    }
    return after;
  }

  /** Returns the style with types where the author's entries have them, or with none. */
  private Style typedLike(List<Entry> entries) {
    if (entries.isEmpty()) {
      return style;
    }
    if (entries.stream().allMatch(entry -> entry.type() == null)) {
      return style.with("include_types", false);
    }
    boolean inline =
        entries.stream()
            .anyMatch(
                entry ->
                    entry.type() != null
                        && !entry.names().isEmpty()
                        && entry.type().start() < entry.names().get(0).start());
    return style.with("include_types", true).with("inline_types", inline);
  }

  private static boolean hasDirection(Entry entry) {
    return DIRECTION.matcher(entry.text().value().substring(entry.tag().end())).lookingAt();
  }

  private void addSection(String role, List<Item> missing) {
    List<Entry> others = layout.entries(Roles.PARAMETERS);
    others.addAll(layout.entries(Roles.RETURNS));
    Style habit = role.equals(Roles.RAISES) ? style : typedLike(others);
    others.addAll(layout.entries(Roles.RAISES));
    List<Block> fresh = audit.subject().render(habit, role, missing).blocks();
    List<Block> section = new ArrayList<>();
    for (Block block : fresh) {
      if (block.role().equals(role)) {
        section.add(
            block instanceof Entry entry ? Columns.matchingOthers(entry, others) : indented(block));
      }
    }
    if (!section.isEmpty()) {
      new Sections(layout, audit.subject()).insert(section, followsGap(fresh));
    }
  }

  /** Indents a new heading as the last one is. */
  private Block indented(Block block) {
    String indent = "";
    for (Block other : layout.blocks()) {
      indent = other instanceof Block.Heading ? Indent.of(other.lines().get(0).value()) : indent;
    }
    if (!(block instanceof Block.Heading heading) || block.lines().get(0).depth() > 0) {
      return block;
    }
    List<Line> lines = new ArrayList<>();
    for (Line line : heading.lines()) {
      lines.add(line.with(line.isBlank() ? line.text() : line.text().prefixed(indent)));
    }
    return new Block.Heading(heading.role(), heading.title(), lines);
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
}
