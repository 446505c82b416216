package dev.docgen.language;

import dev.docgen.comment.Form;
import dev.docgen.syntax.Abridgement;
import dev.docgen.text.Indent;
import dev.docgen.text.Regex;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Leaves out what a check does not need of a language with braces: indentation, the paths of
 * imports, the inside of comments, and the bodies of functions that have no comment. It goes by
 * indentation and does not lex, so its result is a guess. That counts only if it parses, and if
 * what is read from it bears it out.
 */
public final class BraceSkimmer {
  /** How much of a comment's start stays, which tells its form. */
  private static final int OPENER = 4;

  /** A body is searched once for each function around it, so deep ones stay. */
  private static final int DEEPEST = 12;

  /** A line that starts with one of these goes on with the statement above it. */
  private static final String CONTINUATIONS = ")]}>{:";

  /** An import, with all of its path but the first part. */
  private static final Pattern IMPORT =
      Pattern.compile("(?:import|using|use) (?:static )?\\w++([.\\\\][\\w.\\\\]*\\w);?");

  /** The statement that is under way at one depth of indentation. */
  private static final class Statement {
    final int indent;

    /** Its first character, or -1 between a doc comment and its code. */
    int start = -1;

    boolean commented;

    /** The offset of the brace that opens its block, or -1. */
    int brace = -1;

    boolean function;

    Statement(int indent) {
      this.indent = indent;
    }
  }

  private final String text;
  private final List<String> openers;
  private final Regex matters;
  private final List<Span> bodies = new ArrayList<>();
  private final List<Span> omissions = new ArrayList<>();
  private final Deque<Statement> open = new ArrayDeque<>();
  private boolean afterBlank;

  public BraceSkimmer(Language language, String text) {
    this.text = text;
    this.openers = language.forms().stream().map(Form::opener).toList();
    this.matters = language.parsing().bodyMatters();
    for (int margin = 0; margin < text.length(); ) {
      margin = line(margin) + 1;
    }
  }

  /** Marks what is left out in the text, or in another with the same offsets. */
  public String mark(String same) {
    char[] out = same.toCharArray();
    for (List<Span> spans : List.of(omissions, bodies)) {
      spans.forEach(span -> Arrays.fill(out, span.start(), span.end(), Abridgement.OMITTED));
    }
    return new String(out);
  }

  /** Whether no body that was left out is a class's own, or lies in a function with a comment. */
  public boolean isBorneOutBy(Outline outline) {
    int[] ends = bodies.stream().mapToInt(Span::end).toArray();
    return Stream.concat(outline.all().stream(), outline.callbacks().stream())
        .noneMatch(declaration -> needsABody(declaration, ends));
  }

  private boolean needsABody(Declaration declaration, int[] ends) {
    Span span = declaration.span();
    int found = Arrays.binarySearch(ends, span.end());
    int last = found >= 0 ? found : -found - 2;
    if (last < 0 || !span.contains(bodies.get(last))) {
      return false;
    }
    boolean holdsMembers = declaration.kind() == Kind.CLASS || declaration.kind() == Kind.TYPE;
    return holdsMembers
        ? text.lastIndexOf('}', span.end() - 1) == ends[last]
        : declaration.site().existing() != null;
  }

  /** Returns the end of the line, or of the last one that a comment on it reaches. */
  private int line(int margin) {
    int start = Indent.end(text, margin);
    int end = lineEnd(start);
    if (start - margin > 1) {
      omissions.add(new Span(margin, start - 1));
    }
    if (text.startsWith("//", start) || text.startsWith("/*", start)) {
      return comment(start - margin, start);
    }
    String code = text.substring(start, end).stripTrailing();
    if (start == margin) {
      shortenImport(start, code);
    }
    // Directives and labels keep to no indentation.
    if (!code.isEmpty() && !code.startsWith("#") && !(code.endsWith(":") && !code.contains(" "))) {
      code(at(start - margin), start, code);
    }
    afterBlank = code.isEmpty();
    return end;
  }

  private void shortenImport(int start, String code) {
    Matcher path = IMPORT.matcher(code);
    if (path.matches()) {
      omissions.add(new Span(path.start(1), path.end(1)).shift(start));
    }
  }

  private int comment(int indent, int start) {
    if (openers.stream().anyMatch(opener -> text.startsWith(opener, start))) {
      Statement next = at(indent);
      next.commented = true;
      next.start = -1;
      next.brace = -1;
    }
    int close = text.charAt(start + 1) == '/' ? lineEnd(start) : text.indexOf("*/", start + 2);
    if (close > start + OPENER + 1) {
      Span inside = new Span(start + OPENER, close - 1);
      // Some languages nest comments.
      if (!text.substring(start + 2, close).contains("/*") && endsNoString(inside.in(text))) {
        omissions.add(inside);
      }
    }
    return close < 0 ? text.length() : lineEnd(close);
  }

  private void code(Statement statement, int start, String code) {
    if (code.startsWith("}") && statement.brace >= 0 && statement.function) {
      leaveOut(statement.start, new Span(statement.brace + 1, start));
    }
    if (statement.start < 0 || CONTINUATIONS.indexOf(code.charAt(0)) < 0) {
      statement.commented &= statement.start < 0 || !afterBlank;
      statement.start = start;
    }
    statement.brace = -1;
    statement.function = false;
    statement.commented &= !code.endsWith(";") && !code.endsWith("}") && !code.equals("},");
    // A header that is wrapped ends on a deeper line.
    for (Statement one : code.endsWith("{") ? open : List.<Statement>of()) {
      if (one.brace >= 0 || one.start < 0) {
        break;
      }
      one.brace = start + code.length() - 1;
      one.function = FunctionHeader.fills(text, new Span(one.start, one.brace));
    }
  }

  private void leaveOut(int header, Span body) {
    if (open.size() > DEEPEST || open.stream().anyMatch(one -> one.commented && one.function)) {
      return;
    }
    String code = body.in(text);
    if (openers.stream().noneMatch(code::contains)
        && endsNoString(code)
        && staysInside(code)
        && !matters.finds(text.substring(header, body.end()))) {
      while (!bodies.isEmpty() && body.contains(bodies.get(bodies.size() - 1))) {
        bodies.remove(bodies.size() - 1);
      }
      bodies.add(body);
    }
  }

  /** A brace that is badly indented may have closed the body long before. */
  private static boolean staysInside(String body) {
    int depth = 0;
    for (int i = 0; i < body.length() && depth >= 0; i++) {
      depth += body.charAt(i) == '{' ? 1 : body.charAt(i) == '}' ? -1 : 0;
    }
    return depth == 0;
  }

  /** What looks like code may be in a long string, and two lost quotes would make no error. */
  private static boolean endsNoString(String stretch) {
    return isPaired("`", stretch) && isPaired("\"\"\"", stretch);
  }

  private static boolean isPaired(String quote, String stretch) {
    boolean paired = true;
    for (int at = stretch.indexOf(quote);
        at >= 0;
        at = stretch.indexOf(quote, at + quote.length())) {
      paired = !paired;
    }
    return paired;
  }

  private Statement at(int indent) {
    while (!open.isEmpty() && open.element().indent > indent) {
      open.pop();
    }
    if (open.isEmpty() || open.element().indent < indent) {
      open.push(new Statement(indent));
    }
    return open.element();
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }
}
