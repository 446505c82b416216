package dev.docgen.reformat.convert;

import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import java.util.ArrayList;
import java.util.List;

/** A part of a comment, in terms that every style shares. */
sealed interface CommentPart {
  /** Whether a blank line stood above it. */
  boolean apart();

  IndentedText body();

  /** Returns the mentions of one role. */
  static List<Mention> mentions(List<CommentPart> parts, String role) {
    List<Mention> found = new ArrayList<>();
    for (CommentPart part : parts) {
      if (part instanceof Mention mention && mention.role().equals(role)) {
        found.add(mention);
      }
    }
    return found;
  }

  /** Paragraphs, lists and samples outside any section. */
  record Prose(boolean apart, IndentedText body) implements CommentPart {}

  /**
   * A section or a tag that lists no items.
   *
   * @param raw the lines as they were written, for a style that has no such section
   */
  record Section(boolean apart, String title, IndentedText body, List<String> raw)
      implements CommentPart {}

  /**
   * What is said of one parameter, result, exception or attribute.
   *
   * @param title that of its section, or its tag
   * @param item its name, and what the author wrote of its type, default and the like
   */
  record Mention(
      boolean apart, String role, String title, Item item, IndentedText body, List<String> raw)
      implements CommentPart {
    boolean isResult() {
      return role.equals(Roles.RETURNS) || role.equals(Roles.YIELDS);
    }

    Mention with(Item newItem, IndentedText newBody) {
      return new Mention(apart, role, title, newItem, newBody, raw);
    }
  }
}
