package dev.docgen.action;

import dev.docgen.check.Inspector;
import dev.docgen.comment.DocComment;
import dev.docgen.document.Limits;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Hiding;
import dev.docgen.language.Skim;
import dev.docgen.style.Style;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Documents the undocumented declarations of a range, and says what it passed over. */
final class GenerateInRange {
  static final String GENERATED = "left out: its header says that this file is generated";

  private final Request request;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<Undocumented.Verdict, Integer> counts =
      new EnumMap<>(Undocumented.Verdict.class);
  private int stale;
  private long written;

  GenerateInRange(Request request) {
    this.request = request;
  }

  Outcome outcome() {
    Span range = Objects.requireNonNull(request.range());
    request.document().skimmed(Skim.FOR_NEW_COMMENTS);
    Map<Part, List<Request.Target>> byPart =
        request.targets().stream()
            .collect(
                Collectors.groupingBy(
                    Request.Target::part, LinkedHashMap::new, Collectors.toList()));
    if (byPart.keySet().stream()
        .anyMatch(part -> !part.isEmbedded() && Hiding.isGenerated(part.outline()))) {
      return Outcome.of(List.of()).warningOf(GENERATED);
    }
    byPart.forEach(this::document);
    String done =
        "documented "
            + Outcome.count(counts.getOrDefault(Undocumented.Verdict.WANTED, 0), "declaration");
    if (request.document().parts(range).stream()
        .anyMatch(part -> part.outline().hidesDeclarations(range))) {
      return Outcome.of(edits)
          .warningOf(done + "; some code does not parse, so use the cursor there" + rest());
    }
    return Outcome.of(edits).saying(done + rest());
  }

  private void document(Part part, List<Request.Target> targets) {
    Style style = part.style(request.style());
    Inspector inspector = new Inspector(part);
    Undocumented undocumented = new Undocumented(part, style, request.document());
    List<Edit> insertions = new ArrayList<>();
    for (Request.Target target : targets) {
      Declaration declaration = Generate.placed(target, request).declaration();
      if (declaration.site().existing() != null) {
        stale +=
            inspector.findings(declaration).stream().anyMatch(finding -> finding.mend() != null)
                ? 1
                : 0;
        continue;
      }
      Undocumented.Verdict verdict = undocumented.judge(declaration);
      counts.merge(verdict, 1, Integer::sum);
      if (verdict == Undocumented.Verdict.WANTED) {
        DocComment comment = part.render(style, declaration);
        undocumented.added(declaration, comment);
        insertions.add(withinLimit(part.insert(declaration, style, comment)));
      }
    }
    edits.addAll(Generate.spaced(part, insertions));
  }

  private Edit withinLimit(Edit insertion) {
    written += insertion.text().length();
    if (written > Limits.SIZE + 4L * request.document().source().text().length()) {
      throw new Refusal(
          "the new comments would pass "
              + (Limits.SIZE >> 20)
              + " MB; shorten the style's templates");
    }
    return insertion;
  }

  private String rest() {
    List<String> left = new ArrayList<>();
    counts.forEach(
        (verdict, count) -> {
          switch (verdict) {
            case ELSEWHERE -> left.add(count + " told elsewhere");
            case HIDDEN -> left.add(count + " hidden");
            case CROWDED -> left.add(count + " in the middle of a line");
            case WANTED, NEEDLESS -> {}
          }
        });
    return (stale == 0 ? "" : "; :%Codedocs update mends " + stale + " stale")
        + (left.isEmpty() ? "" : "; left out " + String.join(", ", left));
  }
}
