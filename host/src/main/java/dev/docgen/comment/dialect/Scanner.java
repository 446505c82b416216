package dev.docgen.comment.dialect;

import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the names and types at the start of an entry. */
final class Scanner {
  private static final Pattern ROLE = Pattern.compile("(?::[\\w.+-]++){1,3}:`");

  private final String text;
  private int at;

  /** The brackets that once failed to close. Trying each again would take quadratic time. */
  private String unclosed = "";

  Scanner(String text, int at) {
    this.text = text;
    this.at = at;
  }

  int at() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  /** Skips white space, and returns the next character or 0. */
  char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  boolean sees(String start) {
    return text.startsWith(start, at);
  }

  /** Whether the colon here opens a role, as in {@code See :func:`load`}, and so ends no name. */
  boolean seesRole() {
    return ROLE.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Passes the bracket here and returns what it holds, or null if it never closes. */
  @Nullable Span bracketed() {
    char open = text.charAt(at);
    char close = ")]}>".charAt("([{<".indexOf(open));
    int depth = 0;
    if (unclosed.indexOf(open) >= 0) {
      return null;
    }
    for (int i = at; i < text.length(); i++) {
      char c = text.charAt(i);
      int quote = c == '"' || c == '\'' ? text.indexOf(c, i + 1) : -1;
      if (quote > 0 && quote - i <= 3) {
        // A short literal such as "]" closes nothing.
        i = quote;
      } else if (c == open) {
        depth++;
      } else if (c == close
          && !(c == '>' && "=-".indexOf(text.charAt(i - 1)) >= 0)
          && --depth == 0) {
        Span inside = new Span(at + 1, i);
        at = i + 1;
        return inside;
      }
    }
    unclosed += open;
    return null;
  }

  /** Reads a type that has no brackets around it: {@code fun(a: b): c | nil}. */
  Span bareType() {
    int start = at;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c)) {
        int next = Indent.end(text, at);
        boolean joined =
            at > start
                && ("|&".indexOf(text.charAt(at - 1)) >= 0
                    || text.startsWith("):", at - 2)
                    || text.startsWith("| ", next));
        if (!joined || next == at) {
          break;
        }
        at = next;
      } else if ("([{<".indexOf(c) < 0 || bracketed() == null) {
        at++;
      }
    }
    return new Span(start, at);
  }

  /** Reads one name, and returns it without sigils, quotes, brackets and a default. */
  @Nullable Span name() {
    int start = at;
    int limit = text.length();
    Span optional = sees("[") ? bracketed() : null;
    if (optional != null) {
      start = Indent.end(text, optional.start());
      limit = optional.end();
    }
    int from = start;
    while (from < limit && "*&$`<\\.+".indexOf(text.charAt(from)) >= 0) {
      from++;
    }
    int to = from;
    while (to < limit
        && (isNamePart(text.charAt(to)) || continuesPath(to) || escapesUnderscore(to))) {
      to += text.startsWith("[]", to) ? 2 : 1;
    }
    // A dollar sign can be part of a name: only a shape that expects it takes it off.
    while (from > start && text.charAt(from - 1) == '$') {
      from--;
    }
    if (optional == null) {
      at = to;
      while (at < limit
          && !Character.isWhitespace(text.charAt(at))
          && ",:(".indexOf(text.charAt(at)) < 0) {
        at++;
      }
    }
    if (from == to) {
      return text.startsWith("...", start) ? new Span(start, start + 3) : null;
    }
    return new Span(from, to);
  }

  /** Reads names with commas between them. */
  List<Span> names(boolean spaced) {
    List<Span> names = new ArrayList<>();
    for (Span name = name(); name != null; name = name()) {
      names.add(name);
      if (!sees(",") || (!spaced && !startsName(at + 1))) {
        break;
      }
      at = Indent.end(text, at + 1);
    }
    return names;
  }

  /** Passes {@code word} if it stands here alone, and returns where. */
  @Nullable Span word(String word) {
    if (word.isEmpty() || !sees(word) || startsName(at + word.length())) {
      return null;
    }
    at += word.length();
    return new Span(at - word.length(), at);
  }

  /** Reads names that may hold any character, as R's {@code na.rm} does, with commas between. */
  List<Span> words() {
    List<Span> words = new ArrayList<>();
    while (startsName(at) && (words.isEmpty() || sees(","))) {
      int start = sees(",") ? ++at : at;
      while (startsName(at) && !sees(",")) {
        at++;
      }
      boolean quoted = at - start > 2 && text.charAt(start) == '`' && text.charAt(at - 1) == '`';
      if (at > start) {
        words.add(quoted ? new Span(start + 1, at - 1) : new Span(start, at));
      }
    }
    return words;
  }

  /** Returns the rest of the text, after any dash or colon that leads to it. */
  Span description() {
    int head = at;
    peek();
    // Below the head's line, a dash starts a list.
    if ((sees("- ") && text.lastIndexOf('\n', at) < head)
        || sees(": ")
        || sees("# ")
        || sees("-\n")
        || (sees("-") && at + 1 == text.length())) {
      at++;
      peek();
    }
    return new Span(at, text.length());
  }

  private boolean startsName(int offset) {
    return offset < text.length() && !Character.isWhitespace(text.charAt(offset));
  }

  private boolean escapesUnderscore(int offset) {
    return text.startsWith("\\_", offset) || text.startsWith("\\\\_", offset);
  }

  private boolean continuesPath(int offset) {
    return text.startsWith("[].", offset)
        || ((text.charAt(offset) == '.' || (text.charAt(offset) == '-' && offset > at))
            && offset + 1 < text.length()
            && isNamePart(text.charAt(offset + 1)));
  }

  private static boolean isNamePart(char c) {
    return Character.isSurrogate(c)
        || c == '$'
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }
}
