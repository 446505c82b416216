package dev.docgen.language;

import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Tells, by the words that the languages with braces share, what a block belongs to. */
final class FunctionHeader {
  private static final int LONGEST = 1000;

  /** What may follow the parameters: a result's type, modifiers, or an arrow. */
  private static final Pattern TAIL =
      Pattern.compile("(?:[^(){};=]*[\\w>\\]?*])?+\\s*+|[^{};]*=>\\s*+");

  private static final Pattern CONTROL =
      Pattern.compile(
          "(?:if|else|elseif|for|foreach|while|do|switch|try|catch|using|lock|match|when|guard|declare)\\b");

  /** In {@code struct node *next()}, the word only starts a type. */
  private static final Pattern MEMBERS =
      Pattern.compile(
          "(?:class|record|interface|enum|struct|union|namespace|object|trait|impl|extension|new)"
              + "(?:\\(\\)| ++(?!\\w++[\\s*&]++\\w++ ?\\())");

  private FunctionHeader() {}

  /** Whether the text before a brace looks like the header of a function, named or not. */
  static boolean fills(String text, Span header) {
    if (header.length() > LONGEST
        || CONTROL.matcher(text).region(header.start(), header.end()).lookingAt()) {
      return false;
    }
    String outline = withEmptyParentheses(header.in(text));
    int tail = outline.lastIndexOf(')') + 1;
    return (tail > 0 || outline.contains("=>"))
        && TAIL.matcher(outline).region(tail, outline.length()).matches()
        && !outline.contains("{")
        && !outline.contains(";")
        && !MEMBERS.matcher(outline).find();
  }

  private static String withEmptyParentheses(String header) {
    StringBuilder outline = new StringBuilder();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < header.length(); i++) {
      char c = header.charAt(i);
      if (c == '(') {
        open.push(outline.length() + 1);
      } else if (c == ')' && !open.isEmpty()) {
        outline.setLength(open.pop());
      }
      outline.append(c);
    }
    return outline.toString();
  }
}
