package dev.docgen.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The one place where Neovim's bytes meet Java's UTF-16 offsets.
 *
 * <p>A buffer need not be valid UTF-8. Each stray byte is decoded to a lone low surrogate, which
 * valid text never holds, and encoded back to the same byte, so nothing is lost.
 */
public final class Utf8 {
  private static final int ESCAPE = 0xDC00;

  private Utf8() {}

  public static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    byte[] plain = text.getBytes(StandardCharsets.UTF_8);
    // A stray byte has become a question mark, so only a text without any comes back the same.
    if (new String(plain, StandardCharsets.UTF_8).equals(text)) {
      return plain;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isStrayByte(text, i)) {
        out.writeBytes(text.substring(from, i).getBytes(StandardCharsets.UTF_8));
        out.write(text.charAt(i) & 0xFF);
        from = i + 1;
      }
    }
    out.writeBytes(text.substring(from).getBytes(StandardCharsets.UTF_8));
    return out.toByteArray();
  }

  /** Returns how many bytes a part of a text has. */
  public static int length(String text, Span part) {
    for (int i = part.start(); i < part.end(); i++) {
      if (text.charAt(i) > 0x7F) {
        return encode(part.in(text)).length;
      }
    }
    return part.length();
  }

  /** Returns the offset in {@code line} that lies {@code bytes} bytes in, or its length. */
  public static int offset(String line, int bytes) {
    byte[] encoded = encode(line);
    return decode(Arrays.copyOf(encoded, Math.min(bytes, encoded.length))).length();
  }

  private static boolean isStrayByte(String text, int i) {
    return (text.charAt(i) & 0xFF00) == ESCAPE
        && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
  }
}
