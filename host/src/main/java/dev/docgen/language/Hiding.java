package dev.docgen.language;

import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the author has kept out of the documentation, and what no author wrote. */
public final class Hiding {
  /** The tags with which the doc tools hide a declaration and all in it. */
  private static final Pattern HIDING_TAG =
      Pattern.compile(
          "(?m)^[ \\t*/#'\"-]*+(?:@(?:hidden|hide|ignore|suppress(?! *\\{)|nodoc|noRd|api private)\\b|:nodoc:|:meta private:)");

  private static final Pattern GENERATED =
      Pattern.compile(
          "(?is)(?<![\\w`\"'])@generated\\b(?![\\w`\"'])|<auto-?generated"
              + "|generated\\b.{0,300}?\\b(?:do not|don't) (?:\\w++ )?(?:edit|modify|change)"
              + "|\\b(?:do not|don't) (?:edit|modify)\\b.{0,300}?generated\\b"
              + "|\\bthis (?:file|code|module) (?:is|was|has been) (?:auto|automatically |machine)[- ]?generated");

  private static final int HEADER_LENGTH = 4000;

  private final Outline outline;
  private final List<Span> stretches = new ArrayList<>();
  private final Map<Span, Boolean> known = new HashMap<>();

  public Hiding(Outline outline) {
    this.outline = outline;
    Matcher found =
        outline.language().commenting().hiddenStretch().matcher(outline.source().text());
    while (outline.language().commenting().hiddenStretch().isPresent() && found.find()) {
      stretches.add(new Span(found.start(), found.end()));
    }
  }

  /** Whether the comments at the top of a file say that a program wrote it. */
  public static boolean isGenerated(Outline outline) {
    Source source = outline.source();
    Matcher mark =
        GENERATED.matcher(source.text()).region(0, Math.min(source.text().length(), HEADER_LENGTH));
    if (!mark.find()) {
      return false;
    }
    DocFinder finder = new DocFinder(outline.language(), source, outline::commentAt);
    int end = finder.skipComments(finder.afterPreamble());
    // The comment that leads to a declaration is about that one alone.
    Declaration first = end < source.text().length() ? outline.at(end, null) : null;
    Span own = first == null || first.kind() == Kind.FILE ? null : first.site().existing();
    Span header = outline.file().site().existing();
    end = own != null && own.end() <= end ? own.start() : end;
    return mark.end() <= Math.max(end, header == null ? 0 : header.end());
  }

  /** Whether a declaration, or one around it, is hidden. */
  public boolean covers(Declaration declaration) {
    for (Declaration at = declaration; at != null; at = outline.owner(at)) {
      Declaration one = at;
      if (known.computeIfAbsent(one.span(), span -> isMarked(one))) {
        return true;
      }
    }
    return stretches.stream().anyMatch(stretch -> stretch.contains(declaration.span().start()));
  }

  private boolean isMarked(Declaration declaration) {
    Source source = outline.source();
    Span doc = declaration.site().existing();
    String comment = doc == null ? "" : source.text(doc);
    int name = declaration.captures().getOrDefault("name", declaration.span()).start();
    int start = Math.min(declaration.span().start(), name);
    String header =
        source.text(new Span(start, Math.min(source.lineAt(name).end(), name + HEADER_LENGTH)));
    return HIDING_TAG.matcher(comment).find()
        || outline.language().commenting().hidden().finds(comment)
        || outline.language().commenting().hidden().finds(header);
  }
}
