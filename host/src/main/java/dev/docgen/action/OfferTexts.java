package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.files.ProjectIndex;
import dev.docgen.typing.Completions;
import java.util.List;
import java.util.Map;

/** Lists what the project already says of the item whose text the cursor is at. */
public final class OfferTexts implements Action {
  /** The first call of a session starts the index, and waits so long for it. */
  private static final long PATIENCE_MILLIS = 1000;

  @Override
  public Outcome run(Request request) {
    Part part = request.document().partAt(request.cursor());
    Completions completions = Completions.at(part, request.cursor());
    if (completions == null) {
      return Outcome.of(Map.of("offers", List.of())).saying("the cursor is not in a doc comment");
    }
    ProjectIndex project = ProjectIndex.of(request.document());
    boolean whole = project.await(part.language(), PATIENCE_MILLIS);
    List<Map<String, Object>> offers =
        completions.descriptions(project).stream()
            .map(
                one ->
                    Map.<String, Object>of(
                        "text", one.text(), "range", one.replaced(), "remark", one.remark()))
            .toList();
    String none =
        whole
            ? "no other comment describes this"
            : "no description yet; the project is still being read";
    return Outcome.of(Map.of("offers", offers)).saying(offers.isEmpty() ? none : "");
  }
}
