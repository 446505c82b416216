package dev.docgen.action;

import dev.docgen.check.Exemptions;
import dev.docgen.comment.Form;
import dev.docgen.document.Part;
import dev.docgen.document.ProgramText;
import dev.docgen.language.Declaration;
import dev.docgen.language.Hiding;
import dev.docgen.reformat.Result;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
  private final Map<Part, Exemptions> exemptions = new HashMap<>();

  /** The reason for each comment that was left as it is, by its row. */
  private final NavigableMap<Integer, String> left = new TreeMap<>();

  /** The rows that the edits so far add, and for each row of {@link #left}, those above it. */
  private int added;

  private final Map<Integer, Integer> addedAbove = new HashMap<>();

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
    List<Map<String, Object>> list = new ArrayList<>();
    left.forEach(
        (row, reason) ->
            list.add(
                Map.of(
                    "row",
                    row,
                    "new_row",
                    row + addedAbove.getOrDefault(row, 0),
                    "reason",
                    reason)));
    Outcome outcome = new Outcome(edits, List.of(), "", false, Map.of("left", list));
    if (isAlone()) {
      return left.isEmpty()
          ? outcome.saying(edits.isEmpty() ? unchanged : "")
          : outcome.warningOf("this comment was left as it is: " + left.firstEntry().getValue());
    }
    String message = done + " " + Outcome.count(edits.size(), "comment");
    return left.isEmpty()
        ? outcome.saying(message)
        : outcome.warningOf(
            "%s; left %d unchanged%s line %d: %s"
                .formatted(
                    message,
                    left.size(),
                    left.size() == 1 ? ", at" : " (:lopen), the first at",
                    left.firstKey() + 1,
                    left.firstEntry().getValue()));
  }

  /** Whether the user asked for one comment, by the cursor or by rows inside it. */
  private boolean isAlone() {
    return request.range() == null || request.arguments().flag("alone", false);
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
            && request.takes(part, file)
            && (isAlone() || !LICENCE.matcher(part.outline().source().text(header)).find())) {
          byStart.putIfAbsent(header.start(), new Request.Target(part, file));
        }
      }
    }
    if (range != null && !isAlone()) {
      List<Part> generated =
          request.document().parts(range).stream()
              .filter(part -> Hiding.isGenerated(part.outline()))
              .toList();
      byStart.values().removeIf(target -> generated.contains(target.part()));
    }
    return byStart.values();
  }

  private void rewrite(Request.Target target) {
    Part part = target.part();
    Source source = part.outline().source();
    Span span = Objects.requireNonNull(target.declaration().site().existing());
    Part.Documented documented = part.read(target.declaration(), "");
    String exemption = exemption(target, span, documented);
    if (!exemption.isEmpty()) {
      // Such comments are as their authors want them, so a range passes over them in silence.
      if (isAlone()) {
        left.put(source.row(span.start()), exemption);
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
    if (result instanceof Result.Left refused) {
      left.put(source.row(span.start()), refused.reason());
      addedAbove.put(source.row(span.start()), added);
    } else if (documented != null && result instanceof Result.Rewritten rewritten) {
      for (Edit edit : part.replace(documented, rewritten.comment())) {
        edits.add(edit);
        added +=
            (int) (edit.text().value().lines().count() - source.text(edit.span()).lines().count());
      }
    }
  }

  private String exemption(Request.Target target, Span span, Part.@Nullable Documented documented) {
    Part part = target.part();
    if (!part.outline().source().startsLine(span.start())) {
      return "it follows code on its line; give it a line of its own";
    }
    if (exemptions.computeIfAbsent(part, Exemptions::new).covers(target.declaration())) {
      return "it is marked docgen: ignore";
    }
    return documented != null && ProgramText.isIn(documented) ? ProgramText.REASON : "";
  }
}
