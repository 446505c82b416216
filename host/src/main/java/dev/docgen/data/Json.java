package dev.docgen.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps and lists with Gson's streaming reader, which loads few classes. */
public final class Json {
  private Json() {}

  /** Reads one object; {@code origin} names the text in an error. */
  public static Table read(String text, String origin) {
    try (JsonReader reader = new JsonReader(new StringReader(text))) {
      reader.setStrictness(Strictness.STRICT);
      Object value = value(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT || !(value instanceof Map)) {
        throw new Refusal(origin + ": expected a JSON object, such as {}");
      }
      return Table.of(value);
    } catch (IOException e) {
      Matcher place =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      throw new Refusal(
          origin + ": not valid JSON" + (place.find() ? " at " + place.group() : "") + slip(text),
          e);
    }
  }

  /**
   * Returns a text as a JSON string. Half of a surrogate pair, which stands for a stray byte, is
   * escaped.
   */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u%04x".formatted(c));
              } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
              }
            });
    return out.append('"').toString();
  }

  /** Names what other formats allow and JSON does not. The shim's {@code decode} does the same. */
  private static String slip(String text) {
    String code = text.replaceAll("\\\\.", "").replaceAll("\"[^\"\\n]*+\"", "\"\"");
    if (code.contains("//") || code.contains("/*") || code.contains("#")) {
      return "; JSON has no comments, so remove them";
    }
    if (code.contains("'")) {
      return "; JSON has no single quotes, so use double ones";
    }
    return Pattern.compile(",\\s*+[}\\]]").matcher(code).find()
        ? "; JSON has no trailing commas, so remove the one before the bracket"
        : "";
  }

  private static @Nullable Object value(JsonReader reader) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> map = new LinkedHashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          Object value = value(reader);
          if (value != null) {
            map.put(key, value);
          }
        }
        reader.endObject();
        return map;
      }
      case BEGIN_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          list.add(value(reader));
        }
        reader.endArray();
        return list;
      }
      case NUMBER -> {
        double number = reader.nextDouble();
        return number == Math.rint(number)
            ? (Object) Long.valueOf((long) number)
            : (Object) Double.valueOf(number);
      }
      case BOOLEAN -> {
        return reader.nextBoolean();
      }
      case NULL -> {
        reader.nextNull();
        return null;
      }
      default -> {
        return reader.nextString();
      }
    }
  }
}
