package dev.docgen.reformat;

import dev.docgen.comment.DocComment;

/** What became of a comment. */
public sealed interface Result {
  Result UNREADABLE =
      new Left("its layout is not understood; give each tag or entry a line of its own");

  /** The new comment, which may equal the old one. */
  record Rewritten(DocComment comment) implements Result {}

  /** The comment is left as it is; {@code reason} names the cause and the fix. */
  record Left(String reason) implements Result {}
}
