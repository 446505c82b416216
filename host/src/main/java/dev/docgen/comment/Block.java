package dev.docgen.comment;

import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Consecutive lines of a comment that mean one thing. Every line is in exactly one block. */
public sealed interface Block permits Block.Prose, Block.Gap, Block.Heading, Entry {
  List<Line> lines();

  /** Returns this block with other lines, whose text must lie where the old one did. */
  Block with(List<Line> newLines);

  /** Returns the lines as one text. */
  default Text text() {
    if (lines().size() == 1) {
      return lines().get(0).text();
    }
    List<Text> texts = new ArrayList<>();
    for (Line line : lines()) {
      texts.add(line.text());
    }
    return Text.join("\n", texts);
  }

  /** Returns the list of a declaration that this block speaks of, or the empty string. */
  default String role() {
    return "";
  }

  /** A paragraph, a list, a code sample: anything that is no entry. */
  record Prose(List<Line> lines) implements Block {
    @Override
    public Block with(List<Line> newLines) {
      return new Prose(newLines);
    }
  }

  /** One blank line. */
  record Gap(List<Line> lines) implements Block {
    public static final Gap NEW = new Gap(List.of(Line.BLANK));

    @Override
    public Block with(List<Line> newLines) {
      return new Gap(newLines);
    }
  }

  /** The title of a section, with any underline. */
  record Heading(String role, String title, List<Line> lines) implements Block {
    @Override
    public Block with(List<Line> newLines) {
      return new Heading(role, title, newLines);
    }
  }
}
