package dev.docgen.style;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Bullets;
import dev.docgen.text.Indent;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Works out how a line must start that continues a tab stop. */
public final class Hangs {
  private Hangs() {}

  /** Returns one start for each stop. {@code unit} is a step of the code's indentation. */
  public static List<String> of(Style style, DocComment comment, String unit) {
    List<String> hangs = new ArrayList<>();
    Frame frame = comment.frame();
    String step = frame.form().leader().isEmpty() ? unit : "  ";
    String margin = frame.margin(Line.of(Text.of("text")));
    for (Block block : comment.blocks()) {
      for (int i = 0; i < block.lines().size(); i++) {
        Line line = block.lines().get(i);
        int count = line.text().stops().size();
        if (count > 0) {
          boolean first = i == 0 && block instanceof Entry entry && style.dialect().hangs(entry);
          hangs.addAll(Collections.nCopies(count, margin + indent(line, first ? step : "")));
        }
      }
    }
    return hangs;
  }

  private static String indent(Line line, String step) {
    String own = Indent.of(line.value());
    int bullet = Bullets.textStart(line);
    return own + (bullet < 0 ? step : " ".repeat(bullet - own.length()));
  }
}
