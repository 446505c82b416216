package dev.docgen.document;

import dev.docgen.language.Declaration;

/** What is known of a text's past: from git, or from the edits of a buffer. */
public interface History {
  History NONE = new History() {};

  /** Whether a command is to take a declaration. */
  default boolean isChanged(Part part, Declaration declaration) {
    return true;
  }

  /** Returns what became of the names in one of a declaration's lists. */
  default Lineage lineage(Part part, Declaration declaration, String role) {
    return Lineage.UNKNOWN;
  }
}
