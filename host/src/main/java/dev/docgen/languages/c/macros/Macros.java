package dev.docgen.languages.c.macros;

import dev.docgen.languages.c.macros.WordKinds.Sort;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Walks the declarations of a C-family source, and blanks the macros and directives that would
 * mislead a grammar. No header is read: a macro is known by its place and its spelling.
 */
public final class Macros {
  /** Stands for a macro that is part of a declaration. To the grammars it is white space. */
  public static final char MARK = '\u000B';

  /** No declaration has so many terms, and the work on them is not linear. */
  private static final int MOST_TERMS = 100;

  /** How many tokens the declarations of a K&R function's parameters may take. */
  private static final int LONGEST_OLD_STYLE = 300;

  private static final Set<String> ACCESS = Set.of("public", "protected", "private");
  private static final Set<String> LEFT_ALONE = Set.of("using", "concept");

  private final Tokens tokens;

  /** The open classes by name, and the open namespaces as empty strings. */
  private final Deque<String> scopes = new ArrayDeque<>();

  /** The token after the last body of a class or an enum, where declarators may follow. */
  private int afterType = -1;

  private Macros(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Returns a text of the same length. */
  public static String hide(String text) {
    Macros macros = new Macros(Lexer.read(text));
    for (int at = 0; at < macros.tokens.count(); ) {
      at = macros.next(at);
    }
    Expressions.simplify(macros.tokens);
    return macros.tokens.result();
  }

  /** Handles what starts at a token, and returns the token after it. */
  private int next(int from) {
    if (tokens.is(from, "}") && !scopes.isEmpty() && !scopes.pop().isEmpty()) {
      afterType = from + 1;
    }
    if (tokens.isOneOf(from, ";}#")) {
      return from + 1;
    }
    int afterModule = Modules.hide(tokens, from);
    if (afterModule > from) {
      return tokens.is(afterModule - 1, "{") ? enter("", afterModule - 1) : afterModule;
    }
    if (ObjectiveC.starts(tokens, from)) {
      return ObjectiveC.hide(tokens, from);
    }
    if (labelEnd(from) > from) {
      return label(from);
    }
    int start = from == afterType ? from : afterStatementMacros(from);
    if (start > from) {
      return start;
    }
    int end = from;
    while (end < tokens.count() && !tokens.isOneOf(end, ";{}#") && !startsDirective(end)) {
      if (tokens.is(end, "(") && tokens.after(end) == end + 1) {
        return Unfinished.dropLine(tokens, from, end);
      }
      end = tokens.after(end);
      if (Unfinished.lacksEnd(tokens, end) && oldStyleBody(end) < 0) {
        tokens.terminate(end - 1);
        break;
      }
    }
    return Math.max(from + 1, declaration(from, end));
  }

  private boolean startsDirective(int at) {
    return tokens.is(at, "@") && ObjectiveC.starts(tokens, at);
  }

  /** Finds {@code public:}, Qt's {@code public slots:} and {@code signals:}, or {@code MACRO:}. */
  private int labelEnd(int at) {
    int colon = tokens.is(at + 2, ":") && ACCESS.contains(tokens.text(at)) ? at + 2 : at + 1;
    return tokens.is(colon, ":")
            && tokens.isWord(at)
            && !tokens.isOneOf(colon + 1, "0123456789")
            && WordKinds.sort(tokens.text(at)) != Sort.TAG
        ? colon + 1
        : at;
  }

  private int label(int at) {
    int end = labelEnd(at);
    String word = tokens.text(at);
    if (!ACCESS.contains(word)) {
      tokens.replace(at, word.contains("PRIVATE") ? "private" : "public");
    }
    tokens.blank(at + 1, word.length() < "public".length() ? end : end - 1);
    return end;
  }

  /** Blanks the macros that stand for whole declarations and have no semicolon. */
  private int afterStatementMacros(int from) {
    int end = from;
    int at = from;
    while (WordKinds.isMacro(tokens.text(at)) && !tokens.text(at).equals(scopes.peek())) {
      String word = tokens.text(at);
      at = tokens.afterCall(at);
      int breaks = tokens.breaksBefore(at);
      boolean last = tokens.isOneOf(at, "}#") || labelEnd(at) > at;
      boolean apart = breaks > 1 || (breaks > 0 && WordKinds.standsAlone(word));
      if (last || (apart && !tokens.isOneOf(at, "{;*&(,="))) {
        tokens.blank(end, at);
        end = at;
      }
    }
    if (end == from && at > from && ObjectiveC.starts(tokens, at)) {
      tokens.mark(from, at);
      return at;
    }
    return end;
  }

  private int declaration(int from, int end) {
    boolean opens = tokens.is(end, "{");
    if (opens && ObjectiveC.enumeration(tokens, from, end)) {
      return enumerators(end);
    }
    if (declaresNothing(from)) {
      tokens.blank(from, end);
      return end;
    }
    boolean wrapped = wrapsDeclaration(from, end);
    if (wrapped) {
      tokens.mark(from, from + 2);
      tokens.blank(end - 1, end);
    }
    List<Term> terms =
        wrapped ? Term.read(tokens, from + 2, end - 1) : Term.read(tokens, from, end);
    int stop = terms.isEmpty() ? from : terms.get(terms.size() - 1).to();
    boolean plain =
        terms.size() <= MOST_TERMS
            && terms.stream().noneMatch(term -> LEFT_ALONE.contains(tokens.text(term.from())));
    Opening scope = plain && !tokens.is(stop, "=") ? Opening.of(tokens, terms, opens) : null;
    if (scope != null) {
      return !opens ? end : scope.isEnum() ? enumerators(end) : enter(scope.name(), end);
    }
    if (plain) {
      String owner = scopes.isEmpty() ? "" : scopes.peek();
      Head head = new Head(tokens, terms, owner, from == afterType);
      int open = head.parameters();
      int close = open < 0 ? end : tokens.after(open);
      int body = open >= 0 && tokens.isOneOf(open + 2, ",)") ? oldStyleBody(close) : -1;
      if (body >= 0) {
        terms.removeIf(term -> term.from() >= close);
        new Head(tokens, terms, owner, false).hideMacros();
        tokens.mark(close, body);
        return body;
      }
      if (head.isInvocation() && stop == end && tokens.is(end, ";")) {
        tokens.blank(from, end + 1);
        return end;
      }
      head.hideMacros();
    }
    if (opens && tokens.after(end) == end + 1) {
      return Unfinished.closeBody(tokens, from, end);
    }
    int next = opens ? tokens.after(end) : end;
    Bodies.code(tokens, stop, next);
    return next;
  }

  /** Finds an assertion or an explicit instantiation. */
  private boolean declaresNothing(int from) {
    int at = tokens.is(from, "extern") ? from + 1 : from;
    return tokens.is(at, "static_assert")
        || tokens.is(at, "_Static_assert")
        || (tokens.is(at, "template") && !tokens.is(at + 1, "<"));
  }

  /** Finds {@code EXPORT(int f(int a))}. */
  private boolean wrapsDeclaration(int from, int end) {
    return tokens.afterCall(from) == end
        && tokens.is(end - 2, ")")
        && tokens.isWord(from + 2)
        && (tokens.isWord(from + 3) || tokens.is(from + 3, "*"))
        && WordKinds.isMacro(tokens.text(from))
        && !tokens.text(from).equals(scopes.peek());
  }

  /** Returns the brace of a K&R definition, whose parameters are declared before it, or -1. */
  private int oldStyleBody(int close) {
    if (!tokens.isWord(close)) {
      return -1;
    }
    for (int at = close; at < close + LONGEST_OLD_STYLE && !tokens.isOneOf(at, "}=#"); at++) {
      if (tokens.is(at, "{")) {
        return tokens.is(at - 1, ";") ? at : -1;
      }
    }
    return -1;
  }

  private int enter(String name, int brace) {
    scopes.push(name);
    return brace + 1;
  }

  private int enumerators(int brace) {
    afterType = tokens.after(brace);
    Bodies.enumerators(tokens, brace + 1, afterType - 1);
    return afterType;
  }
}
