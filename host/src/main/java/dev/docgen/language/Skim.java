package dev.docgen.language;

/** What a text is read for, which tells how much of it a language may leave unparsed. */
public enum Skim {
  /** All of it counts. */
  NONE,
  /** Every declaration must be whole, but not the rest of what its body does. */
  FOR_NEW_COMMENTS,
  /**
   * Declarations with no comment may lack items, and types that the code does not state get lost.
   */
  FOR_A_CHECK
}
