package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Epydoc's fields, such as <code>&#64;param name: text</code>. They are reST's with another mark.
 */
public final class Epytext implements Dialect {
  private final Rest fields = new Rest(Pattern.compile("\\s*+@([A-Za-z]++)(?:\\s++([^:]*+))?:"));

  /** One field gives the types of parameters and of attributes, so the name decides its role. */
  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    List<Block> blocks = new ArrayList<>();
    List<Block> read = fields.read(lines, vocabulary);
    Set<String> parameters = new HashSet<>();
    boolean hasAttributes = false;
    for (Block block : read) {
      hasAttributes |= block.role().equals(Roles.ATTRIBUTES);
      if (block instanceof Entry entry && entry.role().equals(Roles.PARAMETERS) && !isType(entry)) {
        parameters.addAll(entry.nameTexts());
      }
    }
    for (Block block : read) {
      blocks.add(
          hasAttributes
                  && block instanceof Entry entry
                  && isType(entry)
                  && !parameters.containsAll(entry.nameTexts())
              ? entry.withRole(Roles.ATTRIBUTES)
              : block);
    }
    return blocks;
  }

  private static boolean isType(Entry entry) {
    return entry.tagText().equals("type");
  }
}
