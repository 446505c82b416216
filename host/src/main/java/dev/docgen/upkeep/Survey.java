package dev.docgen.upkeep;

import dev.docgen.config.Settings;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Audits the comments of a part the way a check does: with the user's options and exemptions. */
public final class Survey {
  private static final String IGNORE = "docgen: ignore";

  private final Part part;
  private final Audit.Demand demand;
  private @Nullable Map<String, List<Declaration>> namesakes;

  public Survey(Part part, Settings settings) {
    this.part = part;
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
    if (documented == null) {
      return null;
    }
    Set<String> excused = new HashSet<>();
    for (Declaration other : overloads(declaration)) {
      other.list(Declaration.PARAMETERS).forEach(parameter -> excused.add(parameter.name()));
    }
    return new Audit(documented, demand, excused);
  }

  /** Whether a public declaration lacks a comment, and none of its overloads has one for it. */
  public boolean lacksDoc(Declaration declaration) {
    return isPublic(declaration)
        && declaration.site().existing() == null
        && !isIgnored(declaration)
        && overloads(declaration).stream().allMatch(other -> other.site().existing() == null);
  }

  /** Whether a declaration is one that its users would look up. */
  public static boolean isPublic(Declaration declaration) {
    return !declaration.is("private")
        && !declaration.is("nested")
        && !declaration.is("local")
        && !declaration.is("override");
  }

  /** Looks in the doc comment, in the comments above, and in those that end the header's lines. */
  public boolean isIgnored(Declaration declaration) {
    Outline outline = part.outline();
    Source source = outline.source();
    int start = declaration.extent().start();
    for (int end = source.skipSpaceBack(start);
        end > 0 && source.row(start) - source.row(end) <= 1;
        end = source.skipSpaceBack(start)) {
      Span comment = outline.commentAt(end - 1);
      if (comment == null || !source.startsLine(comment.start())) {
        break;
      }
      start = comment.start();
    }
    Span doc = declaration.site().existing();
    int header =
        Math.max(
            Findings.nameOf(declaration).end(),
            Math.max(declaration.site().gap().start(), doc == null ? 0 : doc.end()));
    return source.text(new Span(start, source.lineAt(header).end())).contains(IGNORE);
  }

  private List<Declaration> overloads(Declaration declaration) {
    if (declaration.kind() != Kind.FUNC
        || !part.language().descriptor().flag("overloads_share_docs", false)) {
      return List.of();
    }
    if (namesakes == null) {
      namesakes =
          part.outline().all().stream()
              .filter(other -> other.kind() == Kind.FUNC)
              .collect(Collectors.groupingBy(Survey::path));
    }
    return declaration.is("nested")
        ? List.of()
        : namesakes.getOrDefault(path(declaration), List.of());
  }

  private static String path(Declaration declaration) {
    return declaration.get("owner") + " " + declaration.name();
  }
}
