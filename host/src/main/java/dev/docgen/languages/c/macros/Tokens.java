package dev.docgen.languages.c.macros;

import dev.docgen.text.Indent;
import java.util.Arrays;

/** The tokens of a source without its comments, known by index, and a copy of it to write over. */
final class Tokens {
  private final String text;
  private final char[] copy;
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private int[] closers = new int[0];
  private int count;

  Tokens(String text) {
    this.text = text;
    this.copy = text.toCharArray();
  }

  void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, count * 2);
      ends = Arrays.copyOf(ends, count * 2);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** Blanks tokens and forgets them. */
  void remove(int from, int to) {
    blank(from, to);
    System.arraycopy(starts, to, starts, from, count - to);
    System.arraycopy(ends, to, ends, from, count - to);
    count -= to - from;
  }

  /** Pairs the brackets, once all tokens are there. A brace also ends what is open within it. */
  void pair() {
    closers = new int[count];
    int[] open = new int[count];
    int depth = 0;
    for (int i = 0; i < count; i++) {
      char c = first(i);
      closers[i] = i;
      if (c == '(' || c == '[' || c == '{') {
        open[depth++] = i;
      } else if (c == ')' || c == ']' || c == '}') {
        while (c == '}' && depth > 0 && first(open[depth - 1]) != '{') {
          depth--;
        }
        if (depth > 0 && "([{".indexOf(first(open[depth - 1])) == ")]}".indexOf(c)) {
          closers[open[--depth]] = i;
        }
      }
    }
  }

  /** Ends a declaration after a token, in the white space that follows it. */
  void terminate(int i) {
    if (ends[i] < copy.length && Character.isWhitespace(copy[ends[i]])) {
      copy[ends[i]] = ';';
    }
  }

  int count() {
    return count;
  }

  /** Returns a token's first character, or 0 if there is no such token. */
  char first(int i) {
    return i >= 0 && i < count ? text.charAt(starts[i]) : 0;
  }

  String text(int i) {
    return i >= 0 && i < count ? text.substring(starts[i], ends[i]) : "";
  }

  boolean is(int i, String token) {
    return first(i) != 0
        && ends[i] - starts[i] == token.length()
        && text.startsWith(token, starts[i]);
  }

  boolean isOneOf(int i, String firstCharacters) {
    return firstCharacters.indexOf(first(i)) >= 0;
  }

  boolean isWord(int i) {
    return first(i) != 0 && Character.isJavaIdentifierStart(first(i));
  }

  /** Returns the next token, or the one after the closer of a bracket that opens here. */
  int after(int i) {
    return (i < count ? closers[i] : i) + 1;
  }

  /** Returns the token after a word and its arguments, if it has any. */
  int afterCall(int word) {
    return is(word + 1, "(") ? after(word + 1) : word + 1;
  }

  /**
   * Returns the token after the template arguments that start here; if they never end, the limit.
   */
  int afterAngles(int from, int limit) {
    int depth = 0;
    for (int i = from; i < limit; i = after(i)) {
      depth += is(i, "<") ? 1 : is(i, ">") ? -1 : 0;
      if (depth == 0) {
        return i == from ? from : i + 1;
      }
    }
    return limit;
  }

  /** Counts the line ends before a token, up to two. */
  int breaksBefore(int i) {
    if (i <= 0 || i >= count) {
      return 2;
    }
    int breaks = 0;
    for (int at = ends[i - 1]; at < starts[i] && breaks < 2; at++) {
      breaks += text.charAt(at) == '\n' ? 1 : 0;
    }
    return breaks;
  }

  /** Whether nothing but white space with an empty line in it stands before a token. */
  boolean followsEmptyLine(int i) {
    return breaksBefore(i) > 1 && text.substring(ends[i - 1], starts[i]).isBlank();
  }

  /** Returns the number of blanks that a token's line starts with. */
  int indent(int i) {
    int line = text.lastIndexOf('\n', starts[i]) + 1;
    return Indent.end(text, line) - line;
  }

  /** Turns tokens into spaces. The comments between them stay. */
  void blank(int from, int to) {
    for (int i = from; i < to && i < count; i++) {
      fill(starts[i], ends[i], ' ');
    }
  }

  /** Blanks tokens that are part of a declaration, so that its span can take them in again. */
  void mark(int from, int to) {
    if (from < to) {
      fill(starts[from], ends[Math.min(to, count) - 1], Macros.MARK);
    }
  }

  /** Puts a word in the place of a token, or nothing if it does not fit. */
  void replace(int i, String word) {
    blank(i, i + 1);
    if (word.length() <= ends[i] - starts[i]) {
      write(starts[i], word);
    }
  }

  void write(int offset, String characters) {
    characters.getChars(0, characters.length(), copy, offset);
  }

  /** Writes over characters, but for line ends. */
  void fill(int start, int end, char filler) {
    for (int at = start; at < end; at++) {
      copy[at] = copy[at] == '\n' ? '\n' : filler;
    }
  }

  String result() {
    return new String(copy);
  }
}
