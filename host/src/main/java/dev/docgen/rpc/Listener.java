package dev.docgen.rpc;

import com.ensarsarajcic.neovim.java.corerpc.client.RpcListener;
import com.ensarsarajcic.neovim.java.corerpc.message.NotificationMessage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.msgpack.core.MessageInsufficientBufferException;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessageUnpacker;

/**
 * Reads notifications on a thread of its own, so that the end of the input ends the process even
 * while a request is stuck. The shim sends nothing else: a request would have no deadline.
 */
final class Listener implements RpcListener {
  private static final long NOTIFICATION = 2;

  private NotificationCallback callback = message -> {};

  @Override
  public void start(InputStream stream) {
    new Thread(() -> listen(stream), "listener").start();
  }

  private void listen(InputStream stream) {
    int status = 1;
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(stream)) {
      while (in.hasNext()) {
        if (Wire.read(in) instanceof List<?> message
            && message.size() == 3
            && message.get(0) instanceof Long type
            && type == NOTIFICATION
            && message.get(2) instanceof List<?> arguments) {
          callback.notificationReceived(
              new NotificationMessage(String.valueOf(message.get(1)), new ArrayList<>(arguments)));
        }
      }
      status = 0;
    } catch (IOException | MessageInsufficientBufferException | OutOfMemoryError e) {
      System.err.println("cannot read from Neovim: " + e);
    } finally {
      System.exit(status);
    }
  }

  @Override
  public void listenForNotifications(NotificationCallback newCallback) {
    callback = newCallback;
  }

  @Override
  public void listenForRequests(RequestCallback unused) {}

  @Override
  public void listenForResponse(int id, ResponseCallback unused) {
    throw new UnsupportedOperationException("the host sends no requests");
  }

  @Override
  public void stop() {}
}
