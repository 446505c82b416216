package dev.docgen.rpc;

import com.ensarsarajcic.neovim.java.corerpc.client.RpcSender;
import com.ensarsarajcic.neovim.java.corerpc.message.Message;
import com.ensarsarajcic.neovim.java.corerpc.message.NotificationMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePacker;

/** Writes notifications with msgpack-core alone: neovim-java's own sender starts Jackson. */
final class Sender implements RpcSender {
  private @Nullable MessagePacker out;

  @Override
  public void attach(OutputStream stream) {
    out = MessagePack.newDefaultPacker(stream);
  }

  @Override
  public synchronized void send(Message message) throws IOException {
    NotificationMessage notification = (NotificationMessage) message;
    MessagePacker packer = Objects.requireNonNull(out);
    Wire.write(
        packer,
        List.of(message.getType().asInt(), notification.getName(), notification.getArguments()));
    packer.flush();
  }

  @Override
  public void stop() {}
}
