package dev.docgen.cli;

import dev.docgen.check.Baseline;
import dev.docgen.check.Finding;
import dev.docgen.check.Rule;
import dev.docgen.document.Document;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.nio.file.Path;
import java.util.List;

/**
 * What became of one input. It holds no source text but a diff, so many can wait for their turn.
 */
sealed interface FileResult {
  /** A finding with its place. Lines and columns count from 1, columns in UTF-16 units. */
  record Located(
      Rule rule,
      Baseline.Accepted identity,
      String severity,
      String message,
      int line,
      int column,
      int endLine,
      int endColumn) {
    static Located of(Finding finding, Document document) {
      Source source = document.source();
      Span span = finding.span();
      return new Located(
          finding.rule(),
          Baseline.Accepted.of(finding),
          finding.rule().severity(document.settings()),
          finding.message(),
          source.row(span.start()) + 1,
          span.start() - source.lineAt(span.start()).start() + 1,
          source.row(span.end()) + 1,
          span.end() - source.lineAt(span.end()).start() + 1);
    }
  }

  /**
   * What a check counts besides findings.
   *
   * @param wanted public declarations
   * @param accepted findings that the baseline has
   * @param unparsed lines that were skipped for their syntax errors
   */
  record Counts(int wanted, int documented, int accepted, int unparsed) {}

  record Checked(String name, Path path, List<Located> findings, Counts counts)
      implements FileResult {}

  /**
   * The result of a command that edits.
   *
   * @param output the diff or, for a filter, the new text, with one character for each byte
   * @param warnings what is still wrong
   */
  record Edited(String name, boolean changed, String output, List<String> warnings)
      implements FileResult {}

  record Skipped(String name, String cause) implements FileResult {}

  record Notice(String name, String text) implements FileResult {}

  /** A file of a folder to which the options do not apply. That is an error only if all are. */
  record Unsuited(String cause) implements FileResult {}

  /** A file of a folder whose language needs a parser that is not installed. That is no error. */
  record Unparsed(String cause) implements FileResult {}
}
