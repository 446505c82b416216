package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations of one source in one language, as actions ask for them. */
public final class Outline {
  /** A source up to this length is read whole: that costs less than finding the part to read. */
  private static final int SMALL = 4000;

  /** Tree-sitter finds each parent from the root, so a climb to the top of deep code is slow. */
  private static final int ANCESTORS = 100;

  /** A syntax error of up to so many rows is a slip within one statement. */
  private static final int SLIP_ROWS = 5;

  private final Language language;
  private final Source source;
  private final Reader reader;
  private @Nullable List<Declaration> all;
  private @Nullable List<Declaration> readWhole;
  private @Nullable List<Span> errors;
  private List<Declaration> callbacks = List.of();
  private int @Nullable [] owners;

  public Outline(Language language, Source source, Reader reader) {
    this.language = language;
    this.source = source;
    this.reader = reader;
  }

  /** Makes an outline whose declarations are known, so that the reader need not reach them all. */
  public Outline(
      Language language,
      Source source,
      Reader reader,
      List<Declaration> all,
      List<Declaration> callbacks) {
    this(language, source, reader);
    this.all = all;
    this.callbacks = callbacks;
  }

  public Language language() {
    return language;
  }

  public Source source() {
    return source;
  }

  public @Nullable Node root() {
    return reader.root();
  }

  public Reader reader() {
    return reader;
  }

  /** Returns the outermost syntax errors that touch a range. One for a missing token is empty. */
  public List<Span> errors(Span range) {
    if (errors == null) {
      errors = reader.errors(source.span());
    }
    return errors.isEmpty() ? errors : errors.stream().filter(range::touches).toList();
  }

  public @Nullable Span commentAt(int offset) {
    return reader.commentAt(offset);
  }

  /** Returns every declaration but local variables and the file, outer before inner. */
  public List<Declaration> all() {
    if (all == null) {
      Span whole = source.span();
      all = new ArrayList<>(whole.length() <= SMALL ? read(whole, false) : reader.readAll(whole));
      callbacks = all.stream().filter(declaration -> declaration.is(Flag.ANONYMOUS)).toList();
      all.removeIf(
          declaration -> declaration.kind() == Kind.FILE || declaration.is(Flag.ANONYMOUS));
    }
    return all;
  }

  /** A short source is read whole for the cursor, and often again for all its declarations. */
  private List<Declaration> read(Span range, boolean locals) {
    if (locals || range.length() > SMALL || !range.equals(source.span())) {
      return reader.read(range, locals);
    }
    if (readWhole == null) {
      readWhole = reader.read(range, false);
    }
    return readWhole;
  }

  /** Returns the anonymous functions that have a comment. They are not among {@link #all}. */
  public List<Declaration> callbacks() {
    all();
    return callbacks;
  }

  /** Returns a declaration's name after those of the ones around it: {@code Shelf.add}. */
  public String path(Declaration declaration) {
    Declaration owner = owner(declaration);
    return (owner == null ? "" : path(owner) + ".") + declaration.name();
  }

  /** Returns the innermost declaration around one of {@link #all}. */
  public @Nullable Declaration owner(Declaration declaration) {
    if (owners == null) {
      owners = findOwners();
    }
    int index =
        Collections.binarySearch(
            all(), declaration, Comparator.comparingInt(one -> one.span().start()));
    return index < 0 || owners[index] < 0 || !all().get(index).span().equals(declaration.span())
        ? null
        : all().get(owners[index]);
  }

  /** Returns, for each of {@link #all}, the index of its owner or -1. */
  private int[] findOwners() {
    List<Declaration> declarations = all();
    int[] found = new int[declarations.size()];
    for (int i = 0; i < found.length; i++) {
      Span span = declarations.get(i).span();
      int open = i - 1;
      while (open >= 0 && !declarations.get(open).span().contains(span)) {
        open = found[open];
      }
      found[i] = open;
    }
    return found;
  }

  /** Whether so much of a range does not parse that {@link #all} may lack some. */
  public boolean hidesDeclarations(Span range) {
    return errors(range).stream().anyMatch(this::isLarge);
  }

  /** Whether a syntax error is more than a slip within one statement. */
  public boolean isLarge(Span error) {
    return source.row(error.end()) - source.row(error.start()) > SLIP_ROWS;
  }

  /** Returns the file as a declaration. */
  public Declaration file() {
    Sites sites = new Sites(language, source, reader::commentAt);
    int code =
        new DocFinder(language, source, reader::commentAt)
            .skipComments(sites.top(null).gap().end());
    for (Declaration declaration : reader.read(new Span(0, code + 1), false)) {
      if (declaration.kind() == Kind.FILE) {
        return declaration;
      }
    }
    return new Declaration(
        Kind.FILE, new Span(0, 0), Map.of(), Map.of(), Map.of(), sites.top(null));
  }

