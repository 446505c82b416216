package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides what stands inside sentences and must stay in one piece. A masked line has the length of
 * the real one, so each space that is left in it is a place where it can be broken.
 */
final class InlineMask {
  /** Stands for markup that reads as a word: code, a link, a formula, a quotation. */
  static final char WORD = '\uE010';

  /** Stands for markup that shows nothing, such as an HTML tag. */
  static final char SILENT = '\uE011';

  /** Stands for a space inside something else that is not broken, such as a call. */
  static final char GLUE = '\uE012';

  private static final Pattern SPAN =
      Pattern.compile(
          "(?<word>"
              + String.join(
                  "|",
                  // Code, or a role.
                  "(?::[\\w:.+-]{1,40}:)?(?:``[\\s\\S]{1,300}?``|`[^`]{1,300}+`_{0,2})",
                  "\\{@(?:code|literal|link\\w*+|value|tutorial|docRoot|inheritDoc)\\b(?:[^{}]{1,300}+|\\{[^{}]{0,300}+}){0,20}+}",
                  "<(?<element>code|c|tt)>[\\s\\S]{0,300}?</\\k<element>>|<\\w++://[^<>]{1,300}+>",
                  "<(?:see|paramref|typeparamref) [^<>]{1,300}/>|&#?\\w{1,8};",
                  "!?\\[[^\\[\\]]{1,200}+](?:\\((?:[^()]{1,300}+|\\([^()]{0,80}+\\)){1,9}+\\)|\\[[^\\[\\]]{0,200}+])", // a link
                  "\\[\\[[^\\[\\]]{1,200}+]]|(?<![\\w\\]])\\[[^\\[\\]]{1,60}+](?!:)_?",
                  "[@\\\\]f\\$[\\s\\S]{1,300}?[@\\\\]f\\$|\\$[^\\s$][^$]{0,80}+(?<! )\\$(?!\\w)", // a formula
                  "(?<![\\w@\\\\])[@\\\\](?:[abcep]|em|ref)\\s++\\S++(?: \"[^\"]{1,80}+\")?",
                  "(?<!\\w)(?:[A-Z]|\\\\(?:code|link|emph|strong|eqn|pkg|url|samp))\\{(?:[^{}]{1,200}+|\\{[^{}]{0,200}+}){1,9}+}",
                  "(?<!\\w)\\+[\\w:.#?!]{1,60}+\\+(?!\\w)|(?<!\\w)\"[^\"\\n]{1,40}+\"(?!\\w)",
                  "\\b\\w{2,10}+://\\S++")
              + ")|(?<silent></?[A-Za-z][\\w-]*+(?:\\s[^<>]{0,300}+|/)?>)|"
              + String.join(
                  "|",
                  "\\([^(),]{1,8}+,[^()]{1,16}+\\)", // a tuple
                  "\\{[^{}]{1,80}+}", // a type, a template's field, an unknown inline tag
                  "(?<=[\\w$])(?:\\([^()]{1,40}+\\)|\\[(?:[^\\[\\]]{1,60}+|\\[[^\\[\\]]{0,60}+]){1,9}+])"));

  private InlineMask() {}

  /** Masks each line. A span may cross the lines of a paragraph, but none that is opaque. */
  static List<String> of(List<Line> lines, BitSet opaque) {
    List<String> masked = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= lines.size(); i++) {
      if (i == lines.size() || lines.get(i).isBlank() || opaque.get(i)) {
        if (from < i) {
          masked.addAll(
              List.of(
                  mask(new Block.Prose(lines.subList(from, i)).text().value()).split("\n", -1)));
        }
        if (i < lines.size()) {
          masked.add(lines.get(i).value());
        }
        from = i + 1;
      }
    }
    return masked;
  }

  private static String mask(String text) {
    char[] chars = text.toCharArray();
    for (Matcher span = SPAN.matcher(text); span.find(); ) {
      char fill = span.group("word") != null ? WORD : span.group("silent") != null ? SILENT : 0;
      for (int i = span.start(); i < span.end(); i++) {
        if (chars[i] == '\n') {
          i = Indent.end(text, i + 1) - 1;
        } else if (fill != 0 || chars[i] == ' ') {
          chars[i] = fill != 0 ? fill : GLUE;
        }
      }
    }
    return new String(chars);
  }
}
