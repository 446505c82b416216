package dev.docgen.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Whole lines that replace others, from a row on. Each keeps its line feed, if it has one. */
record LineChange(int row, List<String> removed, List<String> added) {
  /**
   * Returns the lines that edits really change. Only their own lines are compared, so the cost does
   * not follow the file's size.
   */
  static List<LineChange> of(Source source, List<Edit> edits) {
    List<Edit> sorted = Edit.sorted(edits);
    List<LineChange> changes = new ArrayList<>();
    int from = 0;
    while (from < sorted.size()) {
      int to = from + 1;
      while (to < sorted.size()
          && sorted.get(to).span().start()
              <= source.lineAt(sorted.get(to - 1).span().end()).end()) {
        to++;
      }
      compare(source, sorted.subList(from, to), changes);
      from = to;
    }
    return changes;
  }

  private static void compare(Source source, List<Edit> edits, List<LineChange> changes) {
    int row = source.row(edits.get(0).span().start());
    int end = source.lineAt(edits.get(edits.size() - 1).span().end()).end();
    Span part = new Span(source.line(row).start(), Math.min(end + 1, source.text().length()));
    List<String> before = lines(source.text(part));
    List<String> after = lines(Edit.apply(source, part, edits).value());
    for (AbstractDelta<String> delta :
        DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<String>()).getDeltas()) {
      int at = row + delta.getSource().getPosition();
      // Changes that touch become one, so that a diff shows the old lines and then the new.
      if (changes.isEmpty() || changes.get(changes.size() - 1).endRow() < at) {
        changes.add(new LineChange(at, new ArrayList<>(), new ArrayList<>()));
      }
      LineChange last = changes.get(changes.size() - 1);
      last.removed.addAll(delta.getSource().getLines());
      last.added.addAll(delta.getTarget().getLines());
    }
  }

  int endRow() {
    return row + removed.size();
  }

  static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed + 1;
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }
}
