package dev.docgen.rpc;

import dev.docgen.action.Request;
import dev.docgen.check.RuleBook;
import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Outline;
import dev.docgen.language.Sites;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a window lacks for the declaration at the cursor. Whatever is in doubt is settled on
 * the whole text, as it would be without Neovim's parser.
 */
record Shortfall(Window window, Supplier<Window> whole) {
  /**
   * Returns the rows to ask for, the empty table for all of them, or null if the window will do.
   */
  @Nullable Table of(Request request) {
    Language language = request.document().language();
    if (language == null
        || !language.windowing().window()
        || (window.hasErrors() && !language.windowing().windowDespiteErrors())
        || request.kind() == Kind.FILE) {
      return Table.EMPTY;
    }
    Outline outline = request.document().partAt(request.cursor()).outline();
    Node root = outline.root();
    Request.Target target = root == null || root.hasError() ? null : request.atCursor();
    if (target == null
        || target.declaration().kind() == Kind.FILE
        || isMisled(target.declaration(), outline)
        || (target.declaration().site().existing() == null
            && language.rules().spacesNeighbours(target.declaration(), outline.source()))
        || guessesIndentation(target.declaration(), outline)
        || dependsOnOthers(target.declaration(), target.part())) {
      return Table.EMPTY;
    }
    if (language.windowing().windowMargin() > 0) {
      return liesBetweenOthers(target.declaration(), outline) ? null : Table.EMPTY;
    }
    // Rows are left out only around the cursor, so a body that starts after it is whole.
    int name = target.declaration().nameSpan().start();
    return request.cursor() < name && target.declaration().kind() == Kind.FUNC
        ? null
        : window.lacking(new Span(name, target.declaration().span().end()));
  }

  /** Whether the window has all from the function before a declaration to the one after it. */
  private boolean liesBetweenOthers(Declaration declaration, Outline outline) {
    Span own = declaration.span();
    int from = 0;
    int to = outline.source().text().length() - 1;
    for (Declaration other : outline.all()) {
      if (other.kind() == Kind.FUNC && other.span().end() <= own.start()) {
        from = Math.max(from, other.span().end());
      } else if (other.kind() == Kind.FUNC && other.span().start() >= own.end()) {
        to = Math.min(to, other.span().start());
      }
    }
    return !window.hasGap(from, to)
        && (from > 0 || !window.hasGapBefore(0))
        && declaration.kind() == Kind.FUNC;
  }

  /** Across a gap, a far comment can pass for a declaration's, and its own for the file's. */
  private boolean isMisled(Declaration declaration, Outline outline) {
    int start = declaration.span().start();
    int reach = Math.min(declaration.extent().start(), declaration.site().gap().start());
    if (window.hasGap(reach, start)) {
      return true;
    }
    int before = outline.source().skipSpaceBack(start);
    if (declaration.site().existing() != null
        || before == 0
        || outline.commentAt(before - 1) == null) {
      return false;
    }
    Span header = outline.file().site().existing();
    return header != null && window.hasGapBefore(header.start());
  }

  /** A top-level body with no line of its own is indented like the blocks of the whole file. */
  private boolean guessesIndentation(Declaration declaration, Outline outline) {
    Source source = outline.source();
    String indent = declaration.site().indent();
    if (indent.isEmpty()
        || !source.indentAt(declaration.span().start()).isEmpty()
        || source.text(declaration.span()).contains("\n" + indent)) {
      return false;
    }
    String step = Sites.firstStep(outline.language(), whole.get().source());
    return !step.isEmpty() && !step.equals(indent);
  }

  /** An entry that seems stale may be for an overload, and the newer rules ask the whole file. */
  private static boolean dependsOnOthers(Declaration declaration, Part part) {
    Part.Documented documented = part.read(declaration, "");
    return documented != null
        && (RuleBook.needsWholeFile(part.document().settings())
            || part.outline().language().windowing().docsDependOnOthers()
            || !Stream.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS)
                .allMatch(role -> namesOnlyItsOwn(documented, role)));
  }

  private static boolean namesOnlyItsOwn(Part.Documented documented, String role) {
    List<String> own = documented.declaration().list(role).stream().map(Item::name).toList();
    return documented.comment().entries(role).stream()
        .allMatch(entry -> own.containsAll(entry.nameTexts()));
  }
}
