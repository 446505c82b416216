package dev.docgen.document;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.language.Reader;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a long text around one place, at a cost that does not follow its length. The declarations
 * elsewhere are known from before, so their lines are cut out of what is parsed.
 */
public final class Excerpt implements Reader {
  /** The lines that are cut out, in order. Each starts and ends before a line feed. */
  private final List<Span> gaps;

  private final Outline shortened;
  private final Span piece;
  private final Part part;

  /** {@code known} are the document's declarations, which need only be right outside the focus. */
  public Excerpt(Document document, List<Declaration> known, Span focus) {
    Source source = document.source();
    this.gaps = gaps(source, known, focus);
    StringBuilder text = new StringBuilder();
    int from = 0;
    int start = 0;
    int end = source.text().length();
    for (Span gap : gaps) {
      text.append(source.text(), from, gap.start());
      from = gap.end();
      start = gap.end() <= focus.start() ? gap.end() : start;
      end = gap.end() > focus.start() ? Math.min(end, gap.start()) : end;
    }
    this.piece = new Span(start, end);
    this.shortened =
        document
            .beside(new Source(text.append(source.text(), from, source.text().length()).toString()))
            .partAt(0)
            .outline();
    List<Declaration> callbacks =
        shortened.callbacks().stream()
            .map(one -> one.moved(this::inWhole))
            .filter(this::holds)
            .toList();
    this.part =
        document.adopt(new Outline(shortened.language(), source, this, spliced(known), callbacks));
  }

  public Part part() {
    return part;
  }

  /** Whether a declaration was read anew. */
  public boolean holds(Declaration declaration) {
    return piece.intersects(declaration.span());
  }

  public Span piece() {
    return piece;
  }

  /** Of each run of neighbours that the focus leaves alone, the first and the last stay. */
  private static List<Span> gaps(Source source, List<Declaration> known, Span focus) {
    List<Span> gaps = new ArrayList<>();
    List<Span> run = new ArrayList<>();
    Deque<Integer> ends = new ArrayDeque<>();
    int passed = 0;
    for (Declaration declaration : known) {
      if (declaration.span().start() < passed) {
        continue;
      }
      Span extent = declaration.extent();
      while (!ends.isEmpty() && extent.start() >= ends.peek()) {
        ends.pop();
        cut(source, run, gaps);
      }
      if (!run.isEmpty()
          && run.get(run.size() - 1).end() <= focus.end()
          && extent.start() >= focus.start()) {
        cut(source, run, gaps);
      }
      if (!extent.touches(focus)) {
        run.add(extent);
        passed = extent.end();
      } else {
        cut(source, run, gaps);
        ends.push(extent.end());
        passed = declaration.kind() == Kind.FUNC ? extent.end() : passed;
      }
    }
    cut(source, run, gaps);
    return gaps;
  }

  /**
   * What lies between two declarations that are indented alike opens as many blocks as it closes.
   */
  private static void cut(Source source, List<Span> run, List<Span> gaps) {
    int last = run.size() - 2;
    while (last > 0
        && !source.indentAt(run.get(last).start()).equals(source.indentAt(run.get(0).start()))) {
      last--;
    }
    if (last > 0
        && source.row(run.get(last).end()) < source.row(run.get(last + 1).start())
        && source.row(run.get(0).end()) < source.row(run.get(1).start())) {
      gaps.add(
          new Span(
              source.lineAt(run.get(0).end() - 1).end(),
              source.lineAt(run.get(last).end() - 1).end()));
    }
    run.clear();
  }

  private List<Declaration> spliced(List<Declaration> known) {
    List<Declaration> all = new ArrayList<>(known.size() + 1);
    Map<Integer, Declaration> around = new HashMap<>();
    for (Declaration old : known) {
      if (!piece.touches(old.span())) {
        all.add(old);
      } else if (!piece.contains(old.span())) {
        around.put(old.span().start(), old);
      }
    }
    for (Declaration read : shortened.all()) {
      Declaration fresh = read.moved(this::inWhole);
      Declaration old = around.get(fresh.span().start());
      if (piece.touches(fresh.span())) {
        all.add(old == null ? fresh : withAttributesOf(old, fresh));
      }
    }
    all.sort(Comparator.comparingInt(one -> one.span().start()));
    return all;
  }

  /** The lines that are cut out of a class may hold some of its attributes. */
  private static Declaration withAttributesOf(Declaration old, Declaration fresh) {
    Map<String, Item> attributes = new LinkedHashMap<>();
    Stream.concat(old.list(Roles.ATTRIBUTES).stream(), fresh.list(Roles.ATTRIBUTES).stream())
        .forEach(item -> attributes.put(item.name(), item));
    return fresh.with(Roles.ATTRIBUTES, List.copyOf(attributes.values()));
  }

  private Span inWhole(Span span) {
    return new Span(inWhole(span.start()), inWhole(span.end()));
  }

  private int inWhole(int offset) {
    int at = offset;
    for (Span gap : gaps) {
      at += at > gap.start() ? gap.length() : 0;
    }
    return at;
  }

  private int inExcerpt(int offset) {
    int at = offset;
    for (Span gap : gaps) {
      at -= Math.max(0, Math.min(offset, gap.end()) - gap.start());
    }
    return at;
  }

  private Span inExcerpt(Span span) {
    return new Span(inExcerpt(span.start()), inExcerpt(span.end()));
  }

  @Override
  public List<Declaration> read(Span range, boolean locals) {
    return shortened.reader().read(inExcerpt(range), locals).stream()
        .map(one -> one.moved(this::inWhole))
        .toList();
  }

  /** A comment in the lines that are cut out is not seen. */
  @Override
  public @Nullable Span commentAt(int offset) {
    Span comment = shortened.commentAt(inExcerpt(offset));
    return comment == null || !inWhole(comment).contains(offset) ? null : inWhole(comment);
  }

  @Override
  public List<Span> errors(Span range) {
    return shortened.errors(inExcerpt(range)).stream().map(this::inWhole).toList();
  }
}
