package dev.docgen.languages.c.macros;

import dev.docgen.languages.c.macros.WordKinds.Sort;
import java.util.List;

/**
 * A function, a variable or a parameter, up to its body or its value. It has one name and at most
 * one type, so every other word in it is a macro.
 */
final class Head {
  /** Callbacks that take callbacks are cleaned this deep. */
  private static final int DEEPEST = 3;

  private final Tokens tokens;
  private final List<Term> terms;
  private final String owner;
  private final int depth;

  /** The index of the first term that can be a type. */
  private final int firstType;

  private final int name;

  /** {@code owner} is the class around it; {@code typed} says that a class body came before. */
  Head(Tokens tokens, List<Term> terms, String owner, boolean typed) {
    this(tokens, terms, owner, typed, 0);
  }

  private Head(Tokens tokens, List<Term> terms, String owner, boolean typed, int depth) {
    this.tokens = tokens;
    this.terms = terms;
    this.owner = owner;
    this.depth = depth;
    int first = typed ? -1 : 0;
    while (first >= 0 && first < terms.size() && !canBeType(first)) {
      first++;
    }
    this.firstType = first;
    int function = functionName();
    this.name = function >= 0 ? function : variableName();
  }

  /** Whether this is nothing but the use of a macro: {@code static DEFINE_LOCK(x)}. */
  boolean isInvocation() {
    return name < 0 && terms.stream().anyMatch(term -> term.isWord() && term.isCall());
  }

  /** Returns the token that opens the parameters, or -1. */
  int parameters() {
    return name >= 0 && terms.get(name).isCall() ? terms.get(name).arguments() : -1;
  }

  void hideMacros() {
    int end = name < 0 ? terms.size() : name;
    int type = firstType < 0 || (name >= 0 && isTypeless(terms.get(name))) ? -1 : type(end);
    for (int i = 0; i < end; i++) {
      Term term = terms.get(i);
      if (i == type && name >= 0 && term.isWord() && term.isCall()) {
        unwrap(term);
      } else if (term.sort() == Sort.ATTRIBUTE
          || (term.isWord() && i != type && (name >= 0 || depth > 0))) {
        tokens.mark(term.from(), term.to());
      }
    }
    if (name >= 0) {
      declarator(terms.get(name));
      terms.subList(name + 1, terms.size()).forEach(this::trailing);
    }
  }

  private boolean canBeType(int index) {
    Term term = terms.get(index);
    return switch (term.sort()) {
      case TYPE -> true;
      case NAME -> !term.isCall();
      case MACRO -> !term.isCall() || tokens.isWord(term.arguments() + 1);
      default -> false;
    };
  }

