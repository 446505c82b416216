package dev.docgen.document;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.language.QueryReader;
import dev.docgen.language.Reader;
import dev.docgen.language.StandIns;
import dev.docgen.language.headers.Headers;
import dev.docgen.syntax.Grammar;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import java.util.HashMap;
import java.util.Map;

/** Gives a language its reader: over a bundled grammar, over Neovim's parser, or its own. */
public final class Readers {
  private Readers() {}

  static Reader open(
      Language language, Source source, String identity, Editor editor, Trees trees) {
    if (!language.parsing().headers().isEmpty()) {
      return Headers.open(language, source);
    }
    return parse(language, source, source.text(), identity, editor, trees);
  }

  static Source prepared(Language language, Source source, String text) {
    String prepared = language.rules().prepare(text);
    return prepared.equals(source.text()) ? source : new Source(prepared);
  }

  /** Parses {@code text}, whose offsets are those of {@code source}. */
  static Reader parse(
      Language language, Source source, String text, String identity, Editor editor, Trees trees) {
    Grammar grammar = grammar(language, editor);
    Query query = query(language, grammar, editor);
    Source code = prepared(language, source, text);
    return new QueryReader(language, query, root(language, grammar, code, identity, trees), source);
  }

  /**
   * Stand-ins are for a text with errors. Such a text is slow to parse, so a buffer that has needed
   * them gets them without that parse.
   */
  private static Node root(
      Language language, Grammar grammar, Source code, String identity, Trees trees) {
    String alias = identity.isEmpty() ? "" : identity + " with stand-ins";
    Node plain = trees.keeps(alias) ? null : trees.parse(grammar, code, identity).root();
    if (plain != null && !plain.hasError()) {
      return plain;
    }
    String text = StandIns.apply(language.parsing().standIns(), code.text());
    if (!text.equals(code.text())) {
      return trees.parse(grammar, new Source(text), alias).root(code);
    }
    return plain != null ? plain : trees.parse(grammar, code, identity).root();
  }

  public static Grammar grammar(Language language, Editor editor) {
    String parser = language.parsing().parser();
    if (parser.isEmpty()) {
      return Grammar.bundled(language.parsing().grammar());
    }
    String path = parserPath(language, editor);
    if (path.isEmpty()) {
      throw new Refusal(lack(language));
    }
    return Grammar.library(path, parser);
  }

  /** Returns an editor for another thread, which knows all that reading a language asks. */
  public static Editor detached(Language language, Editor editor) {
    Map<String, Table> answers = new HashMap<>();
    if (!language.parsing().parser().isEmpty()) {
      Editor recording =
          (question, arguments) ->
              answers.computeIfAbsent(question, key -> editor.ask(question, arguments));
      query(language, grammar(language, recording), recording);
    }
    return (question, arguments) -> answers.getOrDefault(question, Table.EMPTY);
  }

  /** Returns why a language with an optional parser cannot be read, or the empty string. */
  public static String obstacle(Language language, Editor editor) {
    return language.parsing().parserOptional() && parserPath(language, editor).isEmpty()
        ? lack(language)
        : "";
  }

  private static String parserPath(Language language, Editor editor) {
    boolean bundled = !language.isAdded() && !language.parsing().parserOptional();
    return editor
        .ask(
            "parser",
            Table.EMPTY.with("name", language.parsing().parser()).with("bundled", bundled))
        .string("path");
  }

  private static String lack(Language language) {
    return "%1$s needs Neovim's %2$s parser, and there is no parser/%2$s.* on its runtime path; install it"
        .formatted(language.name(), language.parsing().parser());
  }

  public static Query query(Language language, Grammar grammar, Editor editor) {
    if (!language.isAdded()) {
      return grammar.query(
          Languages.query(language.key()), "languages/" + language.key() + "/docs.scm");
    }
    String parser = language.parsing().parser();
    Table file = editor.ask("query", Table.EMPTY.with("name", parser));
    if (file.isEmpty()) {
      throw new Refusal(
          "there is no queries/"
              + parser
              + "/docs.scm on the runtime path; see :help docgen-add-language");
    }
    return grammar.query(file.string("text"), file.string("path"));
  }
}
