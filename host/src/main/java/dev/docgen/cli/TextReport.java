package dev.docgen.cli;

import java.io.IOException;

/** Findings as compilers print them, and diffs as they are. */
record TextReport(Invocation shell) implements Report {
  @Override
  public void findings(FileResult.Checked file) throws IOException {
    for (FileResult.Located finding : file.findings()) {
      shell.print(
          file.name()
              + ":"
              + finding.line()
              + ":"
              + finding.column()
              + ": "
              + finding.rule().key()
              + ": "
              + finding.message().replace('\n', ' ')
              + "\n");
    }
  }

  @Override
  public void change(FileResult.Edited file) throws IOException {
    shell.out().write(Revision.bytes(file.output()));
  }
}
