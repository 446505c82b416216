package dev.docgen.rpc;

import com.ensarsarajcic.neovim.java.corerpc.client.PackStream;
import com.ensarsarajcic.neovim.java.corerpc.client.StdIoRpcConnection;
import com.ensarsarajcic.neovim.java.corerpc.message.NotificationMessage;
import dev.docgen.data.Table;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;

/** The conversation with the shim: requests in, and for each any questions and one reply out. */
final class Channel {
  private static final String RECEIVE = "require('docgen.rpc').receive(...)";

  static {
    // PackStream logs through SLF4J, whose search for a provider would lengthen the start.
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
  }

  private final PackStream stream = new PackStream(new Sender(), new Listener());
  private final BlockingDeque<Table> requests = new LinkedBlockingDeque<>();
  private final BlockingQueue<Table> answers = new LinkedBlockingQueue<>();

  private final LiveLink live = new LiveLink((code, message) -> call(code, List.of(message)));

  /** Takes over the standard streams; whatever else prints goes to the log. */
  Channel() {
    stream.addNotificationCallback(
        message -> {
          Table payload = Table.of(message.getArguments().get(0));
          switch (message.getName()) {
            case "answer" -> answers.add(payload);
            case "live" -> live.take(payload);
            default -> requests.add(payload);
          }
        });
    stream.attach(new StdIoRpcConnection());
    System.setOut(System.err);
  }

  Table nextRequest() {
    return take(requests);
  }

  /** Whether no request comes within this time. One that does is still the next to be taken. */
  boolean staysIdle(long millis) {
    try {
      Table request = requests.poll(millis, TimeUnit.MILLISECONDS);
      if (request != null) {
        requests.addFirst(request);
      }
      return request == null;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Encodes and decodes a request and its reply, and sends nothing. */
  void rehearse(Table request, Map<String, Object> reply) {
    try (MessageBufferPacker out = MessagePack.newDefaultBufferPacker()) {
      Wire.write(out, List.of(request.toMap(), reply));
      Wire.read(
          MessagePack.newDefaultUnpacker(new java.io.ByteArrayInputStream(out.toByteArray())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LiveLink live() {
    return live;
  }

  void send(int id, Map<String, Object> message) {
    call(RECEIVE, List.of(id, message));
  }

  private void call(String code, List<Object> arguments) {
    try {
      stream.send(
          new NotificationMessage("nvim_exec_lua", new ArrayList<>(List.of(code, arguments))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asks the shim, which is waiting for the reply to request {@code id}. */
  Table ask(int id, String question, Table arguments) {
    send(id, Map.of("question", question, "arguments", arguments.toMap()));
    Table answer = take(answers);
    if (answer.has("error")) {
      throw new Refusal(answer.string("error"));
    }
    return answer.table("value");
  }

  private static Table take(BlockingQueue<Table> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
