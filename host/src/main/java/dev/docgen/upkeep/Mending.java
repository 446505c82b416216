package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.language.Item;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Changes a comment so that it agrees with its declaration, and leaves all else as it is. It takes
 * steps in any order, and carries them out in one that gives a tidy result.
 */
public final class Mending {
  private final Audit audit;
  private final Subject subject;
  private final boolean prune;
  private final Layout layout;
  private final Set<String> unsorted = new HashSet<>();
  private final Map<String, List<Item>> missing = new HashMap<>();
  private final Set<Roster.Stale> stale = new LinkedHashSet<>();
  private final Map<String, List<Entry>> retired = new LinkedHashMap<>();
  private final IdentityHashMap<Line, Line> respelled = new IdentityHashMap<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final List<String> kept = new ArrayList<>();

  /** {@code prune} lets stale prose go too. */
  public Mending(Audit audit, boolean prune) {
    this.audit = audit;
    this.subject = audit.subject();
    this.prune = prune;
    this.layout = new Layout(subject.comment().blocks());
  }

  public void sort(String role) {
    unsorted.add(role);
  }

  public void add(String role, List<Item> items) {
    List<Item> all = missing.computeIfAbsent(role, key -> new ArrayList<>());
    items.stream().filter(item -> !all.contains(item)).toList().forEach(all::add);
  }

  /** Renames an entry if it has a successor, and else removes it. */
  public void settle(Roster.Stale name) {
    stale.add(name);
  }

  /** Removes entries, unless somebody wrote about {@code what} they describe. */
  public void retire(List<Entry> entries, String what) {
    List<Entry> all = retired.computeIfAbsent(what, key -> new ArrayList<>());
    entries.stream().filter(entry -> !all.contains(entry)).toList().forEach(all::add);
  }

  /** Removes an entry whose text another one has too. */
  public void drop(Entry entry) {
    retire(List.of(entry), "");
  }

  /** Replaces a part of one line. A second change of that line has to wait for the next round. */
  public void respell(Line line, Span part, String text) {
    respelled.putIfAbsent(line, line.with(line.text().replace(part, Text.of(text))));
  }

  /** The same for a part of an entry's text. Before the description, it keeps the columns. */
  public void respell(Entry entry, Span part, String text) {
    Entry changed =
        part.end() <= entry.description().start()
            ? Columns.replace(entry, part, Text.of(text))
            : entry.replace(part, Text.of(text));
    for (int i = 0;
        i < entry.lines().size() && changed.lines().size() == entry.lines().size();
        i++) {
      if (!changed.lines().get(i).value().equals(entry.lines().get(i).value())) {
        respelled.putIfAbsent(entry.lines().get(i), changed.lines().get(i));
      }
    }
  }

  /** Gives an entry the type that the signature states. */
  public void retype(Entry entry, Item item) {
    String type =
        entry.role().isEmpty() ? item.type() : new TypeRefresh(subject).spelled(entry.role(), item);
    if (entry.type() != null && !type.isEmpty()) {
      respell(entry, entry.type(), type);
    }
  }

  /** Whether {@link #comment} only respells, so that the result has to be audited again. */
  public boolean isPreliminary() {
    return !respelled.isEmpty();
  }

  /** Carries the steps out. */
  public DocComment comment() {
    DocComment old = subject.comment();
    if (isPreliminary()) {
      return subject
          .style()
          .read(
              old.frame(),
              old.lines().stream().map(line -> respelled.getOrDefault(line, line)).toList());
    }
    if (isBlank(old) && audit.demand() == Audit.Demand.COMPLETE) {
      return subject.render();
    }
    rearrange();
    DocComment mended = old.with(layout.blocks());
    if (isBlank(mended) && !isBlank(old)) {
      mended = old.with(summary());
    }
    mended = new DocComment(frame(old, mended.lines()), mended.blocks());
    return renamed.isEmpty() ? mended : References.renamed(mended, subject, renamed);
  }

  private void rearrange() {
    Newcomers newcomers = new Newcomers(audit, layout);
    for (String role : audit.roles()) {
      if (unsorted.contains(role)) {
        layout.sort(role, audit::rank);
      }
      // New entries come before stale ones go, so that they still have neighbours to match.
      newcomers.add(role, missing.getOrDefault(role, List.of()));
    }
    retired.forEach(this::remove);
    stale.forEach(this::mend);
    if (audit.demand() == Audit.Demand.COMPLETE) {
      audit.roles().forEach(role -> new TypeRefresh(subject).apply(role, layout));
    }
  }

  /** Returns what is stale but stayed, because somebody wrote about it. */
  public List<String> kept() {
    return kept;
  }

  private static boolean isBlank(DocComment comment) {
    return comment.lines().stream().allMatch(Line::isBlank);
  }

  /** A comment cannot be empty in every form, so one that lost its last entry starts anew. */
  private List<Block> summary() {
    return subject.render().blocks().stream()
        .takeWhile(block -> block.role().isEmpty() && !(block instanceof Block.Gap))
        .toList();
  }

  /** The closer leaves the last line with that line: next to a quote, it might not close. */
  private static Frame frame(DocComment old, List<Line> lines) {
    List<Line> before = old.lines();
    if (before.size() <= 1) {
      return lines.size() > 1 ? old.frame().opened() : old.frame();
    }
    int last = before.get(before.size() - 1).origin();
    return lines.isEmpty() || lines.get(lines.size() - 1).origin() == last
        ? old.frame()
        : old.frame().closedBelow();
  }

  private void mend(Roster.Stale stale) {
    Style style = subject.style();
    List<Entry> entries = layout.entries(stale.entry().role());
    entries.removeIf(entry -> !Mention.roots(entry, style).contains(stale.name()));
    Item successor = stale.successor();
    if (successor != null && stale.entry().lacksName()) {
      layout.replace(
          stale.entry(),
          stale.entry().replace(stale.entry().names().get(0), Text.of(successor.name() + " ")));
    } else if (successor != null) {
      renamed.put(stale.name(), successor.name());
      entries.forEach(
          entry ->
              layout.replace(
                  entry, new Names(style).rename(entry, stale.name(), successor.name())));
    } else if (prune || entries.stream().allMatch(subject::isEmpty)) {
      for (Entry entry : entries) {
        // In `x, y : int` the prose is also about the other names, so only the name can go.
        if (Mention.roots(entry, style).stream().allMatch(stale.name()::equals)) {
          layout.remove(entry);
        } else {
          layout.replace(entry, new Names(style).drop(entry, stale.name()));
        }
      }
    } else {
      kept.add("`" + stale.name() + "`");
    }
  }

  private void remove(String what, List<Entry> entries) {
    if (prune || what.isEmpty() || entries.stream().allMatch(subject::isEmpty)) {
      entries.forEach(layout::remove);
    } else {
      kept.add(what);
    }
  }
}
