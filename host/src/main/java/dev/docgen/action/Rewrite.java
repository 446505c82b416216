package dev.docgen.action;

import dev.docgen.comment.Form;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.reformat.Result;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** What formatting and converting share: which comments they take, and what they report. */
final class Rewrite {
  /** A range passes over a legal notice, which tools compare line by line. */
  private static final Pattern LICENCE =
      Pattern.compile(
          "^[ \\t/*#!-]{0,20}+(?:Copyright|SPDX-License|Licensed (?:to|under))\\b",
          Pattern.MULTILINE);

  private final Request request;
  private final BiFunction<Part, Part.Documented, Result> change;
  private final List<Edit> edits = new ArrayList<>();
  private int skipped;
  private String firstReason = "";
  private int firstRow;

  Rewrite(Request request, BiFunction<Part, Part.Documented, Result> change) {
    this.request = request;
    this.change = change;
  }

  /**
   * Runs the change on the comment at the cursor, or on all in the range.
   *
   * @param verb the action's name, and {@code done} its past tense
   * @param unchanged the message for one comment that needs no change
   */
  Outcome run(String verb, String done, String unchanged) {
    Collection<Request.Target> targets = targets();
    if (request.range() == null && targets.isEmpty()) {
      throw new Refusal("there is no doc comment to " + verb + " here; :Codedocs writes one");
    }
    targets.forEach(this::rewrite);
    Outcome outcome = new Outcome(edits, List.of(), "", false, Map.of("skipped", skipped));
    if (request.range() == null) {
      return skipped > 0
          ? outcome.warningOf("this comment was left as it is: " + firstReason)
          : outcome.saying(edits.isEmpty() ? unchanged : "");
    }
    String message = done + " " + Outcome.count(edits.size(), "comment");
    return skipped == 0
        ? outcome.saying(message)
        : outcome.warningOf(
            "%s; left %d unchanged, %s line %d: %s"
                .formatted(
                    message,
                    skipped,
                    skipped == 1 ? "at" : "the first at",
                    firstRow + 1,
                    firstReason));
  }

  /** Returns one declaration for each comment, in the order of the text. */
  private Collection<Request.Target> targets() {
    Map<Integer, Request.Target> byStart = new TreeMap<>();
    for (Request.Target target : request.targets()) {
      Span comment = target.declaration().site().existing();
      if (comment != null) {
        byStart.putIfAbsent(comment.start(), target);
      }
    }
    Span range = request.range();
    if (range != null && request.kind() == null) {
      for (Part part : request.document().parts(range)) {
        Declaration file = part.outline().file();
        Span header = file.site().existing();
        if (header != null
            && range.intersects(header)
            && !LICENCE.matcher(part.outline().source().text(header)).find()) {
          byStart.putIfAbsent(header.start(), new Request.Target(part, file));
        }
      }
    }
    return byStart.values();
  }

  private void rewrite(Request.Target target) {
    Part part = target.part();
    Source source = part.outline().source();
    Span span = Objects.requireNonNull(target.declaration().site().existing());
    Part.Documented documented = part.read(target.declaration(), "");
    if (!source.startsLine(span.start())) {
      // Such comments are common and short, so a range passes over them in silence.
      if (request.range() == null) {
        skip(0, "it follows code on its line; give it a line of its own");
      }
      return;
    }
    if (documented == null
        && request.range() != null
        && Form.find(part.language().forms(), source.text(span)) == null) {
      // A mark such as Elixir's `@doc false` stands for a comment, and has no text.
      return;
    }
    Result result = documented == null ? Result.UNREADABLE : change.apply(part, documented);
    if (result instanceof Result.Left left) {
      skip(source.row(span.start()), left.reason());
    } else if (documented != null && result instanceof Result.Rewritten rewritten) {
      edits.addAll(part.replace(documented, rewritten.comment()));
    }
  }

  private void skip(int row, String reason) {
    if (skipped++ == 0) {
      firstRow = row;
      firstReason = reason;
    }
  }
}
