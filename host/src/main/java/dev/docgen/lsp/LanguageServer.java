package dev.docgen.lsp;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.History;
import dev.docgen.document.Part;
import dev.docgen.files.ProjectIndex;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import dev.docgen.typing.Completions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the protocol's messages, in order, on a thread of its own. */
public final class LanguageServer {
  private static final int INTERNAL_ERROR = -32603;
  private static final int REQUEST_FAILED = -32803;
  private static final int INCREMENTAL = 2;
  private static final int USUAL_DEBOUNCE_MILLIS = 100;
  private static final Map<Completions.Sort, Integer> ITEM_KINDS =
      Map.of(Completions.Sort.TAG, 14, Completions.Sort.NAME, 6, Completions.Sort.DESCRIPTION, 1);

  /** The answer to a request: a result, which may be null, or an error's code and cause. */
  public record Answer(@Nullable Object result, int code, String cause) {}

  private final Client client;
  private final Worker worker = new Worker("live");
  private final Diagnostics diagnostics;
  private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
  private int debounceMillis = USUAL_DEBOUNCE_MILLIS;
  private boolean resolves;

  public LanguageServer(Client client) {
    this.client = client;
    this.diagnostics = new Diagnostics(client, worker);
  }

  /** The crash barrier: whatever one message does, the next is served. */
  public void take(String method, Table parameters, Consumer<Answer> answer) {
    worker.run(
        () -> {
          try (Trees trees = new Trees()) {
            answer.accept(new Answer(serve(method, parameters, trees), 0, ""));
          } catch (BadMessage e) {
            answer.accept(new Answer(null, e.code, cause(e)));
          } catch (Refusal e) {
            answer.accept(new Answer(null, REQUEST_FAILED, cause(e)));
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            client.log(method, e);
            answer.accept(new Answer(null, INTERNAL_ERROR, cause(e)));
          }
        });
  }

  static String cause(Throwable fault) {
    return fault instanceof Refusal || fault instanceof BadMessage
        ? String.valueOf(fault.getMessage())
        : "docgen failed with " + fault.getClass().getSimpleName() + "; its log has the details";
  }

  /** Returns what is known of the past of an open file. Any thread may ask. */
  public History history(String uri) {
    OpenFile file = files.get(uri);
    Review review = file == null ? null : file.review();
    return review == null ? History.NONE : review.history();
  }

  private @Nullable Object serve(String method, Table parameters, Trees trees) {
    switch (method) {
      case "initialize" -> {
        return initialize(parameters);
      }
      case "textDocument/didOpen" -> open(parameters, trees);
      case "textDocument/didChange", "docgen/didChangeState" -> change(parameters);
      case "textDocument/didSave" -> save(parameters, trees);
      case "textDocument/didClose" -> close(file(parameters));
      case "workspace/didChangeWatchedFiles", "workspace/didChangeConfiguration" ->
          files.values().forEach(diagnostics::refresh);
      case "textDocument/completion" -> {
        return completions(parameters, trees);
      }
      case "textDocument/codeAction" -> {
        OpenFile file = current(parameters);
        Span range = file.positions().span(parameters.table("range"));
        return file.told.isEmpty()
            ? new CodeActions(file, trees, parameters.table("context").strings("only"), resolves)
                .at(range)
            : List.of();
      }
      case "codeAction/resolve" -> {
        return parameters.has("data") ? resolve(parameters, trees) : parameters.toMap();
      }
      case "docgen/follow" -> {
        OpenFile file = current(parameters);
        return file.textEdits(Following.edits(file, trees, parameters.flag("onlyRenames", false)));
      }
      case "docgen/catchUp" -> current(parameters);
      case "shutdown" -> List.copyOf(files.values()).forEach(this::close);
      case "initialized", "exit" -> {}
      default -> throw new BadMessage(BadMessage.UNKNOWN_METHOD, "docgen does not serve " + method);
    }
    return null;
  }

  /** It claims no rename, hover or formatting, which are the language's own server's. */
  private Map<String, Object> initialize(Table parameters) {
    files.clear();
    debounceMillis =
        parameters.table("initializationOptions").integer("debounce", USUAL_DEBOUNCE_MILLIS);
    resolves =
        parameters
            .table("capabilities")
            .table("textDocument")
            .table("codeAction")
            .table("resolveSupport")
            .strings("properties")
            .contains("edit");
    return Map.of(
        "serverInfo",
        Map.of("name", "docgen"),
        "capabilities",
        Map.of(
            "positionEncoding", "utf-16",
            "textDocumentSync",
                Map.of(
                    "openClose", true, "change", INCREMENTAL, "save", Map.of("includeText", true)),
            "codeActionProvider",
                Map.of("codeActionKinds", CodeActions.KINDS, "resolveProvider", true),
            "completionProvider", Map.of("triggerCharacters", List.of("@", "\\", "`"))));
  }

