package dev.docgen.rpc;

import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.document.History;
import dev.docgen.lsp.Client;
import dev.docgen.lsp.LanguageServer;
import dev.docgen.text.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The language server's end of the channel. It starts with the first message for it. */
final class LiveLink implements Client {
  private static final String RECEIVE = "require('docgen.live.transport').receive(...)";
  private static final int PATIENCE_SECONDS = 10;

  private final BiConsumer<String, Map<String, Object>> out;
  private final Map<Integer, CompletableFuture<Table>> questions = new ConcurrentHashMap<>();
  private final AtomicInteger lastQuestion = new AtomicInteger();
  private final Map<String, Table> parsers = new ConcurrentHashMap<>();
  private volatile @Nullable LanguageServer server;

  /** {@code out} calls a piece of Lua with a message. */
  LiveLink(BiConsumer<String, Map<String, Object>> out) {
    this.out = out;
  }

  /** Takes a message of the protocol, or the answer to a question. */
  void take(Table message) {
    CompletableFuture<Table> asked = questions.remove(message.integer("answers", 0));
    if (asked != null) {
      asked.complete(message);
      return;
    }
    LanguageServer running = Objects.requireNonNullElseGet(server, () -> new LanguageServer(this));
    server = running;
    int id = message.integer("id", 0);
    running.take(
        message.string("method"),
        message.table("params"),
        answer -> {
          Map<String, Object> reply = new HashMap<>(Map.of("id", id));
          if (answer.code() != 0) {
            reply.put("error", Map.of("code", answer.code(), "message", answer.cause()));
          } else if (answer.result() != null) {
            reply.put("result", answer.result());
          }
          if (id > 0) {
            out.accept(RECEIVE, reply);
          }
        });
  }

  History history(String uri) {
    LanguageServer running = server;
    return running == null ? History.NONE : running.history(uri);
  }

  @Override
  public void send(String method, Map<String, Object> parameters) {
    out.accept(RECEIVE, Map.of("method", method, "params", parameters));
  }

  /**
   * Where a parser is would be asked at every keystroke, so that is remembered once it is found.
   */
  @Override
  public Editor editor(String uri) {
    return (question, arguments) -> {
      Table known = question.equals("parser") ? parsers.get(arguments.string("name")) : null;
      Table answer = known != null ? known : ask(uri, question, arguments);
      if (question.equals("parser") && answer.has("path")) {
        parsers.put(arguments.string("name"), answer);
      }
      return answer;
    };
  }

  private Table ask(String uri, String question, Table arguments) {
    int number = lastQuestion.incrementAndGet();
    CompletableFuture<Table> pending = new CompletableFuture<>();
    questions.put(number, pending);
    out.accept(
        RECEIVE,
        Map.of("number", number, "uri", uri, "question", question, "arguments", arguments.toMap()));
    Table answer =
        pending
            .completeOnTimeout(
                Table.EMPTY.with(
                    "error", "Neovim did not answer in time; edit the text to try again"),
                PATIENCE_SECONDS,
                TimeUnit.SECONDS)
            .join();
    if (answer.has("error")) {
      throw new Refusal(answer.string("error"));
    }
    return answer.table("value");
  }

  @Override
  public void log(String method, Throwable fault) {
    Faults.log(method, fault);
  }
}
