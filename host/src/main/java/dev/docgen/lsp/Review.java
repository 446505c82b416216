package dev.docgen.lsp;

import dev.docgen.check.Finding;
import dev.docgen.config.Settings;
import dev.docgen.document.History;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.text.Change;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What is known of one version of a buffer.
 *
 * @param held the declarations that are half typed, and so keep what was known before
 * @param habits see {@link Inspector}
 * @param whole whether all of the text was read for it
 */
record Review(
    Source source,
    Settings settings,
    List<Declaration> declarations,
    List<Owned> findings,
    List<Span> held,
    Ancestry ancestry,
    Map<String, Boolean> habits,
    boolean whole) {
  /** A finding, and its declaration's name. */
  record Owned(Span owner, Finding finding) {}

  static Review none(Settings settings) {
    return new Review(
        new Source(""), settings, List.of(), List.of(), List.of(), Ancestry.NONE, Map.of(), false);
  }

  /** Returns this review with all that it knows moved to its place in a later text. */
  Review movedTo(Source later, Change change) {
    List<Declaration> moved = new ArrayList<>(declarations.size());
    for (Declaration one : declarations) {
      Span extent = one.extent();
      if (extent.end() < change.start()) {
        moved.add(one);
      } else {
        moved.add(
            extent.start() > change.oldEnd()
                ? one.shifted(change.newEnd() - change.oldEnd())
                : one.moved(change::moved));
      }
    }
    List<Owned> placed =
        findings.stream()
            .map(
                one ->
                    new Owned(
                        change.moved(one.owner), one.finding.at(change.moved(one.finding.span()))))
            .toList();
    return new Review(
        later,
        settings,
        moved,
        placed,
        held.stream().map(change::moved).toList(),
        ancestry,
        habits,
        false);
  }

  /** Returns the past of the buffer, for a text that may be later than this one. */
  History history() {
    return ancestry.history(
        key -> {
          List<Declaration> alike =
              declarations.stream()
                  .filter(
                      one ->
                          one.kind() == Kind.FUNC
                              && key.startsWith(
                                  one.name() + "\n", key.indexOf('\n') - one.name().length())
                              && Ancestry.key(one, source).equals(key))
                  .toList();
          return alike.size() == 1 ? alike.get(0) : null;
        });
  }
}
