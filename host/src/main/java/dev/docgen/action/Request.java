package dev.docgen.action;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Findings;
import java.util.ArrayList;
import java.util.List;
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
      return target == null ? List.of() : List.of(target);
    }
    List<Target> targets = new ArrayList<>();
    for (Part part : document.parts(range)) {
      for (Declaration declaration : part.outline().all()) {
        Span doc = declaration.site().existing();
        Span header =
            new Span(
                declaration.span().start(),
                Math.max(declaration.span().start() + 1, Findings.nameOf(declaration).end()));
        if ((kind == null || declaration.kind() == kind)
            && (range.intersects(header) || (doc != null && range.intersects(doc)))) {
          targets.add(new Target(part, declaration));
        }
      }
    }
    return targets;
  }
}
