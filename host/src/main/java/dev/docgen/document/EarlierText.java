package dev.docgen.document;

import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An earlier version of a document. Declarations are matched by their names, wherever they moved.
 */
public final class EarlierText implements History {
  private static final Pattern SPACE = Pattern.compile("\\s++");

  private record Version(Declaration declaration, String text) {}

  private final Map<String, List<Version>> versions = new HashMap<>();
  private final Map<Outline, Map<Span, List<Span>>> inner = new HashMap<>();

  public EarlierText(Document earlier) {
    for (Part part : earlier.parts(earlier.source().span())) {
      Outline outline = part.outline();
      for (List<Declaration> some :
          List.of(outline.all(), outline.callbacks(), List.of(outline.file()))) {
        for (Declaration declaration : some) {
          versions
              .computeIfAbsent(key(outline, declaration), key -> new ArrayList<>())
              .add(new Version(declaration, ownText(outline, declaration)));
        }
      }
    }
  }

  @Override
  public boolean isChanged(Part part, Declaration declaration) {
    String text = ownText(part.outline(), declaration);
    return versions(part, declaration).stream().noneMatch(version -> version.text.equals(text));
  }

  /** Of several functions with one name, the earlier self is the one that had the same comment. */
  @Override
  public Lineage lineage(Part part, Declaration declaration, String role) {
    List<Version> alike = new ArrayList<>(versions(part, declaration));
    Span doc = declaration.site().existing();
    if (alike.size() > 1 && doc != null) {
      String comment = squeezed(part.outline().source().text(doc));
      alike.removeIf(version -> !version.text.contains(comment));
    }
    return alike.size() == 1
        ? Lineage.between(alike.get(0).declaration.list(role), declaration.list(role))
        : Lineage.UNKNOWN;
  }

  private List<Version> versions(Part part, Declaration declaration) {
    return versions.getOrDefault(key(part.outline(), declaration), List.of());
  }

  private static String key(Outline outline, Declaration declaration) {
    return declaration.kind()
        + " "
        + (declaration.kind() == Kind.FILE ? "" : outline.path(declaration));
  }

  /**
   * A class does not change with its methods, but for the constructor, of which its comment may
   * speak.
   */
  private String ownText(Outline outline, Declaration declaration) {
    Span doc = declaration.site().existing();
    if (declaration.kind() == Kind.FILE) {
      return doc == null ? "" : squeezed(outline.source().text(doc));
    }
    StringBuilder text = new StringBuilder();
    int at = declaration.extent().start();
    for (Span skipped :
        inner
            .computeIfAbsent(outline, EarlierText::innerSpans)
            .getOrDefault(declaration.span(), List.of())) {
      text.append(outline.source().text(), at, Math.max(at, skipped.start()));
      at = Math.max(at, skipped.end());
    }
    return squeezed(
        text.append(outline.source().text(), at, Math.max(at, declaration.extent().end())));
  }

  private static Map<Span, List<Span>> innerSpans(Outline outline) {
    Map<Span, List<Span>> spans = new HashMap<>();
    for (Declaration one : outline.all()) {
      Declaration owner = outline.owner(one);
      if (owner != null
          && owner.kind() != Kind.FUNC
          && one.kind() != Kind.VAR
          && !one.is(Flag.CONSTRUCTOR)) {
        spans.computeIfAbsent(owner.span(), key -> new ArrayList<>()).add(one.extent());
      }
    }
    return spans;
  }

  private static String squeezed(CharSequence text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }
}
