package dev.docgen.upkeep;

import dev.docgen.document.Part;
import dev.docgen.language.Declaration;

/** Audits the comments of a part, with the user's options. */
public final class Survey {
  private final Part part;
  private final Audit.Demand demand;
  private final Relatives relatives;

  public Survey(Part part) {
    this.part = part;
    this.relatives = new Relatives(part);
    this.demand =
        part.document().settings().options().table("check").flag("strict", false)
            ? Audit.Demand.STRICT
            : Audit.Demand.LENIENT;
  }

  /** Audits a comment the way a check does. */
  public Audit audit(Part.Documented documented) {
    return new Audit(new Subject(part, documented, relatives), demand);
  }

  /** Audits a comment for all that a new one would hold, whatever the options say. */
  public Audit auditFully(Part.Documented documented) {
    return new Audit(new Subject(part, documented, relatives), Audit.Demand.COMPLETE);
  }

  /** Whether a public declaration lacks a comment, and no relative has one for it. */
  public boolean lacksDoc(Declaration declaration) {
    return declaration.isPublic()
        && declaration.site().existing() == null
        && relatives.overloads(declaration).stream()
            .allMatch(other -> other.site().existing() == null);
  }
}
