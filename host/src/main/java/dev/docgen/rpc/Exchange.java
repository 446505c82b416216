package dev.docgen.rpc;

import dev.docgen.action.Action;
import dev.docgen.action.Outcome;
import dev.docgen.action.Request;
import dev.docgen.check.Finding;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Editor;
import dev.docgen.document.Filetypes;
import dev.docgen.document.History;
import dev.docgen.language.Language;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request from Neovim, from its window to its reply. */
final class Exchange implements Editor {
  private final Editor shim;
  private final Table message;
  private final Trees trees;
  private final StyleMemory styleMemory;
  private final History history;
  private Window window;
  private @Nullable Window whole;

  Exchange(Editor shim, Table message, Trees trees, StyleMemory styleMemory, History history) {
    this.history = history;
    this.shim = shim;
    this.message = message;
    this.trees = trees;
    this.styleMemory = styleMemory;
    this.window = new Window(message.table("window"));
  }

  Map<String, Object> reply() {
    Action action = Action.named(message.string("action"));
    Settings settings = Settings.of(message.tables("settings"));
    if (window.isWhole() && action.isLocal() && !message.has("range")) {
      narrow(settings);
    }
    Request request = request(settings);
    while (!window.isWhole()) {
      Table lacking =
          action.isLocal() ? new Shortfall(window, this::whole).of(request) : Table.EMPTY;
      if (lacking == null) {
        break;
      }
      window = lacking.isEmpty() ? whole() : new Window(ask("window", lacking));
      request = request(settings);
    }
    Outcome outcome = action.run(request);
    List<Map<String, Object>> findings = new ArrayList<>();
    for (Finding finding : outcome.findings()) {
      findings.add(
          Map.of(
              "rule",
              finding.rule().key(),
              "severity",
              finding.rule().severity(settings),
              "message",
              finding.message(),
              "range",
              window.range(finding.span())));
    }
    return Map.of(
        "edits",
        LineEdits.of(window, outcome.edits(), request.range() == null),
        "findings",
        findings,
        "message",
        outcome.message(),
        "warning",
        outcome.warning(),
        "value",
        withRanges(outcome.value()));
  }

  private Window whole() {
    if (whole == null) {
      Table sent = message.table("window").table("all");
      whole =
          window.isWhole()
              ? window
              : new Window(sent.isEmpty() ? ask("window", Table.EMPTY) : sent);
    }
    return whole;
  }

  /** Without Neovim's ranges, a language's rules may still know a part that can be parsed alone. */
  private void narrow(Settings settings) {
    Language language = Filetypes.language(message.string("filetype"), settings);
    int cursor = window.offset(message.integer("row", 0), 0);
    Span part =
        language == null ? null : language.rules().standalone(window.source().text(), cursor);
    if (part != null && part.length() < window.source().text().length()) {
      window = whole().part(part);
    }
  }

  private Request request(Settings settings) {
    String identity = window.isWhole() ? "buffer " + message.integer("buffer", 0) : "";
    Document.Origin origin =
        new Document.Origin(message.string("path"), message.string("filetype"), identity);
    Table range = message.table("range");
    Span lines =
        range.isEmpty()
            ? null
            : new Span(
                window.offset(range.integer("first", 0), 0),
                window.offset(range.integer("last", 0), Integer.MAX_VALUE) + 1);
    int cursor = window.offset(message.integer("row", 0), message.integer("column", 0));
    return new Request(
        new Document(window.source(), origin, settings, this, trees).knowing(history),
        cursor,
        lines,
        message.table("arguments"));
  }

  private Object withRanges(Object value) {
    if (value instanceof Span span) {
      return window.range(span);
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach((key, inner) -> copy.put(key, withRanges(inner)));
      return copy;
    }
    return value instanceof List<?> list ? list.stream().map(this::withRanges).toList() : value;
  }

  @Override
  public Table ask(String question, Table arguments) {
    return shim.ask(question, arguments);
  }

  @Override
  public @Nullable Style detect(Styles styles, Language language, Source source) {
    String revision =
        message.integer("buffer", 0) + " " + language.key() + " " + message.string("revision");
    return styleMemory.detect(revision, styles, () -> whole().source().text());
  }
}
