package dev.docgen.check;

import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The findings that a project has accepted for now. One is known by its file, declaration, rule and
 * item, and so stays known when lines move or a message is reworded.
 */
public final class Baseline {
  public static final String FILE = ".docgen-baseline.json";
  private static final int VERSION = 1;
  private static final int LARGEST_BYTES = 32 << 20;
  private static final List<String> KEYS = List.of("path", "declaration", "rule", "about");
  private static final String CURE =
      "; restore it, or delete it and run docgen check --write-baseline";

  /** An accepted finding of one file. */
  public record Accepted(String declaration, String rule, String about) {
    public static Accepted of(Finding finding) {
      return new Accepted(finding.declaration(), finding.rule().key(), finding.about());
    }
  }

  private record Cached(String stamp, Baseline baseline) {}

  private static final Map<Path, Cached> READ = new ConcurrentHashMap<>();

  private final Path file;
  private final Map<String, List<Accepted>> byPath;

  public Baseline(Path file, Map<String, List<Accepted>> byPath) {
    this.file = file;
    this.byPath = byPath;
  }

  /** Returns the baseline in a file's folder, or in the nearest one above. */
  public static @Nullable Baseline nearest(Path path) {
    Path file = ProjectFiles.nearest(path, FILE);
    if (file == null) {
      return null;
    }
    String stamp = ProjectFiles.stamp(file);
    return READ.compute(
            file,
            (key, known) ->
                known != null && known.stamp.equals(stamp) ? known : new Cached(stamp, read(file)))
        .baseline;
  }

  private static Baseline read(Path file) {
    String text = ProjectFiles.read(file.toString(), LARGEST_BYTES);
    if (text.contains("\n<<<<<<<") || text.startsWith("<<<<<<<")) {
      throw new Refusal(file + ": has a merge conflict; keep the lines of both sides");
    }
    Table root;
    try {
      root = Json.read(text, file.toString());
    } catch (Refusal | StackOverflowError e) {
      throw new Refusal(
          (e instanceof Refusal ? e.getMessage() : file + ": nested too deeply") + CURE, e);
    }
    if (root.integer("version", 0) > VERSION) {
      throw new Refusal(
          file + ": version: this docgen reads version " + VERSION + "; update docgen");
    }
    if (root.integer("version", 0) != VERSION || !(root.get("findings") instanceof List)) {
      throw new Refusal(file + ": expected a \"version\" and a list of \"findings\"" + CURE);
    }
    Map<String, List<Accepted>> byPath = new HashMap<>();
    for (Table one : root.tables("findings")) {
      if (!KEYS.stream().allMatch(key -> one.get(key) instanceof String)) {
        throw new Refusal(
            file + ": each finding needs the texts " + String.join(", ", KEYS) + CURE);
      }
      byPath
          .computeIfAbsent(one.string("path"), key -> new ArrayList<>())
          .add(new Accepted(one.string("declaration"), one.string("rule"), one.string("about")));
    }
    return new Baseline(file, byPath);
  }

  public Path file() {
    return file;
  }

  public Map<String, List<Accepted>> byPath() {
    return byPath;
  }

  /** Returns a source file's path as the baseline has it: from its own folder, with slashes. */
  public String nameOf(Path source) {
    return Objects.requireNonNull(file.getParent())
        .relativize(source.toAbsolutePath().normalize())
        .toString()
        .replace(file.getFileSystem().getSeparator(), "/");
  }

  /** Returns the findings of a source file that are not accepted. Each entry excuses one. */
  public List<Finding> newAmong(List<Finding> findings, Path source) {
    Map<Accepted, Integer> left = new HashMap<>();
    byPath.getOrDefault(nameOf(source), List.of()).forEach(one -> left.merge(one, 1, Integer::sum));
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings) {
      if (left.merge(Accepted.of(finding), -1, Integer::sum) < 0) {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  /** Returns the file's text. It has one finding on each line, sorted, so that branches merge. */
  public String text() {
    List<String> lines = new ArrayList<>();
    byPath.forEach(
        (path, all) ->
            all.forEach(
                one ->
                    lines.add(
                        "    { \"path\": %s, \"declaration\": %s, \"rule\": %s, \"about\": %s }"
                            .formatted(
                                Json.quote(path),
                                Json.quote(one.declaration),
                                Json.quote(one.rule),
                                Json.quote(one.about)))));
    Collections.sort(lines);
    return "{\n  \"version\": "
        + VERSION
        + ",\n  \"findings\": ["
        + (lines.isEmpty() ? "" : "\n" + String.join(",\n", lines) + "\n  ")
        + "]\n}\n";
  }
}
