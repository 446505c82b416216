package dev.docgen.cli;

import dev.docgen.check.Baseline;
import java.io.IOException;

/**
 * One command over all its inputs. Results go to standard output, and all else to standard error.
 */
final class Run {
  private final Options options;
  private final Invocation shell;
  private final Tally tally;
  private final Progress progress;
  private final Report report;

  Run(Options options, Invocation shell) {
    this.options = options;
    this.shell = shell;
    this.tally = new Tally(options);
    this.progress = new Progress(shell.err());
    this.report =
        switch (options.format) {
          case "json" -> new JsonReport(shell.out(), options);
          case "sarif" -> new SarifReport(shell);
          case "github" -> new GithubReport(shell);
          default ->
              options.writeBaseline ? new BaselineWriter(options, shell) : new TextReport(shell);
        };
  }

  /** Returns the exit code. */
  int call() throws IOException {
    if (shell.terminal() && !options.paths.contains(Options.STANDARD_INPUT)) {
      Inputs.each(options, shell, input -> progress.expect());
    }
    if (options.checks() && !options.noBaseline) {
      // A damaged one is the whole run's fault, and not each file's.
      Inputs.places(options, shell).forEach(Baseline::nearest);
    }
    Job job = new Job(options, shell);
    report.begin();
    try (Workers<FileResult> workers = new Workers<>(this::take)) {
      Inputs.each(options, shell, input -> workers.submit(() -> job.run(input)));
      workers.finish();
    } finally {
      progress.hide();
    }
    job.finish();
    report.end(tally);
    shell.out().flush();
    tally.remarks().forEach(remark -> shell.err().println("docgen: " + remark));
    shell.err().println("docgen: " + tally.closingLine());
    return tally.exitCode();
  }

  private void take(FileResult result) throws IOException {
    tally.add(result);
    if (result instanceof FileResult.Checked checked) {
      if (!checked.findings().isEmpty()) {
        progress.hide();
      }
      report.findings(checked);
    } else if (result instanceof FileResult.Edited edited) {
      if (edited.changed() || options.filters()) {
        progress.hide();
        report.change(edited);
      }
      for (String warning : edited.warnings()) {
        tell(edited.name(), warning);
      }
    } else if (result instanceof FileResult.Skipped skipped) {
      tell(skipped.name(), "skipped: " + skipped.cause());
    } else if (result instanceof FileResult.Notice notice) {
      tell(notice.name(), notice.text());
    }
    shell.out().flush();
    progress.advance();
  }

  private void tell(String name, String message) throws IOException {
    shell.out().flush();
    progress.hide();
    shell.err().println("docgen: " + name + ": " + message);
  }
}
