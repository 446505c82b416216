package dev.docgen.languages.c.macros;

import dev.docgen.languages.c.macros.WordKinds.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the head of a class, an enum, a namespace or an {@code extern "C"} block opens.
 *
 * @param name a class's name, or its keyword if it has none; empty for a namespace or a block
 */
record Opening(String name, boolean isEnum) {
  /**
   * Hides the macros in such a head, or returns null if the terms are none. Without a body, only
   * {@code class} is told from a variable's type.
   */
  static @Nullable Opening of(Tokens tokens, List<Term> terms, boolean opens) {
    int keyword = -1;
    for (int i = terms.size() - 1; i >= 0; i--) {
      Term term = terms.get(i);
      if (term.sort() == Sort.TAG || tokens.is(term.from(), "namespace")) {
        keyword = i;
      }
    }
    if (keyword < 0) {
      boolean linkage = opens && terms.size() == 2 && tokens.first(terms.get(1).from()) == '"';
      return linkage ? new Opening("", false) : null;
    }
    String word = tokens.text(terms.get(keyword).from());
    Term name = null;
    for (Term term : terms.subList(keyword + 1, terms.size())) {
      boolean named = name != null && name.sort() == Sort.NAME;
      if (term.sort() == Sort.MARK
          || term.sort() == Sort.GROUP
          || (term.sort() == Sort.NAME && (named || term.isCall()))
          || (named && term.isWord() && term.isCall() && !word.equals("namespace"))) {
        return null;
      }
      name = term.isWord() && !term.isCall() && !named ? term : name;
    }
    if (!opens && !word.equals("class")) {
      return null;
    }
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (i != keyword && !term.equals(name) && (term.isWord() || term.sort() == Sort.ATTRIBUTE)) {
        tokens.mark(term.from(), term.to());
      }
    }
    return new Opening(
        word.equals("namespace") ? "" : name == null ? word : simpleName(tokens, name),
        word.equals("enum"));
  }

  private static String simpleName(Tokens tokens, Term name) {
    int last = name.from();
    while (tokens.is(last + 1, "::")) {
      last += 2;
    }
    return tokens.text(last);
  }
}
