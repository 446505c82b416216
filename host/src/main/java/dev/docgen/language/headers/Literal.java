package dev.docgen.language.headers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form of comment or string.
 *
 * @param close empty for the end of the line
 * @param unless a longer start that is not this form
 * @param lines whether it may hold line ends
 * @param interpolation what starts code inside it, up to the matching brace
 * @param regex whether its opener is also an operator
 */
record Literal(
    String open,
    String close,
    String unless,
    boolean comment,
    boolean lines,
    String interpolation,
    boolean regex) {
  /** A slash that is not closed this soon is a division. */
  private static final int LONGEST_REGEX = 500;

  private static final Literal BRACES = new Literal("{", "}", "", false, true, "{", false);

  /** Returns the first of the forms that starts at an offset. */
  static @Nullable Literal at(String text, int offset, List<Literal> forms) {
    for (Literal form : forms) {
      if (text.startsWith(form.open, offset)
          && (form.unless.isEmpty() || !text.startsWith(form.unless, offset))
          && (!form.regex || (expectsOperand(text, offset) && regexEnd(text, offset + 1) > 0))) {
        return form;
      }
    }
    return null;
  }

  /** Returns the end of the literal that starts at an offset. One that is not closed runs out. */
  int end(String text, int start, List<Literal> forms) {
    int at = start + open.length();
    if (comment) {
      int found = text.indexOf(close.isEmpty() ? "\n" : close, at);
      return found < 0 ? text.length() : found + close.length();
    }
    if (regex) {
      return regexEnd(text, at);
    }
    Deque<Literal> nested = new ArrayDeque<>(List.of(this));
    while (at < text.length() && !nested.isEmpty()) {
      Literal inner = nested.peek();
      Literal quote = inner.equals(BRACES) ? at(text, at, forms) : null;
      if (text.startsWith(inner.close, at)) {
        at += nested.pop().close.length();
      } else if (text.charAt(at) == '\n' && !inner.lines) {
        return at;
      } else if (!inner.interpolation.isEmpty() && text.startsWith(inner.interpolation, at)) {
        nested.push(BRACES);
        at += inner.interpolation.length();
      } else if (quote != null && (quote.regex || quote.comment)) {
        at = quote.end(text, at, forms);
      } else if (quote != null) {
        nested.push(quote);
        at += quote.open.length();
      } else {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
    }
    return Math.min(at, text.length());
  }

  /** After an operator a slash starts an operand; so it does in {@code split /,/}. */
  private static boolean expectsOperand(String text, int slash) {
    int before = slash;
    while (before > 0 && (text.charAt(before - 1) == ' ' || text.charAt(before - 1) == '\t')) {
      before--;
    }
    return before == 0
        || "(=,~:[!&|?{;\n".indexOf(text.charAt(before - 1)) >= 0
        || (before < slash && !text.startsWith(" ", slash + 1) && !text.startsWith("=", slash + 1));
  }

  private static int regexEnd(String text, int from) {
    boolean inClass = false;
    int limit = Math.min(text.length(), from + LONGEST_REGEX);
    for (int at = from; at < limit && text.charAt(at) != '\n'; ) {
      char c = text.charAt(at);
      if (c == '/' && !inClass) {
        return at + 1;
      }
      inClass = c == '[' || (inClass && c != ']');
      at += c == '\\' ? 2 : 1;
    }
    return -1;
  }
}
