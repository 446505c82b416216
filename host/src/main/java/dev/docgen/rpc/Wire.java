package dev.docgen.rpc;

import dev.docgen.text.Utf8;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;

/**
 * Converts between MessagePack and plain Java values. Strings pass without loss: see {@link Utf8}.
 */
final class Wire {
  private Wire() {}

  static @Nullable Object read(MessageUnpacker in) throws IOException {
    switch (in.getNextFormat().getValueType()) {
      case BOOLEAN -> {
        return in.unpackBoolean();
      }
      case INTEGER -> {
        return in.unpackLong();
      }
      case FLOAT -> {
        return in.unpackDouble();
      }
      case STRING -> {
        return Utf8.decode(in.readPayload(in.unpackRawStringHeader()));
      }
      case BINARY -> {
        return Utf8.decode(in.readPayload(in.unpackBinaryHeader()));
      }
      case ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        for (int left = in.unpackArrayHeader(); left > 0; left--) {
          list.add(read(in));
        }
        return list;
      }
      case MAP -> {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int left = in.unpackMapHeader(); left > 0; left--) {
          String key = String.valueOf(read(in));
          Object value = read(in);
          if (value != null) {
            map.put(key, value);
          }
        }
        return map;
      }
      default -> {
        in.skipValue();
        return null;
      }
    }
  }

  static void write(MessagePacker out, @Nullable Object value) throws IOException {
    if (value instanceof String text) {
      byte[] bytes = Utf8.encode(text);
      out.packRawStringHeader(bytes.length).writePayload(bytes);
    } else if (value instanceof Boolean flag) {
      out.packBoolean(flag);
    } else if (value instanceof Double number) {
      out.packDouble(number);
    } else if (value instanceof Number number) {
      out.packLong(number.longValue());
    } else if (value instanceof List<?> list) {
      out.packArrayHeader(list.size());
      for (Object element : list) {
        write(out, element);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.packMapHeader(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(out, entry.getKey());
        write(out, entry.getValue());
      }
    } else if (value == null) {
      out.packNil();
    } else {
      throw new IllegalArgumentException("cannot send a " + value.getClass());
    }
  }
}
