package dev.docgen.cli;

import java.io.IOException;

/** Findings as the commands with which a GitHub Actions step annotates a pull request. */
record GithubReport(Invocation shell) implements Report {
  @Override
  public void findings(FileResult.Checked file) throws IOException {
    for (FileResult.Located finding : file.findings()) {
      shell.print(
          "::%s file=%s,line=%d,endLine=%d,col=%d,endColumn=%d,title=%s::%s\n"
              .formatted(
                  level(finding.severity()),
                  escaped(file.name()).replace(":", "%3A").replace(",", "%2C"),
                  finding.line(),
                  finding.endLine(),
                  finding.column(),
                  finding.endColumn(),
                  finding.rule().key(),
                  escaped(finding.message())));
    }
  }

  private static String level(String severity) {
    return switch (severity) {
      case "error" -> "error";
      case "warn" -> "warning";
      default -> "notice";
    };
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
