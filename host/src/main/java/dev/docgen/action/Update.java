package dev.docgen.action;

import dev.docgen.check.Inspector;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.document.Part;
import dev.docgen.document.ProgramText;
import dev.docgen.style.Placeholders;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Completes the comment at the cursor, or mends in a range just what a check would report. */
public final class Update implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    if (request.range() != null) {
      return inRange(request);
    }
    Request.Target target = request.atCursor();
    if (target == null || target.declaration().site().existing() == null) {
      throw new Refusal("there is no doc comment to update here; :Codedocs writes one");
    }
    return complete(target, request);
  }

  static Outcome complete(Request.Target target, Request request) {
    Part.Documented documented = target.part().read(target.declaration(), request.style());
    if (documented == null || documented.comment().has(Entry.UNREADABLE)) {
      return Outcome.of(List.of())
          .warningOf("layout is not understood; give each entry a line of its own");
    }
    if (ProgramText.isIn(documented)) {
      return Outcome.of(List.of())
          .warningOf("this comment was left as it is: " + ProgramText.REASON);
    }
    Inspector.Mended mending = new Inspector(target.part()).complete(documented, prunes(request));
    DocComment mended = Placeholders.asStops(mending.comment(), documented.style());
    Outcome outcome = Outcome.of(target.part().replace(documented, mended));
    if (!mending.kept().isEmpty()) {
      return outcome.warningOf(
          "kept the text about " + String.join(", ", mending.kept()) + "; :Codedocs! removes it");
    }
    String asked = request.style().isEmpty() ? "" : target.part().style(request.style()).key();
    if (!asked.isEmpty() && !asked.equals(documented.style().key())) {
      return outcome.saying(
          "kept its "
              + documented.style().name()
              + " style; :Codedocs convert "
              + asked
              + " changes it");
    }
    return outcome.edits().isEmpty() ? outcome.saying("the comment is up to date") : outcome;
  }

  private static Outcome inRange(Request request) {
    Map<Part, Inspector> inspectors = new HashMap<>();
    List<Edit> edits = new ArrayList<>();
    int kept = 0;
    for (Request.Target target : request.checked()) {
      Inspector inspector = inspectors.computeIfAbsent(target.part(), Inspector::new);
      Part.Documented documented = inspector.read(target.declaration());
      if (documented != null) {
        Inspector.Mended mending = inspector.mend(documented, prunes(request));
        edits.addAll(target.part().replace(documented, mending.comment()));
        kept += mending.kept().size();
      }
    }
    String message = "updated " + Outcome.count(edits.size(), "comment");
    Outcome outcome = new Outcome(edits, List.of(), message, false, Map.of("kept", kept));
    return kept == 0
        ? outcome
        : outcome.warningOf(
            message + "; kept " + Outcome.count(kept, "stale description") + "; ! removes");
  }

  private static boolean prunes(Request request) {
    return request.arguments().flag("prune", false);
  }
}
