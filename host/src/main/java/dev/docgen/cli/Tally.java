package dev.docgen.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The sums of a run, which give its closing line and its exit code. */
final class Tally {
  private final Options options;
  private final List<FileResult.Skipped> skipped = new ArrayList<>();
  private final Map<String, Integer> unparsed = new TreeMap<>();
  private int files;
  private int changed;
  private int findings;
  private int wanted;
  private int documented;
  private String mismatch = "";

  Tally(Options options) {
    this.options = options;
  }

  /** Returns "1 file" or "2 files". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void add(FileResult result) {
    if (result instanceof FileResult.Checked checked) {
      files++;
      findings += checked.findings().size();
      wanted += checked.wanted();
      documented += checked.documented();
    } else if (result instanceof FileResult.Edited edited) {
      files++;
      changed += edited.changed() ? 1 : 0;
    } else if (result instanceof FileResult.Skipped fault) {
      skipped.add(fault);
    } else if (result instanceof FileResult.Unparsed file) {
      unparsed.merge(file.cause(), 1, Integer::sum);
    } else if (result instanceof FileResult.Unsuited unsuited && mismatch.isEmpty()) {
      mismatch = unsuited.cause();
    }
  }

  List<FileResult.Skipped> skipped() {
    return skipped;
  }

  /** Returns what the user should know before the closing line. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    unparsed.forEach((cause, n) -> remarks.add("passed over " + count(n, "file") + ": " + cause));
    return remarks;
  }

  Map<String, Integer> counts() {
    return new TreeMap<>(
        options.checks()
            ? Map.of(
                "files", files, "findings", findings, "public", wanted, "documented", documented)
            : Map.of("files", files, "changed", changed));
  }

  int exitCode() {
    if (!skipped.isEmpty() || (files == 0 && !mismatch.isEmpty())) {
      return Main.FAILED;
    }
    return findings > 0 || (changed > 0 && !options.write) ? Main.PENDING : Main.CLEAN;
  }

  String closingLine() {
    String rest = skipped.isEmpty() ? "" : ", " + skipped.size() + " skipped";
    if (files == 0 && !mismatch.isEmpty()) {
      return mismatch;
    }
    if (files == 0 && skipped.isEmpty()) {
      return unparsed.isEmpty()
          ? "found no source files that are not ignored"
          : "found no other source files";
    }
    if (options.checks()) {
      return count(findings, "finding") + " in " + count(files, "file") + rest + coverage();
    }
    String share = changed + " of " + count(files, "file");
    return options.write || changed == 0
        ? share + " changed" + rest
        : share + " would change" + rest + "; --write applies the diff";
  }

  /** Rounds down, so that 100% means all. */
  private String coverage() {
    if (wanted == 0) {
      return "; no public declarations";
    }
    return "; doc coverage "
        + documented * 100L / wanted
        + "% ("
        + documented
        + " of "
        + count(wanted, "public declaration")
        + ")";
  }
}
