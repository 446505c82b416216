package dev.docgen.action;

import dev.docgen.check.Baseline;
import dev.docgen.check.Finding;
import dev.docgen.check.Inspector;
import dev.docgen.check.SkippedCode;
import dev.docgen.config.Exclusions;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Span;
import java.nio.file.Path;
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
    String path = document.origin().path();
    if (Exclusions.cover(document.settings(), path)) {
      return Outcome.of(List.of()).saying("not checked: the option exclude leaves this file out");
    }
    Span range = request.range() == null ? document.source().span() : request.range();
    Map<Part, Inspector> inspectors = new HashMap<>();
    List<Finding> findings = new ArrayList<>();
    int wanted = 0;
    int lacking = 0;
    for (Request.Target target : new Request(document, 0, range, request.arguments()).checked()) {
      Inspector inspector = inspectors.computeIfAbsent(target.part(), Inspector::new);
      Declaration declaration = target.declaration();
      for (Finding finding : inspector.findings(declaration)) {
        findings.add(finding.in(target.part().outline().path(declaration)));
      }
      wanted += declaration.isPublic() ? 1 : 0;
      lacking += inspector.lacksDoc(declaration) ? 1 : 0;
    }
    findings.sort(Comparator.comparingInt(finding -> finding.span().start()));
    Baseline baseline =
        path.isEmpty() || !request.arguments().flag("baseline", true)
            ? null
            : Baseline.nearest(Path.of(path));
    List<Finding> fresh = baseline == null ? findings : baseline.newAmong(findings, Path.of(path));
    int accepted = findings.size() - fresh.size();
    int unparsed =
        document.parts(range).stream().mapToInt(part -> SkippedCode.lines(part, range)).sum();
    return new Outcome(
        List.of(),
        fresh,
        Outcome.count(fresh.size(), "finding")
            + (accepted == 0 ? "" : "; " + accepted + " more in the baseline")
            + (unparsed == 0
                ? ""
                : "; skipped " + Outcome.count(unparsed, "line") + " with syntax errors"),
        false,
        Map.of(
            "public",
            wanted,
            "documented",
            wanted - lacking,
            "accepted",
            accepted,
            "unparsed",
            unparsed));
  }
}
