package dev.docgen.cli;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Edits of a file's bytes. Each character here stands for one byte, so that the diff applies to the
 * file whatever its encoding and its line ends.
 */
record Revision(Source before, List<Edit> edits) {
  private static final int CONTEXT = 3;

  static String characters(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static byte[] bytes(String characters) {
    return characters.getBytes(StandardCharsets.ISO_8859_1);
  }

  String after() {
    return Edit.apply(before, edits).value();
  }

  /** Returns a unified diff for {@code git apply} and {@code patch -p1}. */
  String diff(String name) {
    Patch<String> patch = new Patch<>();
    int growth = 0;
    for (LineChange change : LineChange.of(before, edits)) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(change.row(), change.removed()),
              new Chunk<>(change.row() + growth, change.added())));
      growth += change.added().size() - change.removed().size();
    }
    String path = characters(name.replaceFirst("^/", "").getBytes(StandardCharsets.UTF_8));
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            label("a/" + path),
            label("b/" + path),
            LineChange.lines(before.text()),
            patch,
            CONTEXT);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean header = i < 2 || line.startsWith("@@");
      out.append(line)
          .append(header ? "\n" : line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
    return out.toString();
  }

  /** Writes a name as git does: quoted if it must be, and with a tab to end one that has spaces. */
  private static String label(String path) {
    String escaped =
        path.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\t", "\\t")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    if (!escaped.equals(path)) {
      return '"' + escaped + '"';
    }
    return path.contains(" ") ? path + "\t" : path;
  }
}
