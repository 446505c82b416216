package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads declarations from a syntax tree with the language's query. */
public final class QueryReader implements Reader {
  private static final String RETURN = "return";

  private final Language language;
  private final Query query;
  private final Node root;
  private final Source source;
  private final Sites sites;

  /** Placing one declaration asks for the same offsets several times. */
  private final Map<Integer, Optional<Span>> comments = new HashMap<>();

  /** The tree may be of the text that {@link Rules#prepare} made of {@code source}. */
  public QueryReader(Language language, Query query, Node root, Source source) {
    this.source = source;
    this.language = language;
    this.query = query;
    this.root = root;
    this.sites = new Sites(language, source, this::comment);
  }

  @Override
  public List<Declaration> read(Span range, boolean locals) {
    return declarations(query.matches(root, range), locals);
  }

  @Override
  public List<Declaration> readAll(Span whole) {
    List<Declaration> all = new ArrayList<>();
    new Slices(query, root)
        .forEach(
            (slice, matches) -> {
              for (Declaration declaration : declarations(matches, false)) {
                // Its attributes may lie in the slice before.
                if (slice.contains(declaration.nameSpan().start())) {
                  all.add(declaration);
                }
              }
            });
    return all;
  }

  private List<Declaration> declarations(List<Query.Match> matches, boolean locals) {
    Captures captures = new Captures(matches);
    List<Draft> drafts = captures.declarations;
    // Variables own nothing, and most are locals that nobody asked for, so their anchors wait.
    for (Draft draft : drafts) {
      if (draft.kind() == null) {
        language.rules().bind(draft);
      }
      if (draft.kind() != null) {
        draft.flag(Flag.ANONYMOUS, false);
      }
      if (draft.kind() != null && draft.kind() != Kind.VAR) {
        draft.span(sites.withLeadingComments(Anchors.span(draft, language)));
      }
    }
    Nesting.resolve(captures);
    drafts.sort(Nesting.IN_ORDER);
    List<Draft> wanted = new ArrayList<>();
    for (Draft draft : drafts) {
      Conventions.place(draft);
      if (draft.kind() == null && draft.is(Flag.ANONYMOUS) && hasComment(draft)) {
        draft.kind(Kind.FUNC);
        draft.flag(Flag.LOCAL, true);
      }
      if (draft.kind() != null && (locals || draft.kind() != Kind.VAR || !draft.is(Flag.LOCAL))) {
        if (draft.kind() == Kind.VAR) {
          draft.span(sites.withLeadingComments(Anchors.span(draft, language)));
          // A member of a one-line type or enum is not worth breaking the line for, unless asked.
          draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || !source.startsLine(draft.span().start()));
        }
        language.rules().refine(draft);
        wanted.add(draft);
      }
    }
    List<Declaration> declarations = new ArrayList<>();
    for (Draft draft : withoutRivals(wanted)) {
      Conventions.apply(draft, language);
      language.rules().finish(draft);
      Kind kind = draft.kind();
      if (kind != null && draft.span().start() < source.text().length()) {
        // Closers that were added to broken code lie past the end.
        draft.span(
            new Span(draft.span().start(), Math.min(draft.span().end(), source.text().length())));
        declarations.add(draft.toDeclaration(kind, site(kind, draft)));
      }
    }
    return declarations;
  }

  /** Whether a doc comment stands right before a function, or before the word that returns it. */
  private boolean hasComment(Draft function) {
    int start = function.span().start();
    int before = source.skipSpaceBack(start);
    if (source.text().startsWith(RETURN, before - RETURN.length())) {
      start = before - RETURN.length();
      before = source.skipSpaceBack(start);
    }
    Span span = new Span(start, function.span().end());
    if (before == 0
        || !(source.startsLine(start) || source.text().startsWith("*/", before - 2))
        || comment(before - 1) == null
        || sites.above(span, start, null).existing() == null) {
      return false;
    }
    function.span(span);
    return true;
  }

  /** One place takes one comment: {@code const f = () => 1} is a function, not also a variable. */
  private static Collection<Draft> withoutRivals(List<Draft> drafts) {
    Map<Integer, Draft> byStart = new TreeMap<>();
    for (Draft draft : drafts) {
      Kind kind = draft.kind();
      int key = kind == Kind.FILE ? -1 : draft.span().start();
      Draft rival = byStart.get(key);
      if (kind != null
          && (rival == null || kind.compareTo(Objects.requireNonNull(rival.kind())) < 0)) {
        byStart.put(key, draft);
      }
    }
    return byStart.values();
  }

  private DocSite site(Kind kind, Draft draft) {
    Span doc = null;
    for (Node part : draft.allCaptured("doc")) {
      int end = source.skipSpaceBack(part.end());
      doc =
          doc == null
              ? new Span(part.start(), end)
              : new Span(Math.min(doc.start(), part.start()), Math.max(doc.end(), end));
    }
    String placement =
        draft.has(Property.PLACEMENT)
            ? draft.get(Property.PLACEMENT)
            : language.commenting().placement().getOrDefault(kind.key(), "");
    Node headerEnd = draft.captured("end_point");
    if (placement.equals("inside") && headerEnd != null) {
      return sites.inside(draft.span(), headerEnd.end(), doc);
    }
    Node name = draft.captured("name");
    return switch (placement) {
      case "top" -> sites.top(doc);
      default -> sites.above(draft.span(), name == null ? draft.node().start() : name.start(), doc);
    };
  }

  @Override
  public @Nullable Span commentAt(int offset) {
    return comment(offset);
  }

  private @Nullable Span comment(int offset) {
    return comments
        .computeIfAbsent(offset, at -> Optional.ofNullable(findComment(at)))
        .orElse(null);
  }

  private @Nullable Span findComment(int offset) {
    Node node = root.covering(new Span(offset, offset + 1));
    // Some grammars give a comment children, such as its marker and its content.
    Node comment = null;
    for (Node at = node; at != null && at.type().contains("comment"); at = at.parent()) {
      comment = at;
    }
    return comment == null
        ? null
        : new Span(source.skipSpace(comment.start()), source.skipSpaceBack(comment.end()));
  }

  @Override
  public Node root() {
    return root;
  }
}
