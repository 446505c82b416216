package dev.docgen.lsp;

import dev.docgen.check.Inspector;
import dev.docgen.check.Preset;
import dev.docgen.check.RuleBook;
import dev.docgen.document.Document;
import dev.docgen.document.Excerpt;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.text.Change;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings a review up to a later text: for all of that, or quickly, for the place that changed. */
final class Reviewer {
  private final Document document;
  private final Review before;
  private final Change change;
  private final Review moved;
  private final boolean typing;

  /** {@code typing} tells that the user is in the middle of an insertion. */
  Reviewer(Document document, Review before, boolean typing) {
    this.document = document;
    this.before = before;
    this.change = Change.between(before.source().text(), document.source().text());
    this.moved = before.movedTo(document.source(), change);
    this.typing = typing;
  }

  Review whole() {
    return review(
        document.parts(document.source().span()), document.source().span(), new HashMap<>(), true);
  }

  Review quick() {
    List<Span> touched = touched();
    if (touched.isEmpty()) {
      return before;
    }
    Excerpt excerpt =
        new Excerpt(
            document, moved.declarations(), touched.stream().reduce(Span::hull).orElseThrow());
    return review(List.of(excerpt.part()), excerpt.piece(), new HashMap<>(before.habits()), false);
  }

  private List<Span> touched() {
    List<Span> touched = new ArrayList<>(moved.held());
    if (!change.isEmpty()) {
      touched.add(change.span());
    }
    return touched;
  }

  private Review review(List<Part> parts, Span piece, Map<String, Boolean> habits, boolean whole) {
    List<Declaration> declarations = new ArrayList<>();
    parts.forEach(part -> declarations.addAll(part.outline().all()));
    List<Span> held = new ArrayList<>();
    List<Declaration> kept = new ArrayList<>();
    Ancestry ancestry = before.ancestry();
    List<Span> touched = touched();
    for (int i = 0; i < moved.declarations().size(); i++) {
      Declaration old = moved.declarations().get(i);
      if (!touches(touched, old.extent())) {
        continue;
      }
      Declaration fresh = successor(old, declarations);
      Span zone = heldZone(old, fresh, parts);
      if (zone != null) {
        held.add(zone);
        kept.add(old);
      } else if (fresh != null && old.kind() == Kind.FUNC) {
        ancestry =
            ancestry.after(
                old,
                Ancestry.key(before.declarations().get(i), before.source()),
                fresh,
                Ancestry.key(fresh, document.source()));
      }
    }
    document.knowing(ancestry.history(key -> null));
    List<Review.Owned> findings = findings(parts, piece, habits, held);
    if (!held.isEmpty()) {
      declarations.removeIf(one -> holds(held, one.nameSpan()));
      moved.declarations().stream()
          .filter(one -> holds(held, one.nameSpan()) || kept.contains(one))
          .forEach(declarations::add);
      declarations.sort(Comparator.comparingInt(one -> one.span().start()));
    }
    return new Review(
        document.source(),
        document.settings(),
        declarations,
        findings,
        held,
        ancestry,
        habits,
        whole);
  }

  /** An edit may move a declaration's start, or change its name, but seldom both. */
  private static @Nullable Declaration successor(Declaration old, List<Declaration> declarations) {
    Declaration found = null;
    for (Declaration one : declarations) {
      if (one.kind() == old.kind() && one.span().start() == old.span().start()) {
        return one;
      }
      boolean same =
          one.span().intersects(old.span())
              && one.kind() == old.kind()
              && one.name().equals(old.name());
      found = same ? one : found;
    }
    return found;
  }

  /**
   * Returns the stretch whose findings hold still because a declaration is half typed, if it is.
   */
  private @Nullable Span heldZone(Declaration old, @Nullable Declaration fresh, List<Part> parts) {
    Span doc = old.site().existing();
    Span header = old.header();
    if (doc == null || doc.length() == 0 || old.nameSpan().length() == 0) {
      return null;
    }
    boolean inHeader =
        old.kind() == Kind.FUNC
            && touches(
                touched(), new Span(header.start(), document.source().skipSpaceBack(header.end())));
    boolean atStop =
        touches(touched(), doc)
            && moved.findings().stream()
                .anyMatch(
                    one ->
                        one.finding().rule().equals(RuleBook.PLACEHOLDER)
                            && doc.contains(one.finding().span()));
    Span zone = typing && (inHeader || atStop) ? old.extent() : null;
    for (Part part : inHeader ? parts : List.<Part>of()) {
      if (fresh == null
          || fresh.site().existing() == null
          || Inspector.hasBrokenSignature(part.outline(), fresh)) {
        for (Span error : part.outline().errors(old.span())) {
          zone = error.hull(zone == null ? old.extent() : zone);
        }
      }
    }
    return zone;
  }

  private List<Review.Owned> findings(
      List<Part> parts, Span piece, Map<String, Boolean> habits, List<Span> held) {
    List<Review.Owned> findings = new ArrayList<>();
    Set<Span> inspected = new HashSet<>();
    for (Part part : parts) {
      Inspector inspector = new Inspector(part, habits);
      boolean callbacks = Preset.of(document.settings()).includes(Preset.RECOMMENDED);
      for (List<Declaration> some :
          List.of(
              part.outline().all(),
              callbacks ? part.outline().callbacks() : List.<Declaration>of())) {
        for (Declaration one : some) {
          // A class's comment may speak of a constructor that is half typed.
          if (piece.touches(one.span())
              && !holds(held, one.nameSpan())
              && !(typing && touches(held, one.span()))) {
            inspected.add(one.nameSpan());
            inspector
                .findings(one)
                .forEach(
                    finding ->
                        findings.add(
                            new Review.Owned(
                                one.nameSpan(),
                                finding.in(part.outline().path(one)).at(finding.span()))));
          }
        }
      }
    }
    Set<Span> around =
        typing
            ? moved.declarations().stream()
                .filter(one -> touches(held, one.span()))
                .map(Declaration::nameSpan)
                .collect(Collectors.toSet())
            : Set.of();
    for (Review.Owned old : moved.findings()) {
      if (!inspected.contains(old.owner())
          && (!piece.touches(old.owner())
              || holds(held, old.owner())
              || around.contains(old.owner()))) {
        findings.add(old);
      }
    }
    findings.sort(Comparator.comparingInt(one -> one.finding().span().start()));
    return findings;
  }

  private static boolean touches(List<Span> spans, Span other) {
    for (Span span : spans) {
      if (span.touches(other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(List<Span> spans, Span other) {
    return !spans.isEmpty() && spans.stream().anyMatch(span -> span.contains(other));
  }
}
