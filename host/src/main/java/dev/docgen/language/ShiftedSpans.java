package dev.docgen.language;

import dev.docgen.text.Span;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A view of spans that have all moved by one distance. */
final class ShiftedSpans extends AbstractMap<String, Span> {
  private final Map<String, Span> spans;
  private final int distance;

  private ShiftedSpans(Map<String, Span> spans, int distance) {
    this.spans = spans;
    this.distance = distance;
  }

  static Map<String, Span> of(Map<String, Span> spans, int distance) {
    return spans instanceof ShiftedSpans view
        ? new ShiftedSpans(view.spans, view.distance + distance)
        : new ShiftedSpans(spans, distance);
  }

  @Override
  public @Nullable Span get(Object name) {
    Span span = spans.get(name);
    return span == null ? null : span.shift(distance);
  }

  @Override
  public Set<Map.Entry<String, Span>> entrySet() {
    return spans.entrySet().stream()
        .map(one -> Map.entry(one.getKey(), one.getValue().shift(distance)))
        .collect(Collectors.toSet());
  }
}
