package dev.docgen.languages.python;

import dev.docgen.syntax.Abridgement;
import dev.docgen.text.Indent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Python text in which the characters to leave out are marked, so that no offset moves. */
final class MarkedText {
  /**
   * One logical line.
   *
   * @param end where its code ends, which is its start if it has none
   * @param equalsSign its first {@code =} outside brackets, or -1
   * @param compound whether it has several statements
   * @param next the start of the next line
   */
  record Line(int start, int end, int equalsSign, boolean compound, int next) {}

  private final String text;
  private final char[] out;

  MarkedText(String text) {
    this.text = text;
    this.out = text.toCharArray();
  }

  /** Returns a character as it is now. */
  char at(int offset) {
    return out[offset];
  }

  void omit(int from, int to) {
    Arrays.fill(out, from, Math.min(to, out.length), Abridgement.OMITTED);
  }

  /** Turns a stretch into a name that starts and ends where it did. */
  void blank(int from, int to) {
    if (to - from >= 2) {
      omit(from, to);
      out[from] = 'x';
      out[to - 1] = 'x';
    }
  }

  /** As {@link #blank}, but the white space at both ends stays. */
  void blankWithin(int from, int to) {
    String code = text.substring(from, to);
    blank(to - code.stripLeading().length(), from + code.stripTrailing().length());
  }

  /** Makes the name that ends at {@code nameEnd} reach to {@code to}. */
  void lengthen(int nameEnd, int to) {
    omit(nameEnd - 1, to);
    out[to - 1] = 'x';
  }

  /**
   * Reads a line, and leaves out the inside of its strings and comments. Returns null if a string
   * or a bracket is not closed.
   */
  @Nullable Line scan(int start) {
    int depth = 0;
    int commentEnd = -1;
    int end = start;
    int equals = -1;
    boolean compound = false;
    int at = start;
    while (at >= 0 && at < out.length && (out[at] != '\n' || depth > 0)) {
      switch (out[at++]) {
        case ' ', '\t' -> {
          continue;
        }
        case '\n' -> {
          // After a comment the line must end, and the grammar would take a flush one for a dedent.
          if (at - 1 != commentEnd) {
            omit(at, Indent.end(text, at));
            out[at - 1] = ' ';
          }
          at = Indent.end(text, at);
          continue;
        }
        case '#' -> {
          int lineEnd = text.indexOf('\n', at);
          commentEnd = lineEnd < 0 ? out.length : lineEnd;
          omit(at, Math.max(at, commentEnd - 2));
          at = commentEnd;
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
    return at < 0 || depth != 0 ? null : new Line(start, end, equals, compound, at + 1);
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
        omit(start + (triple ? 3 : 1), triple ? at : start + 1);
        return at + (triple ? 3 : 1);
      }
    }
    return -1;
  }

  /** Returns the offset of the parenthesis that closes the one at an offset of a line. */
  int closer(int opener, Line line) {
    int depth = 0;
    for (int at = opener; at < line.end; at++) {
      at = out[at] == '"' || out[at] == '\'' ? afterString(at) - 1 : at;
      depth += out[at] == '(' ? 1 : out[at] == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return opener + 1;
  }

  /**
   * Blanks the types of a function's header. A node quotes the whole text, so they need no
   * structure.
   */
  void blankAnnotations(Line header) {
    int depth = 0;
    int type = -1;
    for (int at = header.start; at < header.end; at++) {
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

  @Override
  public String toString() {
    return new String(out);
  }
}