  private int functionName() {
    int inCapitals = -1;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.isWord() && term.isCall() && isTypeless(term)) {
        return i;
      }
      if (i > firstType
          && (term.sort() == Sort.GROUP || (term.sort() == Sort.NAME && term.isCall()))) {
        return inCapitals >= 0 && term.sort() == Sort.GROUP ? inCapitals : i;
      }
      if (inCapitals < 0 && i > firstType && term.isCall() && isFunctionInCapitals(i)) {
        inCapitals = i;
      }
    }
    return inCapitals;
  }

  /** Tells {@code int MAX(int a)} from {@code int n GUARDED_BY(mu)} and {@code A(x) B(y)}. */
  private boolean isFunctionInCapitals(int index) {
    Term term = terms.get(index);
    boolean afterName = index > 0 && terms.get(index - 1).sort() == Sort.NAME;
    return term.sort() == Sort.MACRO
        && (tokens.isWord(term.arguments() + 1) || tokens.is(term.arguments() + 1, ")"))
        && !WordKinds.standsAlone(tokens.text(term.from()))
        && !(afterName && isTyped(index - 1))
        && !(index == firstType + 1 && index > 0 && terms.get(firstType).isCall());
  }

  private int variableName() {
    int found = -1;
    for (int i = firstType + 1; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.sort() == Sort.MARK || term.sort() == Sort.TYPE) {
        found = -1;
      } else if (term.isWord() && !term.isCall() && !followsTag(i)) {
        boolean trails =
            found >= 0
                && term.sort() == Sort.MACRO
                && isTyped(found)
                && (terms.get(found).sort() == Sort.NAME || decorates(term));
        found = trails ? found : i;
      }
    }
    return found;
  }

  /** Whether a likely type comes before a term. */
  private boolean isTyped(int index) {
    for (int i = Math.max(firstType, 0); i < index; i++) {
      if (canBeType(i) && !decorates(terms.get(i))) {
        return true;
      }
    }
    return firstType < 0;
  }

  /** Constructors, destructors and conversions have no type before their name. */
  private boolean isTypeless(Term term) {
    String last = tokens.text(term.arguments() - 1);
    for (int at = term.from(); at < term.arguments() - 1; at++) {
      if (tokens.is(at, "operator")) {
        return tokens.isWord(at + 1)
            && !tokens.is(at + 1, "new")
            && !tokens.is(at + 1, "delete")
            && !tokens.is(at + 1, "co_await");
      }
      if (tokens.is(at, "~") || (tokens.is(at, last) && tokens.is(term.arguments() - 2, "::"))) {
        return true;
      }
    }
    return term.isCall() && term.arguments() == term.from() + 1 && last.equals(owner);
  }

  /** Returns the likeliest type before the first star; of equals, the last. */
  private int type(int end) {
    int best = -1;
    int bestRank = 0;
    for (int i = 0; i < end && terms.get(i).sort() != Sort.MARK; i++) {
      int rank = canBeType(i) ? rank(i) : 0;
      if (rank > 0 && rank >= bestRank) {
        best = i;
        bestRank = rank;
      }
    }
    return best;
  }

  private int rank(int index) {
    Term term = terms.get(index);
    if (term.sort() == Sort.TYPE || followsTag(index)) {
      return 5;
    }
    if (term.sort() == Sort.NAME) {
      return 4;
    }
    return decorates(term) ? (term.isCall() ? 2 : 1) : (term.isCall() ? 2 : 3);
  }

  private boolean followsTag(int index) {
    return index > 0 && terms.get(index - 1).sort() == Sort.TAG;
  }

  private boolean decorates(Term term) {
    return term.sort() == Sort.MACRO && WordKinds.decorates(tokens.text(term.from()));
  }

  private void declarator(Term term) {
    if (term.sort() == Sort.GROUP) {
      List<Term> inner = Term.read(tokens, term.from() + 1, term.arguments() - 1);
      for (int i = 0; i < inner.size(); i++) {
        Term part = inner.get(i);
        if (part.sort() == Sort.ATTRIBUTE || (part.isWord() && i < inner.size() - 1)) {
          tokens.blank(part.from(), part.to());
        }
      }
    }
    if (depth > 0 && term.isCall() && tokens.text(term.from()).contains("UNUSED")) {
      unwrap(term);
    } else if (term.isCall()) {
      hideInParameters(term.arguments());
    }
  }

  private void trailing(Term term) {
    String word = tokens.text(term.from());
    boolean doubled =
        term.sort() == Sort.MACRO
            && term.isCall()
            && tokens.is(term.arguments() + 1, "(")
            && tokens.after(term.arguments() + 1) == term.to() - 1;
    if (doubled && parameters() < 0) {
      // Old code serves compilers without prototypes this way: `int f OF((int a))`.
      unwrap(term);
      hideInParameters(term.arguments() + 1);
    } else if (term.isWord() || term.sort() == Sort.ATTRIBUTE) {
      tokens.blank(term.from(), term.to());
      if (word.endsWith("OVERRIDE")) {
        tokens.replace(term.from(), "override");
      }
    }
  }

  /** Leaves only what a macro's parentheses hold. */
  private void unwrap(Term term) {
    tokens.mark(term.from(), term.arguments() + 1);
    tokens.blank(term.to() - 1, term.to());
  }

  private void hideInParameters(int open) {
    int close = tokens.after(open) - 1;
    int at = open + 1;
    while (depth < DEEPEST && at < close) {
      List<Term> parameter = Term.read(tokens, at, close);
      new Head(tokens, parameter, "", false, depth + 1).hideMacros();
      at = parameter.isEmpty() ? at : parameter.get(parameter.size() - 1).to();
      while (at < close && !tokens.is(at, ",")) {
        at = tokens.is(at, "<") ? tokens.afterAngles(at, close) : tokens.after(at);
      }
      at++;
    }
  }
}
