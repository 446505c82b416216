package dev.docgen.syntax;

import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.treesitter.TSLanguage;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryCapture;
import org.treesitter.TSQueryCursor;
import org.treesitter.TSQueryException;
import org.treesitter.TSQueryMatch;
import org.treesitter.TSQueryPredicate;

/** A compiled tree-sitter query. */
public final class Query {
  /** A captured node. */
  public record Capture(String name, Node node) {}

  /** One match of a pattern, with the values that its {@code #set!} directives gave. */
  public record Match(int pattern, List<Capture> captures, Map<String, String> settings) {}

  private final TSQuery query;
  private final String text;
  private final List<String> names = new ArrayList<>();
  private final List<List<TSQueryPredicate>> predicates = new ArrayList<>();

  Query(TSLanguage language, String text, String origin) {
    this.text = text;
    try {
      this.query = new TSQuery(language, text);
    } catch (TSQueryException | IllegalArgumentException e) {
      throw new Refusal(QueryFault.describe(language, text, origin, e), e);
    }
    for (int i = 0; i < query.getCaptureCount(); i++) {
      names.add(query.getCaptureNameForId(i));
    }
    // The library would test predicates against UTF-8 bytes, so they are taken out and run here.
    for (int i = 0; i < query.getPatternCount(); i++) {
      List<TSQueryPredicate> own = query.getPredicatesForPattern(i);
      predicates.add(List.copyOf(own));
      own.clear();
      for (TSQueryPredicate predicate : predicates.get(i)) {
        if (predicate instanceof TSQueryPredicate.TSQueryPredicateGeneric) {
          throw new Refusal(
              origin
                  + ":"
                  + line(i)
                  + ": unknown predicate #"
                  + predicate.getName()
                  + "; use #eq?, #match?, #any-of?, their not- forms, or #set!");
        }
      }
    }
  }

  public int patternCount() {
    return predicates.size();
  }

  /** Returns the line of the query's text, from 1, on which a pattern starts. */
  public int line(int pattern) {
    return new Source(text).row(Utf8.offset(text, query.getStartByteForPattern(pattern))) + 1;
  }

  /** Whether a pattern takes any child of a type of node, and not only its first. */
  public boolean searchesChildrenOf(String type) {
    return Pattern.compile("\\(" + Pattern.quote(type) + "\\s++[^.)]").matcher(text).find();
  }

  /** Returns the matches below {@code root} that touch {@code range}. */
  public List<Match> matches(Node root, Span range) {
    List<Match> matches = new ArrayList<>();
    Map<Long, Node> seen = new HashMap<>();
    try (TSQueryCursor cursor = new TSQueryCursor()) {
      cursor.setByteRange(root.bytes(range.start()), root.bytes(range.end()));
      cursor.exec(query, root.raw());
      TSQueryMatch match = new TSQueryMatch();
      while (cursor.nextMatch(match)) {
        if (holds(match, root)) {
          List<Capture> captures = new ArrayList<>();
          for (TSQueryCapture capture : match.getCaptures()) {
            Node node = root.beside(capture.getNode());
            // One object for a node, so that what it has asked tree-sitter is asked once.
            Node known = seen.putIfAbsent(Bindings.id(capture.getNode()), node);
            captures.add(
                new Capture(
                    names.get(capture.getIndex()),
                    node.same(known) ? Objects.requireNonNull(known) : node));
          }
          matches.add(new Match(match.getPatternIndex(), captures, match.getMetadata()));
        }
      }
    }
    return matches;
  }

  private boolean holds(TSQueryMatch match, Node root) {
    for (TSQueryPredicate predicate : predicates.get(match.getPatternIndex())) {
      if (!predicate.test(match, node -> root.beside(node).text())) {
        return false;
      }
    }
    return true;
  }
}
