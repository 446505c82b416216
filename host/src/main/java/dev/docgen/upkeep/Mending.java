package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Changes a comment so that it agrees with its declaration, and leaves all else as it is. */
public final class Mending {
  private final Audit audit;
  private final boolean prune;
  private final Layout layout;
  private final List<String> kept = new ArrayList<>();

  /** Mends what breaks the {@code enabled} rules; {@code prune} lets stale prose go too. */
  public Mending(Audit audit, Predicate<Rule> enabled, boolean prune) {
    this.audit = audit;
    this.prune = prune;
    this.layout = new Layout(audit.subject().comment().blocks());
    Newcomers newcomers = new Newcomers(audit, layout);
    for (String role : audit.roles()) {
      if (enabled.test(Rule.PARAM_ORDER) && audit.outOfOrder(role) != null) {
        layout.sort(role, audit::rank);
      }
      // New entries come before stale ones go, so that they still have neighbours to match.
      if (enabled.test(Rule.missing(role))) {
        newcomers.add(role, audit.missing(role));
      }
      for (Roster.Stale stale : audit.stale(role)) {
        // A check reports a renamed parameter under both rules.
        if (enabled.test(Rule.STALE_PARAM)
            || (stale.successor() != null && enabled.test(Rule.MISSING_PARAM))) {
          mend(stale);
        }
      }
      if (audit.demand() == Audit.Demand.COMPLETE) {
        refreshTypes(role);
      }
    }
    if (enabled.test(Rule.STALE_RETURN)) {
      retire(audit.staleResults(), "the result");
    }
  }

  public DocComment comment() {
    DocComment old = audit.subject().comment();
    if (isBlank(old) && audit.demand() == Audit.Demand.COMPLETE) {
      return audit.subject().render();
    }
    DocComment mended = old.with(layout.blocks());
    if (isBlank(mended) && !isBlank(old)) {
      mended = old.with(summary());
    }
    return new DocComment(frame(old, mended.lines()), mended.blocks());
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
    return audit.subject().render().blocks().stream()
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
    Style style = audit.subject().style();
    List<Entry> entries = layout.entries(stale.entry().role());
    entries.removeIf(entry -> !Mention.roots(entry, style).contains(stale.name()));
    Item successor = stale.successor();
    if (successor != null && stale.entry().lacksName()) {
      layout.replace(
          stale.entry(),
          stale.entry().replace(stale.entry().names().get(0), Text.of(successor.name() + " ")));
    } else if (successor != null) {
      entries.forEach(
          entry ->
              layout.replace(
                  entry, new Names(style).rename(entry, stale.name(), successor.name())));
    } else if (prune || entries.stream().allMatch(audit.subject()::isEmpty)) {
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

  private void retire(List<Entry> entries, String what) {
    if (prune || entries.stream().allMatch(audit.subject()::isEmpty)) {
      entries.forEach(layout::remove);
    } else {
      kept.add(what);
    }
  }

  private void refreshTypes(String role) {
    List<Item> items = audit.subject().declaration().list(role);
    List<Entry> entries = layout.entries(role);
    boolean soleResult = Audit.isResult(role) && entries.size() == 1 && items.size() == 1;
    Map<List<String>, Item> byName = new HashMap<>();
    items.forEach(item -> byName.put(List.of(item.name()), item));
    for (Entry entry : entries) {
      Span span = entry.type();
      Item item = soleResult ? items.get(0) : byName.get(entry.nameTexts());
      if (span != null && item != null && isOutdated(entry, item)) {
        Style typed = audit.subject().style().with("include_types", true);
        for (Entry fresh : audit.subject().render(typed, role, List.of(item)).entries(role)) {
          if (fresh.type() != null) {
            layout.replace(entry, Columns.replace(entry, span, Text.of(fresh.typeText())));
            break;
          }
        }
      }
    }
  }

  private boolean isOutdated(Entry entry, Item item) {
    String type = entry.typeText();
    if (item.is(Flag.INFERRED)
        || item.type().isEmpty()
        || entry.role().equals(Roles.TYPE_PARAMETERS)) {
      return false;
    }
    boolean mayBeName =
        Audit.isResult(entry.role()) && entry.names().isEmpty() && entry.tag().length() == 0;
    return type.equals(audit.subject().style().types().unknown())
        || (Types.differ(type, item.type()) && !(mayBeName && Types.isName(type)));
  }
}
