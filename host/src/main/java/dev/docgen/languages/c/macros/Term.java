package dev.docgen.languages.c.macros;

import dev.docgen.languages.c.macros.WordKinds.Sort;
import java.util.ArrayList;
import java.util.List;

/**
 * One part of a declaration: a qualified name with its arguments, a keyword, a star.
 *
 * @param arguments the token that opens its parentheses, or {@code to} if it has none
 */
record Term(Sort sort, int from, int arguments, int to) {
  boolean isCall() {
    return arguments < to;
  }

  boolean isWord() {
    return sort == Sort.NAME || sort == Sort.MACRO;
  }

  /** Reads the terms up to an initializer, a base, a trailing type or a comma. */
  static List<Term> read(Tokens tokens, int from, int limit) {
    List<Term> terms = new ArrayList<>();
    int at = from;
    while (at < limit && !endsTerms(tokens, at)) {
      Term term = at(tokens, at, limit);
      terms.add(term);
      at = term.to;
    }
    return terms;
  }

  private static boolean endsTerms(Tokens tokens, int at) {
    return tokens.isOneOf(at, "=,-") || tokens.is(at, ":");
  }

  private static Term at(Tokens tokens, int from, int limit) {
    if (tokens.is(from, "[")) {
      return plain(
          tokens.is(from + 1, "[") ? Sort.ATTRIBUTE : Sort.SPECIFIER, from, tokens.after(from));
    }
    if (tokens.is(from, "(")) {
      int end = tokens.after(from);
      return new Term(Sort.GROUP, from, end, tokens.afterCall(end - 1));
    }
    if (tokens.is(from, "template")) {
      return plain(Sort.SPECIFIER, from, tokens.afterAngles(from + 1, limit));
    }
    if (tokens.is(from, "requires")) {
      return plain(Sort.SPECIFIER, from, afterConstraint(tokens, from, limit));
    }
    if (!tokens.isWord(from) && !tokens.is(from, "::") && !tokens.is(from, "~")) {
      return plain(tokens.first(from) == '"' ? Sort.SPECIFIER : Sort.MARK, from, from + 1);
    }
    Sort sort = WordKinds.sort(tokens.text(from));
    if (sort != Sort.NAME && sort != Sort.MACRO) {
      boolean bare = sort == Sort.TYPE && !tokens.text(from).contains("type");
      return new Term(sort, from, from + 1, bare ? from + 1 : tokens.afterCall(from));
    }
    int end = afterName(tokens, from, limit);
    if (tokens.is(end, "*") && tokens.is(end - 1, "::")) {
      // The grammar fails on many pointers to members.
      tokens.blank(from, end);
      return plain(Sort.MARK, from, end + 1);
    }
    boolean call = end < limit && tokens.is(end, "(") && !isDeclarator(tokens, end, limit);
    return new Term(end > from + 1 ? Sort.NAME : sort, from, end, call ? tokens.after(end) : end);
  }

  private static Term plain(Sort sort, int from, int to) {
    return new Term(sort, from, to, to);
  }

  /** Tells {@code T (*f)(int)} from {@code f(int)}. */
  private static boolean isDeclarator(Tokens tokens, int open, int limit) {
    int next = tokens.after(open);
    return next < limit
        && ((tokens.is(next, "(") && !tokens.is(tokens.after(next), "("))
            || tokens.isOneOf(open + 1, "*&^"));
  }

  private static int afterName(Tokens tokens, int from, int limit) {
    int at = from;
    do {
      while (tokens.is(at, "::") || tokens.is(at, "~") || tokens.is(at, "template")) {
        at++;
        if (tokens.is(at, "inline")) {
          // As in `namespace a::inline b`.
          tokens.blank(at, at + 1);
          at++;
        }
      }
      if (tokens.is(at, "operator")) {
        at += tokens.is(at + 1, "(") ? 3 : 2;
        while (at < limit && !tokens.is(at, "(")) {
          at++;
        }
      } else if (tokens.isWord(at)) {
        at = tokens.afterAngles(at + 1, limit);
      }
    } while (at < limit && tokens.is(at, "::"));
    return Math.max(from + 1, Math.min(at, limit));
  }

  private static int afterConstraint(Tokens tokens, int keyword, int limit) {
    int at = keyword;
    do {
      at++;
      at = tokens.is(at, "(") ? tokens.after(at) : afterName(tokens, at, limit);
    } while (at < limit && (tokens.is(at, "&&") || tokens.is(at, "||")));
    return Math.min(at, limit);
  }
}
