package dev.docgen.languages.python;

import dev.docgen.language.Skim;
import dev.docgen.syntax.Abridgement;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out what says nothing of a contract: the inside of strings and comments, the body and most
 * parameters of a function that has no docstring, and most expressions, which become one name. What
 * stays is the blocks, what is returned, yielded or raised, and the names of attributes.
 */
final class PythonSkimmer {
  private static final Set<String> BLOCKS = Set.of("if", "elif", "while", "for", "with");

  /** Statements that stay as they are. */
  private static final Set<String> KEPT =
      Set.of(
          "return",
          "raise",
          "pass",
          "break",
          "continue",
          "try",
          "except",
          "finally",
          "else",
          "match",
          "case",
          "type",
          "async");

  private static final Pattern ANNOTATED = Pattern.compile("(?U)self\\.\\w++ *+:");
  private static final Pattern CALL = Pattern.compile("(?:@|return |raise )[\\w.]++\\(");

  private static final Pattern HEAD = Pattern.compile("(?U)(?:async )?(?:def|class) ++(\\w++)");

  private final String text;
  private final char[] out;

  /** A function or a class whose end has not come. */
  private static final class Scope {
    final int indent;
    final boolean function;
    int bodyStart = -1;
    int statements;

    /** Whether it has no comment, nor anything inside that matters. */
    boolean bare;

    /** Whether it, or a scope around it, may have a comment on what the functions inside take. */
    boolean asks;

    String name = "";
    @Nullable Span parameters;

    Scope(int indent, boolean function, boolean bare) {
      this.indent = indent;
      this.function = function;
      this.bare = bare;
    }
  }

  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Deque<Integer> indents = new ArrayDeque<>(List.of(0));
  private final UnaskedParameters unasked = new UnaskedParameters();
  private final boolean checking;
  private final boolean keepsComments;
  private int lastEnd;

  /** The indentation of the last statement if it became a name that the next may share, or -1. */
  private int shared = -1;

  /** Whether a comment that may be a doc stands above the statement, or above its decorators. */
  private boolean commented;

  /**
   * Of the statement that was last scanned: its end, and its first {@code =} outside brackets, or
   * -1.
   */
  private int end;

  private int equals;
  private boolean compound;

  private PythonSkimmer(String text, Skim purpose) {
    this.checking = purpose == Skim.FOR_A_CHECK;
    this.text = text;
    this.out = text.toCharArray();
    this.keepsComments = !checking || text.contains("docgen:");
  }

  static String skim(String text, Skim purpose) {
    PythonSkimmer skimmer = new PythonSkimmer(text, purpose);
    for (int line = 0; line < text.length(); ) {
      int start = Indent.end(text, line);
      int next = skimmer.scan(start);
      if (next < 0) {
        return text;
      }
      if (!skimmer.line(line, start, next)) {
        return text;
      }
      line = next;
    }
    skimmer.close(0);
    // A reference is held to the parameters of the other functions too.
    if (!text.contains("@p ") && !text.contains("\\p ")) {
      for (Span parameters : skimmer.unasked.spans()) {
        Arrays.fill(skimmer.out, parameters.start(), parameters.end(), Abridgement.OMITTED);
      }
    }
    return new String(skimmer.out);
  }

  /**
   * Each level of indentation becomes one space. Returns false for one that Python would refuse.
   */
  private boolean line(int line, int start, int next) {
    int indent = start - line;
    boolean code = end > start;
    if (code) {
      close(indent);
      boolean left = indents.element() > indent;
      while (indents.element() > indent) {
        indents.pop();
      }
      if (text.substring(line, start).contains("\t") || (left && indents.element() < indent)) {
        return false;
      }
      if (indents.element() < indent) {
        indents.push(indent);
      }
    }
    int level = 0;
    for (int open : indents) {
      level += open < indent ? 1 : 0;
    }
    Arrays.fill(out, line + Math.min(level, indent), start, Abridgement.OMITTED);
    if (code) {
      statement(start, indent);
      lastEnd = end;
    }
    commented =
        code
            ? commented && text.charAt(start) == '@'
            : commented || text.startsWith("##", start) || text.startsWith("#:", start);
    if (!code && !commented && !keepsComments && line > 0) {
      Arrays.fill(out, line, Math.min(next, out.length), Abridgement.OMITTED);
    }
    return true;
  }

