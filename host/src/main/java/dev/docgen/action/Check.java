package dev.docgen.action;

import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Audit;
import dev.docgen.upkeep.Finding;
import dev.docgen.upkeep.Findings;
import dev.docgen.upkeep.Rule;
import dev.docgen.upkeep.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports what is wrong with the comments in a range, or in the whole document. */
public final class Check implements Action {
  @Override
  public Outcome run(Request request) {
    Document document = request.document();
    Span range = request.range() == null ? document.source().span() : request.range();
    Map<Part, Survey> surveys = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    int wanted = 0;
    int lacking = 0;
    for (Request.Target target : new Request(document, 0, range, request.arguments()).targets()) {
      Survey survey =
          surveys.computeIfAbsent(target.part(), part -> new Survey(part, document.settings()));
      Declaration declaration = target.declaration();
      Audit audit = survey.audit(declaration);
      if (audit != null) {
        findings.addAll(Findings.of(audit));
      }
      wanted += Survey.isPublic(declaration) ? 1 : 0;
      if (survey.lacksDoc(declaration)) {
        lacking++;
        findings.add(
            new Finding(
                Rule.MISSING_DOC,
                Findings.nameOf(declaration),
                (declaration.name().isEmpty() ? "this declaration" : "`" + declaration.name() + "`")
                    + " has no doc comment"));
      }
    }
    findings.removeIf(finding -> !finding.rule().isOn(document.settings()));
    findings.sort(Comparator.comparingInt(finding -> finding.span().start()));
    return new Outcome(
        List.of(),
        findings,
        Outcome.count(findings.size(), "finding"),
        false,
        Map.of("public", wanted, "documented", wanted - lacking));
  }
}
