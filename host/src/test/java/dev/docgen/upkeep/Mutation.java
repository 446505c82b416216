package dev.docgen.upkeep;

import dev.docgen.text.Edit;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.Collections;
import java.util.List;

/** A change to a signature that leaves its comment behind. */
enum Mutation {
  RENAME("stale-param") {
    @Override
    List<Edit> apply(ParameterList list, int at, List<String> names) {
      names.set(at, NEW_NAME);
      return List.of(new Edit(list.pieces().get(at), Text.of(list.renamed(at, NEW_NAME))));
    }
  },
  ADD("missing-param") {
    @Override
    List<Edit> apply(ParameterList list, int at, List<String> names) {
      names.add(at, NEW_NAME);
      return List.of(
          Edit.insert(list.pieces().get(at).start(), Text.of(list.renamed(at, NEW_NAME) + ", ")));
    }
  },
  REMOVE("stale-param") {
    @Override
    List<Edit> apply(ParameterList list, int at, List<String> names) {
      names.remove(at);
      Span piece = list.pieces().get(at);
      Span cut =
          at + 1 < list.pieces().size()
              ? new Span(piece.start(), list.pieces().get(at + 1).start())
              : new Span(at == 0 ? piece.start() : list.pieces().get(at - 1).end(), piece.end());
      return List.of(new Edit(cut, Text.EMPTY));
    }
  },
  REORDER("param-order") {
    @Override
    List<Edit> apply(ParameterList list, int at, List<String> names) {
      if (at == 0) {
        return List.of();
      }
      Collections.swap(names, at - 1, at);
      return List.of(
          new Edit(list.pieces().get(at - 1), Text.of(list.text(at))),
          new Edit(list.pieces().get(at), Text.of(list.text(at - 1))));
    }
  };

  /** It resembles no real name, so that spelling cannot give a rename away. */
  static final String NEW_NAME = "zqx";

  /** The rule under which a check must report the change. */
  final String rule;

  Mutation(String rule) {
    this.rule = rule;
  }

  /**
   * Returns the edits for the parameter {@code at}, if any, and makes {@code names} the new ones.
   */
  abstract List<Edit> apply(ParameterList list, int at, List<String> names);
}
