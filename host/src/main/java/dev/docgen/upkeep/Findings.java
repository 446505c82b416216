package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Puts an audit into words. */
public final class Findings {
  private Findings() {}

  public static List<Finding> of(Audit audit) {
    List<Finding> findings = new ArrayList<>();
    Declaration declaration = audit.documented().declaration();
    Span name = nameOf(declaration);
    for (String role : audit.roles()) {
      String noun = role.equals(Declaration.TYPE_PARAMETERS) ? "type parameter" : "parameter";
      for (Roster.Stale stale : audit.stale(role)) {
        Item successor = stale.successor();
        findings.add(
            new Finding(
                Rule.STALE_PARAM,
                stale.entry().location(),
                "`"
                    + stale.name()
                    + "` is not a "
                    + noun
                    + (declaration.name().isEmpty() ? "" : " of `" + declaration.name() + "`")));
        if (successor != null) {
          findings.add(
              new Finding(
                  Rule.MISSING_PARAM,
                  name,
                  noun
                      + " `"
                      + successor.name()
                      + "` is not documented; was it `"
                      + stale.name()
                      + "`?"));
        }
      }
      for (Item item : audit.missing(role)) {
        if (role.equals(Declaration.RAISES)) {
          findings.add(
              new Finding(
                  Rule.MISSING_THROWS, name, "exception `" + item.type() + "` is not documented"));
        } else if (Audit.isResult(role)) {
          findings.add(new Finding(Rule.MISSING_RETURN, name, "the result is not documented"));
          break;
        } else {
          findings.add(
              new Finding(
                  Rule.MISSING_PARAM, name, noun + " `" + item.name() + "` is not documented"));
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
    placeholders(audit.documented(), findings);
    return findings;
  }

  /** Returns where a finding about a whole declaration points. */
  public static Span nameOf(Declaration declaration) {
    return declaration
        .captures()
        .getOrDefault("name", new Span(declaration.span().start(), declaration.span().start() + 1));
  }

  private static void placeholders(Part.Documented documented, List<Finding> findings) {
    for (Line line : documented.comment().lines()) {
      for (String field : List.of("summary", "description")) {
        String text = documented.style().placeholder(field);
        int at = line.value().lastIndexOf(text);
        // In `[summary](url)` or `a[description]`, the same letters are the author's.
        boolean alone =
            !text.isEmpty()
                && at >= 0
                && (at == 0 || " \t>".indexOf(line.value().charAt(at - 1)) >= 0)
                && line.value().substring(at + text.length()).matches("\\.?\\s*(</\\w+>\\s*)?");
        if (alone) {
          findings.add(
              new Finding(
                  Rule.PLACEHOLDER,
                  new Span(at, at + text.length()).shift(line.origin()),
                  "the placeholder " + text + " is not filled in"));
          break;
        }
      }
    }
  }
}
