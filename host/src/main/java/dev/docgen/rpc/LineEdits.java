package dev.docgen.rpc;

import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import dev.docgen.text.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns edits into replacements of whole lines, as few as possible, which is what the shim applies.
 */
final class LineEdits {
  /** Neovim's snippets take quadratic time. Beyond this, the shim walks the stops by itself. */
  private static final int MOST_SNIPPET_STOPS = 200;

  private LineEdits() {}

  /** With {@code snippets}, a sole edit that has tab stops also comes as a snippet. */
  static List<Map<String, Object>> of(Window window, List<Edit> edits, boolean snippets) {
    Source source = window.source();
    List<Edit> sorted = Edit.sorted(edits);
    List<Map<String, Object>> result = new ArrayList<>();
    int from = 0;
    while (from < sorted.size()) {
      int to = from + 1;
      while (to < sorted.size()
          && source.row(sorted.get(to).span().start())
              <= source.row(sorted.get(to - 1).span().end())) {
        to++;
      }
      result.add(replacement(window, sorted.subList(from, to), snippets && sorted.size() == 1));
      from = to;
    }
    return result;
  }

  private static Map<String, Object> replacement(Window window, List<Edit> edits, boolean snippet) {
    Source source = window.source();
    int first = source.row(edits.get(0).span().start());
    int end = source.row(edits.get(edits.size() - 1).span().end()) + 1;
    List<Text> lines =
        Edit.apply(source, new Span(source.line(first).start(), source.line(end - 1).end()), edits)
            .lines();
    int row = window.bufferRow(first);
    int head = 0;
    int tail = lines.size();
    while (first < end && head < tail && isSame(lines.get(tail - 1), source, end - 1)) {
      end--;
      tail--;
    }
    while (first + head < end && head < tail && isSame(lines.get(head), source, first + head)) {
      head++;
    }
    List<String> values = new ArrayList<>();
    lines.subList(head, tail).forEach(line -> values.add(line.value()));
    Map<String, Object> edit =
        new HashMap<>(Map.of("first", row + head, "last", row + end - first, "lines", values));
    Text text = Text.join("\n", lines.subList(head, tail));
    if (!text.stops().isEmpty()) {
      edit.put("stops", stops(text, edits));
    }
    if (snippet && !text.stops().isEmpty() && text.stops().size() <= MOST_SNIPPET_STOPS) {
      edit.put("snippet", text.toSnippet());
    }
    return edit;
  }

  /** Returns each stop's row in the text, its first and last byte column, and any hang. */
  private static List<List<Object>> stops(Text text, List<Edit> edits) {
    List<String> hangs = edits.stream().flatMap(edit -> edit.hangs().stream()).toList();
    Source placed = new Source(text.value());
    List<List<Object>> stops = new ArrayList<>();
    for (Span stop : text.stops()) {
      Span line = placed.lineAt(stop.start());
      int start = Utf8.length(text.value(), new Span(line.start(), stop.start()));
      int end = Utf8.length(text.value(), new Span(line.start(), Math.min(stop.end(), line.end())));
      List<Object> fields = new ArrayList<>(List.of(placed.row(stop.start()), start, end));
      if (hangs.size() == text.stops().size()) {
        fields.add(hangs.get(stops.size()));
      }
      stops.add(fields);
    }
    return stops;
  }

  private static boolean isSame(Text line, Source source, int row) {
    return line.stops().isEmpty() && line.value().equals(source.text(source.line(row)));
  }
}
