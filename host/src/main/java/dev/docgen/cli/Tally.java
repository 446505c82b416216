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
  private int accepted;
  private int skippedLines;
  private int brokenFiles;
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
      wanted += checked.counts().wanted();
      documented += checked.counts().documented();
      accepted += checked.counts().accepted();
      skippedLines += checked.counts().unparsed();
      brokenFiles += checked.counts().unparsed() > 0 ? 1 : 0;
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
    if (!options.checks()) {
      return new TreeMap<>(Map.of("files", files, "changed", changed));
    }
    Map<String, Integer> counts =
        new TreeMap<>(Map.of("accepted", accepted, "unparsed_lines", skippedLines));
    counts.values().removeIf(count -> count == 0);
    counts.putAll(
        Map.of("files", files, "findings", findings, "public", wanted, "documented", documented));
    return counts;
  }

  int exitCode() {
    if (!skipped.isEmpty() || (files == 0 && !mismatch.isEmpty())) {
      return Main.FAILED;
    }
    return (findings > 0 && !options.writeBaseline)
            || lacksCoverage()
            || (changed > 0 && !options.write)
        ? Main.PENDING
        : Main.CLEAN;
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
      return count(findings, "finding")
          + " in "
          + count(files, "file")
          + rest
          + leftOut()
          + coverage();
    }
    String share = changed + " of " + count(files, "file");
    return options.write || changed == 0
        ? share + " changed" + rest
        : share + " would change" + rest + "; --write applies the diff";
  }

  private boolean lacksCoverage() {
    return options.failUnder != null && documented * 100.0 < options.failUnder * wanted;
  }

  private String leftOut() {
    return (accepted == 0 ? "" : "; " + accepted + " more in the baseline")
        + (brokenFiles == 0
            ? ""
            : "; skipped "
                + count(skippedLines, "line")
                + " with syntax errors in "
                + count(brokenFiles, "file"));
  }

  /** Rounds down, so that 100% means all. */
  private String coverage() {
    if (wanted == 0) {
      return options.since.isEmpty()
          ? "; no public declarations"
          : "; no public declarations changed";
    }
    return "; doc coverage "
        + documented * 100L / wanted
        + "% ("
        + documented
        + " of "
        + count(wanted, "public declaration")
        + ")"
        + (lacksCoverage() ? ", below --fail-under" : "");
  }
}
