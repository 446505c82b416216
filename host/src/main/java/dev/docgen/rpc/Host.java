package dev.docgen.rpc;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.platform.DeepThread;
import dev.docgen.platform.Freshness;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The process that Neovim starts. It serves one request at a time, until its input ends. */
public final class Host implements Runnable {
  /** A rehearsal begins after this much quiet, when Neovim has the answer on the screen. */
  private static final long QUIET_MILLIS = 20;

  private final Channel channel = new Channel();
  private final Trees trees = new Trees();
  private final StyleMemory styleMemory = new StyleMemory();
  private final Set<String> rehearsed = new HashSet<>();

  Host() {}

  /** The argument, if any, is the key of the first request's language. */
  public static void main(String[] arguments) {
    Preload preload = new Preload(arguments.length > 0 ? arguments[0] : "");
    preload.start();
    Host host = new Host();
    preload.writeNothing();
    DeepThread.of(host, "host").start();
  }

  @Override
  public void run() {
    while (true) {
      serve(channel.nextRequest());
    }
  }

  void serve(Table request) {
    int id = request.integer("id", 0);
    Rehearsal editor = new Rehearsal((question, arguments) -> channel.ask(id, question, arguments));
    Map<String, Object> reply = replyTo(request, editor);
    channel.send(id, reply);
    trees.release();
    String filetype = request.string("filetype");
    boolean typical =
        Set.of("generate", "warm").contains(request.string("action"))
            && !request.has("range")
            && !reply.containsKey("error");
    if (typical
        && !rehearsed.contains(filetype)
        && channel.staysIdle(QUIET_MILLIS)
        && editor.replay(() -> rehearse(request, editor), () -> channel.staysIdle(0))) {
      rehearsed.add(filetype);
    }
  }

  void rehearse(Table request, Editor editor) {
    channel.rehearse(request, replyTo(request, editor));
    trees.release();
  }

  /** The crash barrier: whatever one request does, the next is served. */
  private Map<String, Object> replyTo(Table request, Editor editor) {
    try {
      if (request.integer("protocol", 0) != Bundle.table("protocol.json").integer("version", -1)) {
        throw new Refusal(
            "docgen.jar does not match this version of the plugin; run :Codedocs build");
      }
      return switch (request.string("action")) {
        case "health" -> Health.report(editor);
        case "freshness" ->
            Map.of("stale", Freshness.isStale(request.string("root"), request.strings("suspects")));
        default ->
            new Exchange(
                    editor,
                    request,
                    trees,
                    styleMemory,
                    channel.live().history(request.string("uri")))
                .reply();
      };
    } catch (Refusal e) {
      return Map.of("error", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Map.of(
          "error",
          "the host ran out of memory; add -Xmx2g to host.jvm_args, and run :Codedocs restart");
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      Faults.log(request.string("action"), e);
      return Map.of(
          "error",
          "the host failed with "
              + e.getClass().getSimpleName()
              + "; the buffer is unchanged, and :Codedocs log has the details");
    }
  }
}
