package dev.docgen.upkeep;

import dev.docgen.config.Settings;
import dev.docgen.document.Part;
import dev.docgen.document.ProgramText;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Audits the comments of a part the way a check does: with the user's options and exemptions. */
public final class Survey {
  private static final Pattern IGNORE = Pattern.compile("docgen: ?ignore\\b");

  private final Part part;
  private final Audit.Demand demand;
  private final Relatives relatives;
  private @Nullable TreeSet<Integer> ignores;

  public Survey(Part part, Settings settings) {
    this.part = part;
    this.relatives = new Relatives(part);
    this.demand =
        settings.options().table("check").flag("strict", false)
            ? Audit.Demand.STRICT
            : Audit.Demand.LENIENT;
  }

  /** Returns null if the declaration has no comment that can be read, or is to be ignored. */
  public @Nullable Audit audit(Declaration declaration) {
    Part.Documented documented =
        declaration.site().existing() == null || isIgnored(declaration)
            ? null
            : part.read(declaration, "");
    return documented == null || ProgramText.isIn(documented)
        ? null
        : new Audit(new Subject(part, documented, relatives), demand);
  }

  /** Audits a comment for all that a new one would hold, whatever the options say. */
  public Audit auditFully(Part.Documented documented) {
    return new Audit(new Subject(part, documented, relatives), Audit.Demand.COMPLETE);
  }

  /** Whether a public declaration lacks a comment, and no relative has one for it. */
  public boolean lacksDoc(Declaration declaration) {
    return isPublic(declaration)
        && declaration.site().existing() == null
        && !isIgnored(declaration)
        && relatives.overloads(declaration).stream()
            .allMatch(other -> other.site().existing() == null);
  }

  /** Whether a declaration is one that its users would look up. */
  public static boolean isPublic(Declaration declaration) {
    return !declaration.is(Flag.PRIVATE)
        && !declaration.is(Flag.NESTED)
        && !declaration.is(Flag.LOCAL)
        && !declaration.is(Flag.OVERRIDE);
  }

  /** Looks in the doc comment, in the comments above, and in those that end the header's lines. */
  public boolean isIgnored(Declaration declaration) {
    Source source = part.outline().source();
    if (ignores == null) {
      ignores = new TreeSet<>();
      for (Matcher found = IGNORE.matcher(source.text()); found.find(); ) {
        ignores.add(found.start());
      }
    }
    if (ignores.isEmpty()) {
      return false;
    }
    Span doc = declaration.site().existing();
    for (int at :
        ignores.subSet(
            aboveComments(declaration.extent().start()),
            source.lineAt(headerEnd(declaration)).end())) {
      if ((doc != null && doc.contains(at)) || part.outline().commentAt(at) != null) {
        return true;
      }
    }
    return false;
  }

  private int aboveComments(int offset) {
    Source source = part.outline().source();
    int start = offset;
    for (int end = source.skipSpaceBack(start);
        end > 0 && source.row(start) - source.row(end) <= 1;
        end = source.skipSpaceBack(start)) {
      Span comment = part.outline().commentAt(end - 1);
      if (comment == null || !source.startsLine(comment.start())) {
        break;
      }
      start = comment.start();
    }
    return start;
  }

  private int headerEnd(Declaration declaration) {
    Span doc = declaration.site().existing();
    Span body = declaration.captures().get("body");
    int end = Math.max(Findings.nameOf(declaration).end(), doc == null ? 0 : doc.end());
    if (declaration.kind() != Kind.FUNC) {
      return end;
    }
    return Math.max(
        end,
        body == null
            ? declaration.span().end()
            : part.outline().source().skipSpaceBack(body.start()));
  }
}
