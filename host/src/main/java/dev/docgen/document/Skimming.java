package dev.docgen.document;

import dev.docgen.language.BraceSkimmer;
import dev.docgen.language.Language;
import dev.docgen.language.Outline;
import dev.docgen.language.QueryReader;
import dev.docgen.language.Skim;
import dev.docgen.language.StandIns;
import dev.docgen.syntax.Abridgement;
import dev.docgen.syntax.Grammar;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads no more of a source than a purpose needs. */
record Skimming(Language language, Source source, Editor editor, Trees trees) {
  /** Returns null if the language or the text does not allow that. */
  @Nullable Outline outline(Skim purpose) {
    if (purpose == Skim.NONE || source.text().indexOf(Abridgement.OMITTED) >= 0) {
      return null;
    }
    if (purpose == Skim.FOR_A_CHECK && language.parsing().bodyMatters().isPresent()) {
      return byBraces();
    }
    String marked = language.rules().skimmed(source.text(), purpose);
    return marked.equals(source.text()) ? null : parse(marked, source);
  }

  private @Nullable Outline byBraces() {
    Source code = Readers.prepared(language, source, source.text());
    BraceSkimmer skimmer = new BraceSkimmer(language, source.text());
    Outline outline = parse(skimmer.mark(code.text()), code);
    if (outline == null) {
      String mended = StandIns.apply(language.parsing().standIns(), code.text());
      outline = mended.equals(code.text()) ? null : parse(skimmer.mark(mended), code);
    }
    return outline != null && skimmer.isBorneOutBy(outline) ? outline : null;
  }

  /** Parses a marked text, with nodes that quote {@code whole}. Returns null if it has an error. */
  private @Nullable Outline parse(String marked, Source whole) {
    Grammar grammar = Readers.grammar(language, editor);
    Abridgement abridged = new Abridgement(marked);
    Node root = trees.parse(grammar, new Source(abridged.text()), "").root(whole, abridged);
    Query query = Readers.query(language, grammar, editor);
    return root.hasError()
        ? null
        : new Outline(language, source, new QueryReader(language, query, root, source));
  }
}
