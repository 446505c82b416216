package dev.docgen.rpc;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import java.util.Map;

/** The process that Neovim starts. It serves one request at a time, until its input ends. */
public final class Host {
  /** Deeply nested code recurses in tree-sitter; the stack is reserved, not used, until then. */
  private static final long STACK_BYTES = 64L << 20;

  private final Channel channel = new Channel();
  private final Trees trees = new Trees();
  private final StyleMemory styleMemory = new StyleMemory();

  private Host() {}

  public static void main(String[] arguments) {
    new Thread(null, () -> new Host().serve(), "host", STACK_BYTES).start();
  }

  @SuppressWarnings("InfiniteLoopStatement")
  private void serve() {
    while (true) {
      Table request = channel.nextRequest();
      channel.send(request.integer("id", 0), replyTo(request));
      trees.release();
    }
  }

  /** The crash barrier: whatever one request does, the next is served. */
  private Map<String, Object> replyTo(Table request) {
    try {
      if (request.integer("protocol", 0) != Bundle.table("protocol.json").integer("version", -1)) {
        throw new Refusal(
            "docgen.jar does not match this version of the plugin; run :Codedocs build");
      }
      Exchange exchange = new Exchange(channel, request, trees, styleMemory);
      return request.string("action").equals("health") ? Health.report(exchange) : exchange.reply();
    } catch (Refusal e) {
      return Map.of("error", String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
      Faults.log(request.string("action"), e);
      return Map.of(
          "error",
          "the host failed with "
              + e.getClass().getSimpleName()
              + "; the buffer is unchanged, and :Codedocs log has the details");
    }
  }
}
