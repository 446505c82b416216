package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.style.Placeholders;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Puts an audit into words. */
public final class Findings {
  private Findings() {}

  public static List<Finding> of(Audit audit) {
    List<Finding> findings = new ArrayList<>();
    Declaration declaration = audit.documented().declaration();
    for (String role : audit.roles()) {
      audit.stale(role).forEach(stale -> addStale(stale, declaration, findings));
      for (Item item : audit.missing(role)) {
        Finding finding =
            new Finding(
                Rule.missing(role),
                nameOf(declaration),
                role.equals(Roles.RAISES) && item.type().isEmpty()
                    ? "the errors are not documented"
                    : subject(role, item) + " is not documented");
        // Several results, or a result and what is yielded, are one finding.
        if (!Audit.isResult(role) || !findings.contains(finding)) {
          findings.add(finding);
        }
      }
      Entry misplaced = audit.outOfOrder(role);
      if (misplaced != null) {
        findings.add(
            new Finding(
                Rule.PARAM_ORDER,
                misplaced.location(),
                "`" + misplaced.nameTexts().get(0) + "` comes earlier in the signature"));
      }
    }
    for (Entry entry : audit.staleResults()) {
      findings.add(
          new Finding(
              Rule.STALE_RETURN, entry.location(), "a result is documented, but there is none"));
    }
    addPlaceholders(audit.documented(), findings);
    return findings;
  }

  /** Returns where a finding about a whole declaration points. */
  public static Span nameOf(Declaration declaration) {
    return declaration
        .captures()
        .getOrDefault("name", new Span(declaration.span().start(), declaration.span().start() + 1));
  }

  private static void addStale(
      Roster.Stale stale, Declaration declaration, List<Finding> findings) {
    String role = stale.entry().role();
    Item successor = stale.successor();
    if (stale.name().isEmpty() && successor != null) {
      findings.add(
          new Finding(
              Rule.MISSING_PARAM,
              nameOf(declaration),
              subject(role, successor) + " is not documented; its entry lacks the name"));
      return;
    }
    String owner = declaration.name().isEmpty() ? "" : " of `" + declaration.name() + "`";
    findings.add(
        new Finding(
            Rule.STALE_PARAM,
            stale.entry().location(),
            "`" + stale.name() + "` is not a " + noun(role) + owner));
    if (successor != null) {
      findings.add(
          new Finding(
              Rule.MISSING_PARAM,
              nameOf(declaration),
              subject(role, successor) + " is not documented; was it `" + stale.name() + "`?"));
    }
  }

  private static String subject(String role, Item item) {
    if (Audit.isResult(role)) {
      return "the result";
    }
    return role.equals(Roles.RAISES)
        ? "exception `" + item.type() + "`"
        : noun(role) + " `" + item.name() + "`";
  }

  private static String noun(String role) {
    return role.equals(Roles.TYPE_PARAMETERS) ? "type parameter" : "parameter";
  }

  private static void addPlaceholders(Part.Documented documented, List<Finding> findings) {
    for (Line line : documented.comment().lines()) {
      Span found = Placeholders.in(line, documented.style());
      if (found != null) {
        findings.add(
            new Finding(
                Rule.PLACEHOLDER,
                found.shift(line.origin()),
                "the placeholder " + found.in(line.value()) + " is not filled in"));
      }
    }
  }
}
