package dev.docgen.language.headers;

import dev.docgen.comment.Roles;
import dev.docgen.language.Kind;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;

/**
 * Finds the scopes of one level. A scope ends with its braces; one that has none ends at a
 * semicolon, or before the next line that is not indented further.
 */
final class Walk {
  /** How much of a statement is kept to tell whether it is a value. */
  private static final int STATEMENT_START = 80;

  /** A bracket that waits to be walked, as the body of its owner or as some code within it. */
  private record Pending(Span span, Enclosure owner, char opener, boolean isBody) {}

  /** {@code body} is the index of the scope's brace, or -1. */
  private record Open(Enclosure scope, int indent, int body) {}

  private final Syntax syntax;
  private final Pending bracket;
  private final Level level;
  private final String text;
  private final List<Enclosure> found;
  private final Deque<Open> open = new ArrayDeque<>();
  private int indent;
  private int headerEnd;

  private Walk(Syntax syntax, Code code, Pending bracket, List<Enclosure> found) {
    this.syntax = syntax;
    this.bracket = bracket;
    this.level = new Level(code, bracket.span);
    this.text = level.text();
    this.found = found;
    this.indent = code.source().indentAt(bracket.span.start()).length();
  }

  /** Returns the scopes of all levels that touch a range. */
  static List<Enclosure> scopes(Syntax syntax, Code code, Span range) {
    List<Enclosure> found = new ArrayList<>();
    Enclosure file = new Enclosure(null, null, Enclosure.FILE, 0, false);
    Deque<Pending> pending = new ArrayDeque<>();
    pending.add(new Pending(code.source().span(), file, '{', true));
    while (!pending.isEmpty()) {
      for (Pending inner : new Walk(syntax, code, pending.remove(), found).brackets()) {
        if (inner.span.intersects(range)) {
          pending.add(inner);
        }
      }
    }
    return found;
  }

  /** Walks the level, and returns the brackets in it. */
  private List<Pending> brackets() {
    List<Pending> brackets = new ArrayList<>();
    Matcher fact = syntax.facts().matcher(text);
    boolean hasFact = fact.find();
    boolean starts = true;
    int lineStart = level.offset(0) == 0 ? 0 : -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c)) {
        lineStart = c == '\n' ? at + 1 : lineStart;
        starts |= c == '\n';
        continue;
      }
      if (lineStart >= 0) {
        newLine(at, at - lineStart);
      }
      if (starts && at >= headerEnd) {
        statement(at);
      }
      for (; hasFact && fact.start() <= at; hasFact = fact.find()) {
        if (at >= headerEnd) {
          note(fact);
        }
      }
      Open inner = open.peek();
      if (level.opens(at)) {
        brackets.add(new Pending(level.between(at), owner(), c, inner != null && inner.body == at));
      } else if (inner != null && (inner.body < 0 ? isTerminator(c) : inner.body < at)) {
        close(at + 1);
      }
      starts = syntax.separators().indexOf(c) >= 0 || at + 1 == headerEnd;
      lineStart = -1;
    }
    while (!open.isEmpty()) {
      close(text.length());
    }
    return brackets;
  }

  private boolean isTerminator(char c) {
    return c == ';' && syntax.separators().indexOf(c) >= 0;
  }

  private void newLine(int at, int newIndent) {
    indent = newIndent;
    while (at >= headerEnd
        && text.charAt(at) != '{'
        && !open.isEmpty()
        && open.peek().body < 0
        && open.peek().indent >= indent) {
      close(at);
    }
  }

  private void close(int before) {
    open.pop().scope.end(level.span(new Span(0, level.skipSpaceBack(before))).end());
  }

  private Enclosure owner() {
    return open.isEmpty() ? bracket.owner : open.peek().scope;
  }

  private void statement(int at) {
    Enclosure owner = owner();
    boolean direct = !open.isEmpty() || bracket.isBody;
    if (direct && ".{".indexOf(text.charAt(at)) < 0) {
      owner.lastStatement = text.substring(at, Math.min(text.length(), at + STATEMENT_START));
    }

    String place = direct ? owner.place() : Enclosure.CODE;
    for (Syntax.Shape shape : syntax.shapes()) {
      boolean parameter = shape.kind() == Kind.VAR && bracket.opener != '{';
      if (!parameter && (shape.within().isEmpty() || shape.within().contains(place))) {
        Matcher match = shape.pattern().matcher(text).region(at, text.length());
        if (match.lookingAt()) {
          declare(shape, match, place);
          return;
        }
      }
    }
  }

  private void declare(Syntax.Shape shape, Matcher match, String place) {
    Kind kind = shape.kind();
    boolean local =
        place.equals(Enclosure.CODE)
            && (kind == Kind.VAR || owner().function() != null || bracket.opener != '{');
    Enclosure scope =
        new Enclosure(
            owner(),
            kind == null ? null : Header.of(kind, level, match),
            shape.opens(),
            level.offset(match.start()),
            local || owner().isLocal());
    Span handlers = Syntax.group(match, "handlers");
    for (int at = handlers == null ? 0 : handlers.start();
        handlers != null && at < handlers.end();
        at++) {
      if (text.startsWith("()", at)) {
        scope.handlers.add(level.inside(at).text());
      }
    }
    if (kind == Kind.VAR && !local) {
      owner().members.add(scope);
    }
    Span body = Syntax.group(match, "body");
    body = body != null ? body : Syntax.group(match, "closure");
    open.push(new Open(scope, indent, body == null ? -1 : body.start()));
    headerEnd = match.end();
    found.add(scope);
  }

  private void note(Matcher fact) {
    Span raised = Syntax.group(fact, "raises");
    Enclosure function = owner().function();
    if (raised != null) {
      owner().raise(level.quote(raised), syntax.language());
    } else if (Syntax.group(fact, Enclosure.ANONYMOUS) != null) {
      Enclosure scope =
          new Enclosure(owner(), null, Enclosure.ANONYMOUS, level.offset(fact.start()), true);
      boolean braced = text.startsWith("{}", fact.end() - 2);
      open.push(new Open(scope, indent, braced ? fact.end() - 2 : -1));
    } else if (function != null) {
      for (String name : List.of(Roles.RETURNS, Roles.YIELDS)) {
        if (Syntax.group(fact, name) != null) {
          function.facts.add(name);
        }
      }
    }
  }
}
