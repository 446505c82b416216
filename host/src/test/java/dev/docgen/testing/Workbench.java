package dev.docgen.testing;

import dev.docgen.action.Action;
import dev.docgen.action.Outcome;
import dev.docgen.action.Request;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Editor;
import dev.docgen.rpc.Nvim;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs actions in this process, with no Neovim but its parsers. */
public final class Workbench implements AutoCloseable {
  private static final Editor EDITOR =
      (question, arguments) ->
          question.equals("parser")
              ? Table.EMPTY.with("path", parser(arguments.string("name")))
              : Table.EMPTY;

  public static final Table EVERY_RULE =
      Table.EMPTY.with(
          "check", Map.of("preset", "all", "strict", true, "rules", Map.of("missing-doc", true)));

  private static final class LuaParser {
    static final String PATH = find();

    private static String find() {
      try (Nvim nvim = Nvim.start(Nvim.programs().get(0))) {
        return (String)
            nvim.lua(
                "return require('docgen.answers.parser')({ name = 'lua', bundled = true }).path");
      }
    }
  }

  private final Trees trees = new Trees();

  private static String parser(String name) {
    return name.equals("julia")
        ? JuliaParser.FOLDER.resolve("parser/julia.so").toString()
        : LuaParser.PATH;
  }

  public Trees trees() {
    return trees;
  }

  public static Editor editor() {
    return EDITOR;
  }

  public Document open(String filetype, String text, Table options) {
    return new Document(
        new Source(text),
        new Document.Origin("", filetype, ""),
        Settings.of(List.of(options)),
        EDITOR,
        trees);
  }

  public Document open(Case example, String text) {
    return open(example.filetype(), text, example.options());
  }

  public Outcome run(Case example) {
    return Action.named(example.action())
        .run(example.request(open(example, example.before()), example.cursor()));
  }

  /** Runs an action on a whole document. */
  public static Outcome runOnAll(String action, Document document, Table arguments) {
    return Action.named(action).run(new Request(document, 0, document.source().span(), arguments));
  }

  /** Returns all that a check of a whole document says. */
  public static List<String> report(Document document) {
    Outcome outcome = runOnAll("check", document, Table.EMPTY);
    List<String> lines =
        new ArrayList<>(List.of(outcome.message(), new TreeMap<>(outcome.value()).toString()));
    outcome
        .findings()
        .forEach(one -> lines.add(one.span() + " " + one.declaration() + " " + one.message()));
    return lines;
  }

  public static String applied(String text, Outcome outcome) {
    return Edit.apply(new Source(text), outcome.edits()).value();
  }

  @Override
  public void close() {
    trees.close();
  }
}
