package dev.docgen.text;

import java.util.ArrayList;
import java.util.List;

/** Text with tab stops, which are spans of it in reading order. */
public record Text(String value, List<Span> stops) {
  public static final Text EMPTY = of("");

  public static Text of(String value) {
    return new Text(value, List.of());
  }

  /** Returns text that is one tab stop. */
  public static Text stop(String value) {
    return new Text(value, List.of(new Span(0, value.length())));
  }

  public static Text join(String separator, List<Text> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    StringBuilder value = new StringBuilder();
    List<Span> stops = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      value.append(i == 0 ? "" : separator);
      Text part = parts.get(i);
      for (int stop = 0; stop < part.stops.size(); stop++) {
        stops.add(part.stops.get(stop).shift(value.length()));
      }
      value.append(part.value);
    }
    return new Text(value.toString(), stops);
  }

  public int length() {
    return value.length();
  }

  public boolean isBlank() {
    return value.isBlank() && stops.isEmpty();
  }

  public Text plus(Text other) {
    return join("", List.of(this, other));
  }

  public Text plus(String other) {
    return new Text(value + other, stops);
  }

  public Text prefixed(String prefix) {
    return of(prefix).plus(this);
  }

  /** Returns a part, with the stops that lie wholly in it. */
  public Text slice(int start, int end) {
    if (start == 0 && end == length()) {
      return this;
    }
    Span part = new Span(start, end);
    List<Span> kept = new ArrayList<>();
    for (Span stop : stops) {
      if (part.contains(stop)) {
        kept.add(stop.shift(-start));
      }
    }
    return new Text(part.in(value), kept);
  }

  public Text replace(Span span, Text replacement) {
    return join("", List.of(slice(0, span.start()), replacement, slice(span.end(), length())));
  }

  /** Drops white space at the end, up to the last stop. */
  public Text stripTrailing() {
    int lastStop = stops.isEmpty() ? 0 : stops.get(stops.size() - 1).end();
    return slice(0, Math.max(lastStop, value.stripTrailing().length()));
  }

  public List<Text> lines() {
    List<Text> lines = new ArrayList<>();
    int start = 0;
    for (int end = value.indexOf('\n'); end >= 0; end = value.indexOf('\n', start)) {
      lines.add(slice(start, end));
      start = end + 1;
    }
    lines.add(slice(start, length()));
    return lines;
  }

  /** Returns this text in the snippet syntax of the Language Server Protocol. */
  public String toSnippet() {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int i = 0; i < stops.size(); i++) {
      Span stop = stops.get(i);
      out.append(escape(value.substring(at, stop.start()))).append("${").append(i + 1);
      out.append(stop.length() == 0 ? "" : ":" + escape(stop.in(value))).append('}');
      at = stop.end();
    }
    return out.append(escape(value.substring(at))).toString();
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$").replace("}", "\\}");
  }
}
