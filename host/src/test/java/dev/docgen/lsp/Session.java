package dev.docgen.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A language server in this process, with one open file. */
final class Session implements Client {
  final BlockingQueue<Table> published = new LinkedBlockingQueue<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  private final LanguageServer server = new LanguageServer(this);
  private final Map<String, Object> document;
  private Source source;
  private int version;

  Session(Path file, String text) {
    this.document = Map.of("uri", file.toUri().toString());
    this.source = new Source(text);
    ask("initialize", Map.of("initializationOptions", Map.of("debounce", 0)));
    ask(
        "textDocument/didOpen",
        Map.of("textDocument", Map.of("uri", file.toUri().toString(), "text", text)));
  }

  Object ask(String method, Map<String, Object> parameters) {
    CompletableFuture<LanguageServer.Answer> answer = new CompletableFuture<>();
    server.take(
        method,
        Table.EMPTY.with("textDocument", document).merge(Table.of(parameters)),
        answer::complete);
    assertThat(answer.join().cause()).isEmpty();
    return answer.join().result();
  }

  String text() {
    return source.text();
  }

  Map<String, Object> range(int start, int end) {
    return new Positions(source).range(new Span(start, end));
  }

  void replace(int start, int end, String text) {
    Map<String, Object> change = Map.of("range", range(start, end), "text", text);
    source = source.replace(new Span(start, end), text);
    ask(
        "textDocument/didChange",
        Map.of("textDocument", Map.of("version", ++version), "contentChanges", List.of(change)));
  }

  /** Replaces the first {@code old} after {@code anchor}, and returns the findings then. */
  List<String> edit(String anchor, String old, String text) {
    int at = text().indexOf(old, text().indexOf(anchor));
    replace(at, at + old.length(), text);
    return findings();
  }

  /** Waits for the first findings of the present version. */
  List<String> findings() {
    try {
      Table next;
      do {
        next = published.poll(60, TimeUnit.SECONDS);
        assertThat(next).as("findings, in time").isNotNull();
      } while (next.integer("version", -1) != version);
      return next.tables("diagnostics").stream()
          .map(one -> new Positions(source).span(one.table("range")) + " " + one.string("message"))
          .toList();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  List<Table> actions(String at) {
    int offset = text().indexOf(at);
    return Table.asList(ask("textDocument/codeAction", Map.of("range", range(offset, offset))))
        .stream()
        .map(Table::of)
        .toList();
  }

  /** Returns the text as an action would leave it. */
  String applied(Table action) {
    return Edit.apply(
            source,
            action.table("edit").tables("documentChanges").get(0).tables("edits").stream()
                .map(
                    one ->
                        new Edit(
                            new Positions(source).span(one.table("range")),
                            Text.of(one.string("newText"))))
                .toList())
        .value();
  }

  @Override
  public void send(String method, Map<String, Object> parameters) {
    if (parameters.containsKey("diagnostics")) {
      published.add(Table.of(parameters));
    } else {
      messages.add(Table.of(parameters).string("message"));
    }
  }

  @Override
  public Editor editor(String uri) {
    return Workbench.editor();
  }

  @Override
  public void log(String method, Throwable fault) {
    throw new AssertionError(method, fault);
  }
}