  private void close(int indent) {
    while (!scopes.isEmpty() && scopes.element().indent >= indent) {
      Scope scope = scopes.pop();
      if (scope.function && scope.bare && scope.bodyStart >= 0) {
        blank(scope.bodyStart, lastEnd);
      }
      Scope owner = scopes.peek();
      if (scope.function) {
        boolean idle =
            scope.bare
                && scope.bodyStart >= 0
                && scope.parameters != null
                && (owner == null || !owner.asks);
        unasked.add(
            owner == null ? "" : owner.name,
            scope.name,
            Objects.requireNonNullElse(scope.parameters, new Span(0, 0)),
            idle);
      }
    }
  }

  /** Returns the start of the next logical line, or -1 if a string or a bracket is not closed. */
  private int scan(int start) {
    int depth = 0;
    int commentEnd = -1;
    end = start;
    equals = -1;
    compound = false;
    int at = start;
    while (at >= 0 && at < out.length && (out[at] != '\n' || depth > 0)) {
      char c = out[at++];
      switch (c) {
        case ' ', '\t' -> {
          continue;
        }
        case '\n' -> {
          // After a comment the line must end, and the grammar would take a flush one for a dedent.
          if (at - 1 != commentEnd) {
            Arrays.fill(out, at, Indent.end(text, at), Abridgement.OMITTED);
            out[at - 1] = ' ';
          }
          at = Indent.end(text, at);
          continue;
        }
        case '#' -> {
          int lineEnd = text.indexOf('\n', at);
          int stop = lineEnd < 0 ? out.length : lineEnd;
          Arrays.fill(out, at, Math.max(at, stop - 2), Abridgement.OMITTED);
          at = stop;
          commentEnd = stop;
          continue;
        }
        case '\\' -> at++;
        case '"', '\'' -> at = afterString(at - 1);
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        case '=' -> equals = depth == 0 && equals < 0 ? at - 1 : equals;
        case ';' -> compound = true;
        default -> {}
      }
      end = Math.min(at, out.length);
    }
    return at < 0 || depth != 0 ? -1 : at + 1;
  }

  private int afterString(int start) {
    char quote = out[start];
    boolean triple = start + 2 < out.length && out[start + 1] == quote && out[start + 2] == quote;
    for (int at = start + (triple ? 3 : 1); at < out.length; at++) {
      if (out[at] == '\\') {
        at++;
      } else if (out[at] == '\n' && !triple) {
        return -1;
      } else if (out[at] == quote
          && (!triple || (at + 2 < out.length && out[at + 1] == quote && out[at + 2] == quote))) {
        Arrays.fill(out, start + (triple ? 3 : 1), triple ? at : start + 1, Abridgement.OMITTED);
        return at + (triple ? 3 : 1);
      }
    }
    return -1;
  }

  private void statement(int start, int indent) {
    Scope scope = scopes.peek();
    boolean continues = shared == indent;
    shared = -1;
    int wordEnd = start;
    while (wordEnd < end && (Character.isLetterOrDigit(out[wordEnd]) || out[wordEnd] == '_')) {
      wordEnd++;
    }
    String word = text.substring(start, wordEnd);
    boolean named = !word.isEmpty() && wordEnd < end && out[wordEnd] != '"' && out[wordEnd] != '\'';
    boolean declares =
        word.equals("def") || word.equals("class") || text.startsWith("async def", start);
    String code = text.substring(start, end);
    boolean setsAttribute =
        isInDocumentedClass()
            && (equals < 0
                ? code.startsWith("self.") && ANNOTATED.matcher(code).lookingAt()
                : code.lastIndexOf("self.", Math.max(equals - start, code.lastIndexOf(" = ")))
                    >= 0);
    if (scope != null) {
      scope.bare &=
          !(scope.function && (declares || setsAttribute)) && (named || scope.statements > 0);
      scope.asks =
          scope.asks || (!named && scope.statements == 0 && UnaskedParameters.mayList(code));
      scope.bodyStart = scope.statements++ == 0 ? start : scope.bodyStart;
    }
    boolean inFunction = scope != null && scope.function;
    if (declares) {
      open(start, indent, code, scope);
      return;
    }
    if (compound || code.contains("yield")) {
      return;
    }
    if (!named || KEPT.contains(word)) {
      arguments(start, code);
      return;
    }
    if (BLOCKS.contains(word)) {
      header(word, wordEnd + 1, code);
    } else if (word.equals("import") || word.equals("from") || (inFunction && !setsAttribute)) {
      blank(continues ? lastEnd - 1 : start, end);
      out[continues ? lastEnd - 1 : start] = continues ? Abridgement.OMITTED : 'x';
      // Whether a body is a single call tells a stub, so its first statements stay apart.
      shared = scope == null || scope.statements > 2 ? indent : -1;
    } else {
      if (text.startsWith(": ", wordEnd) && !code.contains("#")) {
        blankWithin(wordEnd + 1, equals < 0 ? end : equals);
      }
      value(start, code);
    }
  }

