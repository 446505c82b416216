package dev.docgen.languages.python;

import dev.docgen.language.Skim;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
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
 * stays is what is returned, yielded or raised, the blocks around that, and the names of
 * attributes.
 */
final class PythonSkimmer {
  private static final Set<String> BLOCKS = Set.of("if", "for", "with");
  private static final Set<String> BRANCHES = Set.of("elif", "else");

  /** Statements that stay as they are. An endless loop changes where a function can end. */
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
          "while",
          "match",
          "case",
          "type",
          "async");

  private static final Pattern ANNOTATED = Pattern.compile("(?U)self\\.\\w++ *+:");
  private static final Pattern CALL = Pattern.compile("(?:@|return |raise )[\\w.]++\\(");

  private static final Pattern HEAD = Pattern.compile("(?U)(?:async )?(?:def|class) ++(\\w++)");

  private final String text;
  private final MarkedText marked;
  private final IdleStatements idle;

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

  /** Whether a comment that may be a doc stands above the statement, or above its decorators. */
  private boolean commented;

  private PythonSkimmer(String text, Skim purpose) {
    this.checking = purpose == Skim.FOR_A_CHECK;
    this.text = text;
    this.marked = new MarkedText(text);
    this.idle = new IdleStatements(marked);
    this.keepsComments = !checking || text.contains("docgen:");
  }

  static String skim(String text, Skim purpose) {
    PythonSkimmer skimmer = new PythonSkimmer(text, purpose);
    for (int margin = 0; margin < text.length(); ) {
      MarkedText.Line line = skimmer.marked.scan(Indent.end(text, margin));
      if (line == null || !skimmer.line(margin, line)) {
        return text;
      }
      margin = line.next();
    }
    skimmer.close(0, false);
    // A reference is held to the parameters of the other functions too.
    if (!text.contains("@p ") && !text.contains("\\p ")) {
      for (Span parameters : skimmer.unasked.spans()) {
        skimmer.marked.omit(parameters.start(), parameters.end());
      }
    }
    return skimmer.marked.toString();
  }

  /**
   * Each level of indentation becomes one space. Returns false for one that Python would refuse.
   */
  private boolean line(int margin, MarkedText.Line line) {
    int start = line.start();
    int indent = start - margin;
    boolean code = line.end() > start;
    String word = word(line);
    if (code) {
      close(indent, BRANCHES.contains(word));
      boolean left = indents.element() > indent;
      while (indents.element() > indent) {
        indents.pop();
      }
      if (text.substring(margin, start).contains("\t") || (left && indents.element() < indent)) {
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
    marked.omit(margin + Math.min(level, indent), start);
    if (code) {
      statement(line, indent, word);
      lastEnd = line.end();
    }
    commented =
        code
            ? commented && text.charAt(start) == '@'
            : commented || text.startsWith("##", start) || text.startsWith("#:", start);
    if (!code && !commented && !keepsComments && margin > 0) {
      marked.omit(margin, line.next());
    } else if ((!code || keepsComments) && hasComment(line)) {
      idle.keep(start);
    }

    return true;
  }

  private boolean hasComment(MarkedText.Line line) {
    return text.substring(line.start(), Math.min(line.next(), text.length())).indexOf('#') >= 0;
  }

  private void close(int indent, boolean branch) {
    idle.close(indent, branch, lastEnd);
    while (!scopes.isEmpty() && scopes.element().indent >= indent) {
      Scope scope = scopes.pop();
      if (scope.function && scope.bare && scope.bodyStart >= 0) {
        marked.blank(scope.bodyStart, lastEnd);
      }
      Scope owner = scopes.peek();
      if (scope.function) {
        boolean unseen =
            scope.bare
                && scope.bodyStart >= 0
                && scope.parameters != null
                && (owner == null || !owner.asks);
        unasked.add(
            owner == null ? "" : owner.name,
            scope.name,
            Objects.requireNonNullElse(scope.parameters, new Span(0, 0)),
            unseen);
      }
    }
  }

  private String word(MarkedText.Line line) {
    int end = line.start();
    while (end < line.end()
        && (Character.isLetterOrDigit(marked.at(end)) || marked.at(end) == '_')) {
      end++;
    }
    return text.substring(line.start(), end);
  }

  private void statement(MarkedText.Line line, int indent, String word) {
    Scope scope = scopes.peek();
    int start = line.start();
    int wordEnd = start + word.length();
    boolean named =
        !word.isEmpty() && wordEnd < line.end() && "\"'".indexOf(marked.at(wordEnd)) < 0;
    boolean declares =
        word.equals("def") || word.equals("class") || text.startsWith("async def", start);
    String code = text.substring(start, line.end());
    boolean setsAttribute = isInDocumentedClass() && setsAttribute(line, code);
    if (scope != null) {
      scope.bare &=
          !(scope.function && (declares || setsAttribute)) && (named || scope.statements > 0);
      scope.asks =
          scope.asks || (!named && scope.statements == 0 && UnaskedParameters.mayList(code));
      scope.bodyStart = scope.statements++ == 0 ? start : scope.bodyStart;
    }
    boolean inFunction = scope != null && scope.function;
    // A body that is a single call may be a stub, so a call at its start takes in no others.
    boolean lends = scope == null || scope.statements > 2 || line.equalsSign() >= 0;
    boolean plain = named && !declares && !line.compound() && !code.contains("yield");
    if (plain && (BLOCKS.contains(word) || BRANCHES.contains(word)) && code.endsWith(":")) {
      header(word, line, code);
      if (!inFunction) {
        idle.keep(start);
      } else if (BRANCHES.contains(word)) {
        idle.branch(start, indent);
      } else {
        idle.open(start, indent, lends);
      }
      return;
    }
    boolean simple =
        plain && !KEPT.contains(word) && !BLOCKS.contains(word) && !BRANCHES.contains(word);
    if (simple
        && (word.equals("import") || word.equals("from") || (inFunction && !setsAttribute))) {
      idle.add(start, line.end(), indent, lends);
      return;
    }
    idle.keep(start);
    if (declares) {
      open(line, indent, code, scope);
    } else if (simple) {
      assignment(line, wordEnd, code);
    } else if (!line.compound() && !code.contains("yield")) {
      arguments(line, code);
    }
  }

  private static boolean setsAttribute(MarkedText.Line line, String code) {
    return line.equalsSign() < 0
        ? code.startsWith("self.") && ANNOTATED.matcher(code).lookingAt()
        : code.lastIndexOf(
                "self.", Math.max(line.equalsSign() - line.start(), code.lastIndexOf(" = ")))
            >= 0;
  }

  /** To a check, what is assigned matters only if it is a plain literal. */
  private void assignment(MarkedText.Line line, int nameEnd, String code) {
    int equals = line.equalsSign();
    if (text.startsWith(": ", nameEnd) && !code.contains("#")) {
      marked.blankWithin(nameEnd + 1, equals < 0 ? line.end() : equals);
    }
    if (checking
        && equals >= 0
        && text.startsWith("= ", equals)
        && code.indexOf(" = ", equals - line.start()) < 0
        && ")]}".indexOf(marked.at(line.end() - 1)) >= 0) {
      marked.blank(equals + 2, line.end());
    }
  }

  private void open(MarkedText.Line line, int indent, String code, @Nullable Scope owner) {
    Matcher head = HEAD.matcher(code);
    boolean known = head.lookingAt();
    Scope scope = new Scope(indent, !code.startsWith("class"), checking && !commented);
    scope.name = known ? head.group(1) : "";
    scope.asks = !known || scope.function || commented || (owner != null && owner.asks);
    if (known && scope.function && code.startsWith("(", head.end()) && !code.contains("#")) {
      int opener = line.start() + head.end();
      scope.parameters = new Span(opener + 1, marked.closer(opener, line));
      marked.blankAnnotations(line);
    }
    scopes.push(scope);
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
  private void arguments(MarkedText.Line line, String code) {
    Matcher call = CALL.matcher(code);
    if (call.lookingAt() && !code.contains("#")) {
      int opener = line.start() + call.end() - 1;
      marked.omit(opener + 1, marked.closer(opener, line));
    }
  }

  private void header(String word, MarkedText.Line line, String code) {
    int in = word.equals("for") ? code.indexOf(" in ") : -1;
    if (!word.equals("for") || (in > 0 && code.lastIndexOf('(', in) < 0)) {
      marked.blank(
          line.start() + (in < 0 ? word.length() + 1 : in + " in ".length()), line.end() - 1);
    }
  }
}
