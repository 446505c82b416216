package dev.docgen.upkeep;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Changes a comment so that it agrees with its declaration, and leaves all else as it is. */
public final class Mending {
  private final Audit audit;
  private final Predicate<Rule> enabled;
  private final boolean prune;
  private final Layout layout;
  private final Newcomers newcomers;
  private final List<String> kept = new ArrayList<>();

  /** Mends what breaks the {@code enabled} rules; {@code prune} lets stale prose go too. */
  public Mending(Part part, Audit audit, Predicate<Rule> enabled, boolean prune) {
    this.audit = audit;
    this.enabled = enabled;
    this.prune = prune;
    this.layout = new Layout(audit.documented().comment().blocks());
    this.newcomers = new Newcomers(part, audit, layout);
    for (String role : audit.roles()) {
      if (enabled.test(Rule.PARAM_ORDER) && audit.outOfOrder(role) != null) {
        layout.sort(role, entry -> audit.orders(entry) ? audit.roster(role).place(entry) : -1);
      }
      // New entries come before stale ones go, so that they still have neighbours to match.
      if (enabled.test(
          Audit.isResult(role)
              ? Rule.MISSING_RETURN
              : role.equals(Declaration.RAISES) ? Rule.MISSING_THROWS : Rule.MISSING_PARAM)) {
        newcomers.add(role, audit.missing(role));
      }
      mendStale(role);
      if (audit.demand() == Audit.Demand.COMPLETE) {
        refreshTypes(role);
      }
    }
    if (enabled.test(Rule.STALE_RETURN)) {
      retire(audit.staleResults(), "the result");
    }
  }

  public DocComment comment() {
    DocComment old = audit.documented().comment();
    DocComment mended = old.with(layout.blocks());
    boolean grew = old.lines().size() <= 1 && mended.lines().size() > 1;
    return grew ? new DocComment(old.frame().opened(), layout.blocks()) : mended;
  }

  /** Returns what is stale but stayed, because somebody wrote about it. */
  public List<String> kept() {
    return kept;
  }

  private void mendStale(String role) {
    for (Roster.Stale stale :
        enabled.test(Rule.STALE_PARAM) ? audit.stale(role) : List.<Roster.Stale>of()) {
      List<Entry> entries = layout.entries(role);
      entries.removeIf(entry -> !Roster.roots(entry).contains(stale.name()));
      Item successor = stale.successor();
      if (successor != null) {
        entries.forEach(
            entry -> layout.replace(entry, rename(entry, stale.name(), successor.name())));
      } else if (entries.get(0).nameTexts().size() > 1) {
        dropName(entries.get(0), stale.name());
      } else {
        retire(entries, "`" + stale.name() + "`");
      }
    }
  }

  private static Entry rename(Entry entry, String old, String name) {
    Entry renamed = entry;
    for (int i = entry.names().size() - 1; i >= 0; i--) {
      Span span = renamed.names().get(i);
      if (Roster.root(span.in(renamed.text().value())).equals(old)) {
        renamed =
            Columns.replace(
                renamed, new Span(span.start(), span.start() + old.length()), Text.of(name));
      }
    }
    return renamed;
  }

  /** In {@code x, y : int} the prose is also about the other names, so only the name can go. */
  private void dropName(Entry entry, String name) {
    if (!prune && !audit.isEmpty(entry)) {
      kept.add("`" + name + "`");
      return;
    }
    List<Span> names = new ArrayList<>(entry.names());
    int i = entry.nameTexts().indexOf(name);
    Span cut =
        i == 0
            ? new Span(names.get(0).start(), names.get(1).start())
            : new Span(names.get(i - 1).end(), names.get(i).end());
    names.remove(i);
    layout.replace(
        entry,
        new Entry(
                entry.role(), entry.tag(), names, entry.type(), entry.description(), entry.lines())
            .replace(cut, Text.EMPTY));
  }

  private void retire(List<Entry> entries, String what) {
    if (prune || entries.stream().allMatch(audit::isEmpty)) {
      entries.forEach(layout::remove);
    } else {
      kept.add(what);
    }
  }

  private void refreshTypes(String role) {
    Declaration declaration = audit.documented().declaration();
    List<Item> items = declaration.list(role);
    List<Entry> entries = layout.entries(role);
    for (Entry entry : entries) {
      Span span = entry.type();
      boolean soleResult = Audit.isResult(role) && entries.size() == 1;
      Item item =
          items.stream()
              .filter(one -> soleResult || entry.nameTexts().equals(List.of(one.name())))
              .findFirst()
              .orElse(null);
      if (span == null
          || item == null
          || item.is("inferred")
          || item.type().isEmpty()
          || role.equals(Declaration.TYPE_PARAMETERS)) {
        continue;
      }
      boolean unknown =
          entry.typeText().equals(audit.documented().style().data().string("unknown_type"));
      String type =
          unknown || Types.differ(entry.typeText(), item.type())
              ? newcomers.typeText(role, item)
              : "";
      if (!type.isEmpty()) {
        layout.replace(entry, Columns.replace(entry, span, Text.of(type)));
      }
    }
  }
}