  /** To a check, what is assigned matters only if it is a plain literal. */
  private void value(int start, String code) {
    if (checking
        && equals >= 0
        && text.startsWith("= ", equals)
        && code.indexOf(" = ", equals - start) < 0
        && ")]}".indexOf(out[end - 1]) >= 0) {
      blank(equals + 2, end);
    }
  }

  private void open(int start, int indent, String code, @Nullable Scope owner) {
    Matcher head = HEAD.matcher(code);
    boolean known = head.lookingAt();
    Scope scope = new Scope(indent, !code.startsWith("class"), checking && !commented);
    scope.name = known ? head.group(1) : "";
    scope.asks = !known || scope.function || commented || (owner != null && owner.asks);
    if (known && scope.function && code.startsWith("(", head.end()) && !code.contains("#")) {
      scope.parameters = new Span(start + head.end() + 1, closer(start + head.end()));
      annotations(start);
    }
    scopes.push(scope);
  }

  /** Returns the offset of the parenthesis that closes the one at an offset. */
  private int closer(int opener) {
    int depth = 0;
    for (int at = opener; at < end; at++) {
      at = out[at] == '"' || out[at] == '\'' ? afterString(at) - 1 : at;
      depth += out[at] == '(' ? 1 : out[at] == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return opener + 1;
  }

  private boolean isInDocumentedClass() {
    for (Scope scope : scopes) {
      if (!scope.function) {
        return !scope.bare;
      }
    }
    return false;
  }

  /** Of a decorator, or a call that is returned or raised, only the callee matters. */
  private void arguments(int start, String code) {
    Matcher call = CALL.matcher(code);
    if (call.lookingAt() && !code.contains("#")) {
      Arrays.fill(out, start + call.end(), closer(start + call.end() - 1), Abridgement.OMITTED);
    }
  }

  /** A node quotes the whole text, so a type needs no structure. */
  private void annotations(int from) {
    int depth = 0;
    int type = -1;
    for (int at = from; at < end; at++) {
      char c = out[at];
      if (type >= 0
          && ((depth == 1 && ",=)".indexOf(c) >= 0 && out[type - 1] == ':')
              || (depth == 0 && c == ':'))) {
        blankWithin(type, at);
        type = -1;
      }
      if (c == '"' || c == '\'') {
        at = afterString(at) - 1;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      boolean opens = (depth == 1 && c == ':') || (depth == 0 && c == '>');
      type = type < 0 && opens ? at + 1 : type;
      if (depth == 0 && c == ':') {
        return;
      }
    }
  }

  private void blankWithin(int from, int to) {
    String code = text.substring(from, to);
    blank(to - code.stripLeading().length(), from + code.stripTrailing().length());
  }

  /** An endless loop changes where a function can end, so its condition stays. */
  private void header(String word, int from, String code) {
    if (code.endsWith(":") && !word.equals("while")) {
      int in = word.equals("for") ? code.indexOf(" in ") : -1;
      if (!word.equals("for") || (in > 0 && code.lastIndexOf('(', in) < 0)) {
        blank(in < 0 ? from : end - code.length() + in + " in ".length(), end - 1);
      }
    }
  }

  private void blank(int from, int to) {
    if (to - from >= 2) {
      Arrays.fill(out, from, to, Abridgement.OMITTED);
      out[from] = 'x';
      out[to - 1] = 'x';
    }
  }
}
