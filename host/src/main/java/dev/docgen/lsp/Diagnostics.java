package dev.docgen.lsp;

import dev.docgen.check.Baseline;
import dev.docgen.check.Finding;
import dev.docgen.config.Exclusions;
import dev.docgen.config.Settings;
import dev.docgen.document.Document;
import dev.docgen.document.Filetypes;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Keeps an editor's findings up to date. Its methods run on the server's thread. */
final class Diagnostics {
  private static final Map<String, Integer> SEVERITIES =
      Map.of("error", 1, "warn", 2, "info", 3, "hint", 4);

  /** More would slow the editor, and nobody reads them. */
  private static final int MOST = 2000;

  private static final long LEAST_QUIET_MILLIS = 1000;

  /** Reading a text whole may take this share of the time at most. */
  private static final int QUIET_PER_WORK = 5;

  private final Client client;
  private final Worker server;
  private final Worker background = new Worker("review");
  private final Set<OpenFile> open = new HashSet<>();
  private final Set<OpenFile> underReview = new HashSet<>();
  private final Map<OpenFile, Long> quiet = new HashMap<>();

  Diagnostics(Client client, Worker server) {
    this.client = client;
    this.server = server;
  }

  /** Publishes the findings for a file's present text. A long one is read whole once it rests. */
  void refresh(OpenFile file) {
    open.add(file);
    guarded(
        file,
        () -> {
          try (Trees trees = new Trees()) {
            Document document = file.document(trees);
            Review before = file.review();
            if (Exclusions.cover(document.settings(), file.path())
                || Filetypes.language(document.origin().filetype(), document.settings()) == null) {
              publish(file, List.of());
            } else if (file.isShort()) {
              file.forgetStyle();
              accept(
                  file,
                  new Reviewer(
                          document,
                          Objects.requireNonNullElse(before, Review.none(document.settings())),
                          file.typing)
                      .whole());
            } else if (before != null
                && file.allowsExcerpt(document)
                && before.settings().equals(document.settings())) {
              accept(file, new Reviewer(document, before, file.typing).quick());
            } else {
              reviewWhole(file);
            }
          }
        });
  }

  void close(OpenFile file) {
    open.remove(file);
    quiet.remove(file);
    server.cancel(List.of(file));
    publish(file, List.of());
  }

  private void accept(OpenFile file, Review review) {
    file.review(review);
    publish(file, shown(file, review));
    file.told = "";
    if (!review.whole()) {
      server.debounce(
          List.of(file),
          quiet.getOrDefault(file, LEAST_QUIET_MILLIS),
          () -> guarded(file, () -> reviewWhole(file)));
    }
  }

  /** Returns a review's findings, less those of the baseline. */
  static List<Finding> shown(OpenFile file, Review review) {
    List<Finding> findings = review.findings().stream().map(Review.Owned::finding).toList();
    Baseline baseline = file.path().isEmpty() ? null : Baseline.nearest(Path.of(file.path()));
    return baseline == null ? findings : baseline.newAmong(findings, Path.of(file.path()));
  }

  /** An edit can matter far away: to an overload, a reference or a habit. This settles that. */
  private void reviewWhole(OpenFile file) {
    if (underReview.contains(file)) {
      return;
    }
    Trees trees = new Trees();
    Document document = file.document(trees);
    Review before = Objects.requireNonNullElse(file.review(), Review.none(document.settings()));
    boolean typing = file.typing;
    underReview.add(file);
    background.run(
        () -> {
          long start = System.nanoTime();
          Runnable next;
          try (trees) {
            file.forgetStyle();
            Review review = new Reviewer(document, before, typing).whole();
            long spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            next = () -> settle(file, review, spent);
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            next = () -> tell(file, e);
          }
          Runnable then = next;
          server.run(
              () -> {
                underReview.remove(file);
                if (open.contains(file)) {
                  then.run();
                }
              });
        });
  }

  /** A review of old text is dropped, unless there is no other to go on from. */
  private void settle(OpenFile file, Review review, long spent) {
    quiet.put(file, Math.max(LEAST_QUIET_MILLIS, QUIET_PER_WORK * spent));
    Review known = file.review();
    if (known == null
        || !known.settings().equals(review.settings())
        || review.source().equals(file.source())) {
      file.review(review);
    }
    if (review.source().equals(file.source())
        && review.held().isEmpty()
        && (known == null || known.settings().equals(review.settings()))) {
      guarded(file, () -> accept(file, review));
    } else {
      refresh(file);
    }
  }

  private void guarded(OpenFile file, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
      tell(file, e);
    }
  }

  private void tell(OpenFile file, Throwable fault) {
    String cause = LanguageServer.cause(fault);
    publish(file, List.of());
    if (!cause.equals(file.told)) {
      file.told = cause;
      if (!(fault instanceof Refusal)) {
        client.log("textDocument/publishDiagnostics", fault);
      }
      client.send(
          "window/showMessage",
          Map.of(
              "type",
              2,
              "message",
              file.uri.replaceFirst(".*/", "") + " is not checked: " + cause));
    }
  }

  private void publish(OpenFile file, List<Finding> findings) {
    Review review = file.review();
    List<Map<String, Object>> diagnostics =
        review == null
            ? List.of()
            : findings.stream().limit(MOST).map(one -> of(one, file, review.settings())).toList();
    client.send(
        "textDocument/publishDiagnostics",
        Map.of("uri", file.uri, "version", file.version(), "diagnostics", diagnostics));
  }

  static Map<String, Object> of(Finding finding, OpenFile file, Settings settings) {
    return Map.of(
        "range",
        file.positions().range(finding.span()),
        "severity",
        SEVERITIES.getOrDefault(finding.rule().severity(settings), 2),
        "code",
        finding.rule().key(),
        "source",
        "docgen",
        "message",
        finding.message());
  }
}
