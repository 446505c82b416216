package dev.docgen.reformat.convert;

import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Changes the character that starts a comment's commands, as from {@code \param} to {@code @param}.
 */
final class SigilSwap {
  private static final Pattern COMMAND =
      Pattern.compile("`[^`]{0,300}+`|(?<![^\\s(])[@\\\\]([a-z]++|[{}])(?!\\.\\w)");

  private SigilSwap() {}

  /** Samples keep their text, and so does any word in a sentence that is no known command. */
  static List<Line> swap(List<Line> lines, ConversionSide target) {
    if (target.style().reading().sigils().length() < 2) {
      return lines;
    }
    BitSet samples = Samples.inside(lines);
    List<Line> swapped = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).value();
      StringBuilder changed = new StringBuilder(text);
      for (Matcher found = COMMAND.matcher(text); found.find(); ) {
        String name = found.group(1);
        if (name != null
            && isCommand(name, found.start() == Indent.end(text, 0), samples.get(i), target)) {
          changed.setCharAt(found.start(), target.sigil().charAt(0));
        }
      }
      swapped.add(lines.get(i).with(Text.of(changed.toString())));
    }
    return swapped;
  }

  private static boolean isCommand(
      String name, boolean startsLine, boolean inSample, ConversionSide target) {
    if (name.equals("n") || name.equals("f")) {
      // Both are also C's escapes, and a formula's closer follows no space.
      return false;
    }
    boolean known = target.keys().inlineCommands().has(name);
    return inSample
        ? known && name.startsWith("end")
        : known || startsLine || target.style().vocabulary().knows(name);
  }
}
