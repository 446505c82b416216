package dev.docgen.action;

import dev.docgen.check.Exemptions;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Roles;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.document.Prototypes;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Hiding;
import dev.docgen.language.Inheritance;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the declarations of one part that a range documents. */
final class Undocumented {
  /** Whether a declaration that has no comment gets one, or why not. */
  enum Verdict {
    WANTED,
    /** No reader would look for a comment here. */
    NEEDLESS,
    /** Its text is elsewhere, and a stub would hide or repeat that. */
    ELSEWHERE,
    HIDDEN,
    /** Its comment would break the line, which only the cursor may ask for. */
    CROWDED
  }

  private final Part part;
  private final Style style;
  private final Exemptions exemptions;
  private final Hiding hiding;
  private final Inheritance inheritance;
  private final Prototypes prototypes;

  /** The attributes that the comment of each class, old or new, lists. */
  private final Map<Span, Set<String>> listed = new HashMap<>();

  Undocumented(Part part, Style style, Document document) {
    this.part = part;
    this.style = style;
    this.exemptions = new Exemptions(part);
    this.hiding = new Hiding(part.outline());
    this.inheritance = new Inheritance(part.outline());
    this.prototypes = new Prototypes(part, document);
  }

  Verdict judge(Declaration declaration) {
    List<String> skipped = style.writing().skipInRange();
    if (declaration.is(Flag.LOCAL)
        || skipped.stream().anyMatch(declaration::is)
        || (skipped.contains("listed") && isListedByOwner(declaration))) {
      return Verdict.NEEDLESS;
    }
    if (hiding.covers(declaration) || exemptions.covers(declaration)) {
      return Verdict.HIDDEN;
    }
    if (declaration.is(Flag.OVERRIDE)
        || declaration.is(Flag.OVERLOAD)
        || inheritance.documents(declaration)
        || prototypes.documents(declaration)) {
      return Verdict.ELSEWHERE;
    }
    return part.outline().source().startsLine(declaration.span().start())
        ? Verdict.WANTED
        : Verdict.CROWDED;
  }

  /** Takes note of a comment that a class is about to get. */
  void added(Declaration declaration, DocComment comment) {
    if (declaration.kind() == Kind.CLASS) {
      listed.put(declaration.span(), attributes(comment));
    }
  }

  private boolean isListedByOwner(Declaration member) {
    Declaration owner = member.kind() == Kind.VAR ? part.outline().owner(member) : null;
    return owner != null
        && listed
            .computeIfAbsent(
                owner.span(),
                span -> {
                  Part.Documented read = part.read(owner, "");
                  return read == null ? Set.of() : attributes(read.comment());
                })
            .contains(member.name());
  }

  private static Set<String> attributes(DocComment comment) {
    Set<String> names = new HashSet<>();
    comment.entries(Roles.ATTRIBUTES).forEach(entry -> names.addAll(entry.nameTexts()));
    return names;
  }
}
