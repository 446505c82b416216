package dev.docgen.comment;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The delimiters of a comment. A block comment has all three; a run of line comments has only a
 * leader, or also an opener where its first line differs.
 *
 * @param inline whether the text starts on the opener's line
 * @param tight a start of text, such as {@code @}, that follows the leader without a space
 * @param lines whether the opener and the closer are themselves line comments, as a rule of hashes
 */
public record Form(
    String open, String leader, String close, boolean inline, String tight, boolean lines) {
  /** Returns the form as options have it. */
  public Map<String, Object> toMap() {
    return Map.of(
        "open", open, "leader", leader, "close", close, "inline", inline, "tight", tight, "lines",
        lines);
  }

  /** Returns the form with the longest opener that {@code comment} starts with. */
  public static @Nullable Form find(List<Form> forms, String comment) {
    Form best = null;
    for (Form form : forms) {
      if (form.opens(comment)
          && (best == null || form.opener().length() > best.opener().length())) {
        best = form;
      }
    }
    return best;
  }

  public boolean isBlock() {
    return !close.isEmpty() && !lines;
  }

  /** Returns what a comment of this form starts with. */
  public String opener() {
    return (open.isEmpty() ? leader : open).strip();
  }

  /** Whether {@code comment} starts in this form. Banners of slashes and empty blocks do not. */
  public boolean opens(String comment) {
    String opener = opener();
    return comment.startsWith(opener)
        && !comment.equals("/**/")
        && !(opener.equals("///") && comment.startsWith("////"));
  }

  /** Whether the line comment {@code comment} can follow the first line of this form. */
  public boolean continues(String comment) {
    return comment.startsWith(leader.strip());
  }
}
