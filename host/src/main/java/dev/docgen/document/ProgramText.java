package dev.docgen.document;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Line;
import dev.docgen.language.Flag;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the comments that a program parses, which no command may change or hold to a signature. */
public final class ProgramText {
  public static final String REASON = "a program reads its text";

  private static final Pattern KEY = Pattern.compile("\\s*+(?:- )?[a-z$][\\w-]*+:(?: .*)?");

  private ProgramText() {}

  public static boolean isIn(Part.Documented documented) {
    return documented.declaration().is(Flag.DOC_IS_DATA) || holdsYaml(documented.comment());
  }

  /**
   * Three dashes start a YAML document if a key follows them, and they underline no known title.
   */
  private static boolean holdsYaml(DocComment comment) {
    boolean opened = false;
    for (Block block : comment.blocks()) {
      boolean title = block instanceof Block.Heading heading && !heading.role().isEmpty();
      for (Line line : title ? List.<Line>of() : block.lines()) {
        if (opened && KEY.matcher(line.value()).matches()) {
          return true;
        }
        opened = line.value().strip().equals("---") || (opened && line.isBlank());
      }
    }
    return false;
  }
}
