package dev.docgen.check;

import dev.docgen.comment.DocComment;
import dev.docgen.config.Settings;
import dev.docgen.document.Part;
import dev.docgen.document.ProgramText;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Audit;
import dev.docgen.upkeep.Mending;
import dev.docgen.upkeep.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules over the comments of a part. Update mends what check reports, so the two agree.
 */
public final class Inspector {
  /** A line is respelled in one place at a time, and then read again. */
  private static final int MOST_ROUNDS = 12;

  /** A mended comment, and what is stale in it but stayed because somebody wrote about it. */
  public record Mended(DocComment comment, List<String> kept) {}

  private final Part part;
  private final Survey survey;
  private final Exemptions exemptions;
  private final Surroundings surroundings;
  private final Preset preset;
  private final List<Rule> enabled;

  public Inspector(Part part) {
    this(part, new HashMap<>());
  }

  /**
   * {@code habits} takes what is found out about the file's habits, and may hold an earlier run's.
   */
  public Inspector(Part part, Map<String, Boolean> habits) {
    Settings settings = part.document().settings();
    this.part = part;
    this.survey = new Survey(part);
    this.exemptions = new Exemptions(part);
    this.surroundings = new Surroundings(part, habits);
    this.preset = Preset.of(settings);
    this.enabled = RuleBook.ALL.stream().filter(rule -> rule.isOn(settings)).toList();
  }

  /** Returns null if the declaration has no comment that can be held to it. */
  public Part.@Nullable Documented read(Declaration declaration) {
    Part.Documented documented =
        declaration.site().existing() == null
                || exemptions.covers(declaration)
                || hasBrokenSignature(part.outline(), declaration)
            ? null
            : part.read(declaration, "");
    return documented == null || ProgramText.isIn(documented) ? null : documented;
  }

  /** Whether a function's parameters do not parse, so that some may be missed. */
  public static boolean hasBrokenSignature(Outline outline, Declaration declaration) {
    int start = declaration.nameSpan().end();
    Span signature =
        declaration
            .captures()
            .getOrDefault(
                "signature", new Span(start, Math.max(start, declaration.header().end())));
    return declaration.kind() == Kind.FUNC
        && outline.errors(signature).stream()
            .anyMatch(error -> signature.contains(error.start() - (error.length() == 0 ? 1 : 0)));
  }

  public boolean lacksDoc(Declaration declaration) {
    return survey.lacksDoc(declaration)
        && !exemptions.silenced(declaration).contains(RuleBook.MISSING_DOC);
  }

  public List<Finding> findings(Declaration declaration) {
    Part.Documented documented = read(declaration);
    if (documented != null) {
      return inspect(survey.audit(documented), rules(declaration));
    }
    return enabled.contains(RuleBook.MISSING_DOC) && lacksDoc(declaration)
        ? List.of(RuleBook.MISSING_DOC.of(declaration))
        : List.of();
  }

  /** Mends all that check reports. */
  public Mended mend(Part.Documented documented, boolean prune) {
    return mend(documented, survey::audit, rules(documented.declaration()), prune);
  }

  /** Also adds all that a new comment would hold. The user asked for this one, so no mark holds. */
  public Mended complete(Part.Documented documented, boolean prune) {
    Set<Rule> silenced = exemptions.silenced(documented.declaration());
    List<Rule> rules =
        RuleBook.ALL.stream()
            .filter(
                rule ->
                    rule.preset() == Preset.CORE
                        || (enabled.contains(rule) && !silenced.contains(rule)))
            .toList();
    return mend(documented, survey::auditFully, rules, prune);
  }

  /** Mends the findings that pass a test, and no others. */
  public Mended mendOnly(Part.Documented documented, Predicate<Finding> chosen, boolean prune) {
    Audit audit = survey.audit(documented);
    Mending mending =
        mending(
            audit,
            inspect(audit, rules(documented.declaration())).stream().filter(chosen).toList(),
            prune);
    return new Mended(mending.comment(), mending.kept());
  }

  private Mended mend(
      Part.Documented documented,
      Function<Part.Documented, Audit> auditor,
      List<Rule> rules,
      boolean prune) {
    Part.Documented current = documented;
    for (int round = 1; ; round++) {
      Audit audit = auditor.apply(current);
      Mending mending = mending(audit, inspect(audit, rules), prune);
      DocComment comment = mending.comment();
      if (!mending.isPreliminary() || round == MOST_ROUNDS) {
        return new Mended(comment, mending.kept());
      }
      current =
          new Part.Documented(current.declaration(), current.span(), current.style(), comment);
    }
  }

  private static Mending mending(Audit audit, List<Finding> findings, boolean prune) {
    Mending mending = new Mending(audit, prune);
    for (Finding finding : findings) {
      Finding.Mend mend = finding.mend();
      if (mend != null) {
        mend.step().accept(mending);
      }
    }
    return mending;
  }

  private List<Rule> rules(Declaration declaration) {
    Set<Rule> silenced = exemptions.silenced(declaration);
    return silenced.isEmpty()
        ? enabled
        : enabled.stream().filter(rule -> !silenced.contains(rule)).toList();
  }

  private List<Finding> inspect(Audit audit, List<Rule> rules) {
    Inspection inspection = new Inspection(audit, surroundings, preset);
    for (int i = 0; i < rules.size() && !inspection.isMisread(); i++) {
      rules.get(i).check(inspection);
    }
    return inspection.findings();
  }
}
