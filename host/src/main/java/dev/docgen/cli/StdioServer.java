package dev.docgen.cli;

import com.google.gson.JsonObject;
import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.document.Limits;
import dev.docgen.lsp.Client;
import dev.docgen.lsp.LanguageServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.IdentifiableMessage;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** The language server on standard input and output, through lsp4j. */
final class StdioServer implements Endpoint, Client {
  /** A change can hold the whole of the largest text, with every character escaped. */
  private static final int LARGEST_BYTES = 6 * Limits.SIZE;

  private final Invocation shell;
  private final Editor parsers;
  private final MessageJsonHandler json = new MessageJsonHandler(Map.of());
  private final StreamMessageConsumer out;
  private final RemoteEndpoint remote;
  private final Frames frames;
  private final LanguageServer server;
  private boolean shutDown;

  /** Answers what is no message at all, which lsp4j only logs. */
  private final class Frames extends StreamMessageProducer {
    Frames() {
      super(shell.in(), json, StdioServer.this::refuse);
    }

    /**
     * A body is taken off the stream whole, so that the rest of a bad one is not read as a header.
     */
    @Override
    protected boolean handleMessage(InputStream stream, StreamMessageProducer.Headers headers)
        throws IOException {
      if (headers.contentLength > LARGEST_BYTES) {
        fireError(new IOException("a message may have " + LARGEST_BYTES + " bytes"));
        stream.skipNBytes(headers.contentLength);
        return true;
      }
      return super.handleMessage(
          new ByteArrayInputStream(stream.readNBytes(headers.contentLength)), headers);
    }

    @Override
    protected void fireError(Throwable error) {
      refuse(null, List.of(new MessageIssue(String.valueOf(error.getMessage()))));
    }
  }

  StdioServer(Invocation shell) {
    this.shell = shell;
    this.parsers = new NeovimParsers(shell);
    this.out = new StreamMessageConsumer(shell.out(), json);
    this.remote = new RemoteEndpoint(out, this);
    this.frames = new Frames();
    this.server = new LanguageServer(this);
  }

  private void refuse(@Nullable Message broken, List<MessageIssue> issues) {
    ResponseMessage reply = new ResponseMessage();
    if (broken instanceof IdentifiableMessage known) {
      reply.setRawId(known.getRawId());
    }
    String cause = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
    reply.setError(
        new ResponseError(ResponseErrorCode.ParseError, "not a JSON-RPC message: " + cause, null));
    out.consume(reply);
  }

  /** Serves until the editor says so, or goes away. Returns the exit code. */
  int serve() {
    frames.listen(
        message -> {
          if (message == null) {
            frames.fireError(new IOException("it is empty"));
          } else {
            remote.consume(message);
          }
        });
    CompletableFuture<Object> drained = new CompletableFuture<>();
    server.take("exit", Table.EMPTY, drained::complete);
    drained.join();
    return shutDown ? Main.CLEAN : Main.PENDING;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameters) {
    shutDown |= method.equals("shutdown");
    CompletableFuture<@Nullable Object> reply = new CompletableFuture<>();
    server.take(
        method,
        table(parameters),
        answer -> {
          if (answer.code() == 0) {
            reply.complete(answer.result());
          } else {
            reply.completeExceptionally(
                new ResponseErrorException(new ResponseError(answer.code(), answer.cause(), null)));
          }
        });
    return reply;
  }

  @Override
  public void notify(String method, @Nullable Object parameters) {
    if (method.equals("exit")) {
      frames.close();
    }
    server.take(
        method,
        table(parameters),
        answer -> {
          if (answer.code() != 0 && !method.startsWith("$/")) {
            shell.err().println("docgen: " + method + ": " + answer.cause());
          }
        });
  }

  /** The key {@code docgen} is for Neovim's shim, which checks the options that it sends there. */
  private static Table table(@Nullable Object parameters) {
    return parameters instanceof JsonObject object
        ? Json.read(object.toString(), "the parameters").without(List.of("docgen"))
        : Table.EMPTY;
  }

  @Override
  public void send(String method, Map<String, Object> parameters) {
    remote.notify(method, parameters);
  }

  @Override
  public Editor editor(String uri) {
    return parsers;
  }

  @Override
  public void log(String method, Throwable fault) {
    shell.err().println("docgen: " + method + ": " + Causes.of(fault));
  }
}