  private void open(Table parameters, Trees trees) {
    Table item = parameters.table("textDocument");
    if (item.string("uri").isEmpty() || !(item.get("text") instanceof String)) {
      throw new BadMessage(BadMessage.INVALID_PARAMETERS, "a textDocument needs a uri and a text");
    }
    OpenFile file = new OpenFile(item, client);
    file.learn(parameters.table("docgen"));
    OpenFile old = files.put(file.uri, file);
    if (old != null) {
      diagnostics.close(old);
    }
    diagnostics.refresh(file);
    if (file.told.isEmpty()) {
      ProjectIndex.of(file.document(trees));
    }
  }

  private void change(Table parameters) {
    OpenFile file = file(parameters);
    file.learn(parameters.table("docgen"));
    file.change(
        parameters.table("textDocument").integer("version", file.version()),
        parameters.tables("contentChanges"));
    worker.debounce(file, debounceMillis, () -> diagnostics.refresh(file));
  }

  /** The saved text also mends any slip of the editor's in sending changes. */
  private void save(Table parameters, Trees trees) {
    OpenFile file = file(parameters);
    if (parameters.get("text") instanceof String text) {
      file.replace(text);
    }
    diagnostics.refresh(file);
    if (file.told.isEmpty() && !file.path().isEmpty()) {
      Document document = file.document(trees);
      ProjectIndex.of(document).renew(document);
    }
  }

  private void close(OpenFile file) {
    files.remove(file.uri);
    worker.cancel(file);
    diagnostics.close(file);
  }

  private Map<String, Object> resolve(Table action, Trees trees) {
    OpenFile file = current(Table.EMPTY.with("textDocument", action.table("data")));
    if (file.version() != action.table("data").integer("version", -1)) {
      throw new BadMessage(BadMessage.OLD_TEXT, "the text has changed; ask for the action again");
    }
    return new CodeActions(file, trees, List.of(), true).resolved(action);
  }

  /**
   * A description has spaces, past which editors do not filter by themselves, so the list is never
   * final.
   */
  private Map<String, Object> completions(Table parameters, Trees trees) {
    OpenFile file = file(parameters);
    int cursor = file.positions().offset(parameters.table("position"));
    Part part = file.told.isEmpty() ? file.partAround(new Span(cursor, cursor), trees) : null;
    Completions found = part == null ? null : Completions.at(part, cursor);
    List<Map<String, Object>> items = new ArrayList<>();
    for (Completions.Completion one :
        part == null || found == null
            ? List.<Completions.Completion>of()
            : found.all(ProjectIndex.of(part.document()))) {
      String typed = file.source().text(new Span(one.replaced().start(), cursor));
      boolean overPlaceholder = one.replaced().end() > cursor || typed.matches("\\[.*]");
      if (one.sort() == Completions.Sort.DESCRIPTION
          && !overPlaceholder
          && !one.text().regionMatches(true, 0, typed, 0, typed.length())) {
        continue;
      }
      items.add(
          Map.of(
              "label",
              one.text().strip(),
              "kind",
              ITEM_KINDS.getOrDefault(one.sort(), 1),
              "detail",
              one.remark(),
              "labelDetails",
              Map.of("description", one.remark()),
              "sortText",
              "%04d".formatted(items.size()),
              "filterText",
              overPlaceholder ? typed + one.text() : one.text(),
              "textEdit",
              Map.of("range", file.positions().range(one.replaced()), "newText", one.text())));
    }
    return Map.of("isIncomplete", found != null, "items", items);
  }

  private OpenFile file(Table parameters) {
    OpenFile file = files.get(parameters.table("textDocument").string("uri"));
    if (file == null) {
      throw new BadMessage(
          BadMessage.INVALID_PARAMETERS, "textDocument.uri names no open document");
    }
    return file;
  }

  /** Returns a file whose findings are not waiting for the debounce. */
  private OpenFile current(Table parameters) {
    OpenFile file = file(parameters);
    if (worker.cancel(file)) {
      diagnostics.refresh(file);
    }
    return file;
  }
}