  /** Returns the innermost declaration at an offset, of one kind if that is given. */
  public @Nullable Declaration at(int offset, @Nullable Kind kind) {
    if (kind == Kind.FILE) {
      return file();
    }
    int cursor = ontoText(offset);
    boolean locals = kind == Kind.VAR;
    Span range = source.text().length() <= SMALL ? source.span() : around(cursor);
    Declaration found = pick(read(range, locals), cursor, kind);
    if (found != null && !range.contains(found.span())) {
      Span whole =
          new Span(
              Math.min(range.start(), found.span().start()),
              Math.max(range.end(), found.span().end()));
      found = pick(reader.read(whole, locals), cursor, kind);
    }
    if (found == null && kind == null) {
      Declaration file = file();
      Span header = file.site().existing();
      // A package clause, unlike a module's first statement, stands for the file.
      boolean onClause =
          file.span().contains(cursor)
              && !language.commenting().placement().getOrDefault("file", "").equals("top");
      return onClause || (header != null && header.contains(cursor)) ? file : null;
    }
    return found;
  }

  /** Moves an offset in a line's indentation, or past its end, onto its text. */
  private int ontoText(int offset) {
    Span line = source.lineAt(offset);
    int first = source.skipBlanks(line.start());
    return first == line.end()
        ? offset
        : Math.max(first, Math.min(offset, source.skipSpaceBack(line.end()) - 1));
  }

  /** Returns the cursor's line, and the start of the declaration that a comment there leads to. */
  private Span around(int cursor) {
    int end = new DocFinder(language, source, reader::commentAt).skipComments(cursor);
    Node root = reader.root();
    int left = ANCESTORS;
    for (Node node = root == null ? null : root.covering(new Span(end, end));
        node != null && left-- > 0;
        node = node.parent()) {
      if (language.parsing().wrappers().contains(node.type())) {
        end = Math.max(end, node.end() - 1);
      }
      for (Node next = node;
          next != null && (next.isComment() || language.parsing().prefixes().contains(next.type()));
          next = next.next()) {
        end = Math.max(end, source.skipSpace(next.end()));
      }
    }
    // Attributes that a grammar makes plain siblings take a few lines more.
    int reach = language.windowing().reach();
    Span first = source.line(Math.max(0, source.row(beforeDoc(cursor)) - reach));
    Span last = source.line(Math.min(source.rows() - 1, source.row(end) + reach));
    // A minified line holds far more than the cursor's declaration.
    return new Span(Math.max(first.start(), cursor - SMALL), Math.min(last.end(), end + SMALL) + 1);
  }

  /**
   * A doc may follow its declaration, as a string does a Python variable. Returns that one's end.
   */
  private int beforeDoc(int cursor) {
    Node root = reader.root();
    Node doc = null;
    for (Node node = root == null ? null : root.covering(new Span(cursor, cursor + 1));
        node != null
            && (node.isComment()
                || node.type().contains("string")
                || (doc != null && node.span().equals(doc.span())));
        node = node.parent()) {
      doc = node;
    }
    Node before = doc == null ? null : doc.previous();
    return before == null ? cursor : Math.min(cursor, Math.max(0, before.end() - 1));
  }

  private @Nullable Declaration pick(
      List<Declaration> declarations, int cursor, @Nullable Kind kind) {
    Span line = source.lineAt(cursor);
    Declaration inner = null;
    Declaration onLine = null;
    for (Declaration declaration : declarations) {
      boolean localVariable = declaration.kind() == Kind.VAR && declaration.is(Flag.LOCAL);
      if (declaration.kind() == Kind.FILE
          || declaration.is(Flag.ANONYMOUS)
          || (kind == null ? localVariable : declaration.kind() != kind)) {
        continue;
      }
      Span extent = declaration.extent();
      if (extent.contains(cursor)) {
        inner = declaration;
      } else if (onLine == null && line.contains(extent.start())) {
        onLine = declaration;
      } else if (onLine == null && line.contains(extent.end() - 1) && extent.end() <= cursor) {
        onLine = declaration;
      }
    }
    // On a comment after `f() {}`, the function is nearer than the class around it.
    boolean startsHere = inner != null && line.contains(inner.span().start());
    boolean beside =
        onLine != null
            && (inner == null
                || (!startsHere
                    && inner.extent().contains(onLine.extent())
                    && line.contains(onLine.span().start())
                    && onLine.span().end() <= cursor));
    return beside ? onLine : inner;
  }
}
