package dev.docgen.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * How a file's bytes stand for text.
 *
 * @param mark the length of its byte-order mark
 */
public record Encoding(Charset charset, int mark) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The little-endian mark of UTF-32 starts with that of UTF-16, so it comes first. */
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Any code page survives being read as Latin-1, so a wrong guess loses nothing. */
  public static Encoding of(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return new Encoding(charset, mark.length);
      }
    }
    if (isMostlyUtf8(new String(bytes, StandardCharsets.UTF_8))) {
      return new Encoding(StandardCharsets.UTF_8, 0);
    }
    // Windows has letters and quotes where Latin-1 has control codes, but leaves five bytes out.
    return new Encoding(
        new String(bytes, WINDOWS).indexOf('\uFFFD') < 0 ? WINDOWS : StandardCharsets.ISO_8859_1,
        0);
  }

  private static boolean isMostlyUtf8(String text) {
    return text.indexOf('\uFFFD') < 0
        || text.chars().filter(c -> c > 0x7F).map(c -> c == '\uFFFD' ? -1 : 1).sum() >= 0;
  }

  /** Returns the text of a whole file, without its mark. */
  public String decode(byte[] bytes) {
    return charset.equals(StandardCharsets.UTF_8)
        ? Utf8.decode(Arrays.copyOfRange(bytes, mark, bytes.length))
        : new String(bytes, mark, bytes.length - mark, charset);
  }

  public byte[] encode(String text) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return Utf8.encode(text);
    }
    if (!charset.newEncoder().canEncode(text)) {
      throw new Refusal(
          "the new text cannot be written in " + charset + "; save the file as UTF-8");
    }
    return text.getBytes(charset);
  }
}
