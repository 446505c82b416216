package dev.docgen.reformat;

import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a paragraph at the spaces where a line may break. */
final class Words {
  /**
   * Text that stays on one line.
   *
   * @param gap the spaces before it
   */
  record Word(String gap, String text) {}

  private static final Pattern UNBREAKABLE =
      Pattern.compile(
          String.join(
              "|",
              "``.{1,300}?``|`[^`]{1,300}+`", // a code span, a reST role or link
              "\\{@(?:[^{}]{1,300}+|\\{[^{}]{0,300}+}){1,20}+}", // an inline tag
              "<(code|c|tt)>.{0,300}?</\\1>|<[A-Za-z][^<>]{0,300}+>", // an element
              "\\[[^\\[\\]]{1,200}+](?:\\([^()]{1,300}+\\)|\\[[^\\[\\]]{0,200}+])", // a link
              "[@\\\\]f\\$.{1,300}?[@\\\\]f\\$|\\$[^\\s$][^$]{0,80}+(?<! )\\$(?!\\w)", // a formula
              "[@\\\\](?:[abcep]|em|ref) +\\S", // a command and the word that it marks
              "\\([^(),]{1,8}+,[^()]{1,16}+\\)", // a tuple
              "\\{[^{}]{1,80}+}", // a type, or a command's argument
              "(?<=\\w)(?:\\([^()]{1,40}+\\)|\\[(?:[^\\[\\]]{1,60}+|\\[[^\\[\\]]{0,60}+]){1,9}+])", // f(a, b), dict[a, b]
              "\\\\ +\\S")); // a backslash, which would escape a line break

  /** A line's first words decide what it reads as. */
  private static final int LOOK_AHEAD = 100;

  private Words() {}

  static List<Word> of(String text) {
    BitSet bound = new BitSet();
    for (Matcher span = UNBREAKABLE.matcher(text); span.find(); ) {
      bound.set(span.start(), span.end());
    }
    List<Word> words = new ArrayList<>();
    String gap = "";
    int start = 0;
    int at = text.indexOf(' ');
    while (at >= 0) {
      int next = Indent.end(text, at);
      if (!bound.get(at)
          && next < text.length()
          && !Markup.cannotStartLine(
              text.substring(next, Math.min(text.length(), next + LOOK_AHEAD)))) {
        words.add(new Word(gap, text.substring(start, at)));
        gap = text.substring(at, next);
        start = next;
      }
      at = text.indexOf(' ', next);
    }
    words.add(new Word(gap, text.substring(start)));
    return words;
  }
}
