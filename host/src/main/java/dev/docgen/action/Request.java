package dev.docgen.action;

import dev.docgen.check.Preset;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an action works on.
 *
 * @param range the lines that the user chose, or null for the cursor alone
 * @param arguments such as {@code kind}, {@code style} and {@code prune}
 */
public record Request(Document document, int cursor, @Nullable Span range, Table arguments) {
  /** A declaration with the part that it is in. */
  public record Target(Part part, Declaration declaration) {}

  /** Returns the kind of declaration that was asked for, if any. */
  public @Nullable Kind kind() {
    String name = arguments.string("kind");
    Kind kind = Kind.named(name);
    if (kind == null && !name.isEmpty() && !name.equals("comment")) {
      throw new Refusal(
          "unknown kind \"" + name + "\"; use func, class, type, var, file or comment");
    }
    return kind;
  }

  public String style() {
    return arguments.string("style");
  }

  public @Nullable Target atCursor() {
    Part part = document.partAt(cursor);
    if (kind() == Kind.FILE && part.isEmbedded()) {
      throw new Refusal("embedded code has no file header; use another kind");
    }
    Declaration declaration = part.at(cursor, kind());
    if (kind() == Kind.FILE
        && part.language().header().needsPreamble()
        && declaration != null
        && declaration.site().gap().start() == 0) {
      throw new Refusal(
          "a header here would be output, not code; start the file with an opening tag on a line of its own");
    }
    return declaration == null ? null : new Target(part, declaration);
  }

  /**
   * Returns the declarations whose header or comment is in the range, or else the one at the
   * cursor. Local variables are left out.
   */
  public List<Target> targets() {
    Kind kind = kind();
    if (range == null || kind == Kind.FILE) {
      Target target = atCursor();
      return target == null || !takes(target.part, target.declaration)
          ? List.of()
          : List.of(target);
    }
    return inRange(range, Outline::all);
  }

  /** Returns the targets, and the anonymous functions with a comment if the preset checks those. */
  public List<Target> checked() {
    List<Target> targets = new ArrayList<>(targets());
    if (range != null && Preset.of(document.settings()).includes(Preset.RECOMMENDED)) {
      targets.addAll(inRange(range, Outline::callbacks));
    }
    return targets;
  }

  /** Whether {@code public} and the text's history let a command take a declaration. */
  boolean takes(Part part, Declaration declaration) {
    return (declaration.isPublic() || !arguments.flag("public", false))
        && document.history().isChanged(part, declaration);
  }

  private List<Target> inRange(Span range, Function<Outline, List<Declaration>> declarations) {
    Kind kind = kind();
    List<Target> targets = new ArrayList<>();
    for (Part part : document.parts(range)) {
      for (Declaration declaration : declarations.apply(part.outline())) {
        Span doc = declaration.site().existing();
        Span header =
            new Span(
                declaration.span().start(),
                Math.max(declaration.span().start() + 1, declaration.nameSpan().end()));
        if ((kind == null || declaration.kind() == kind)
            && (range.intersects(header) || (doc != null && range.intersects(doc)))
            && takes(part, declaration)) {
          targets.add(new Target(part, declaration));
        }
      }
    }
    return targets;
  }
}
