package dev.docgen.reformat;

import dev.docgen.language.Item;
import java.util.List;

/** A part of a comment, in terms that every style shares. */
sealed interface Piece {
  /** Whether a blank line stood above it. */
  boolean apart();

  Body body();

  /** Paragraphs, lists and samples outside any section. */
  record Prose(boolean apart, Body body) implements Piece {}

  /**
   * A section or a tag that lists no items.
   *
   * @param raw the lines as they were written, for a style that has no such section
   */
  record Section(boolean apart, String title, Body body, List<String> raw) implements Piece {}

  /**
   * What is said of one parameter, result, exception or attribute.
   *
   * @param title that of its section, or its tag
   * @param item its name, and what the author wrote of its type, default and the like
   */
  record Mention(boolean apart, String role, String title, Item item, Body body, List<String> raw)
      implements Piece {
    Mention with(Item newItem, Body newBody) {
      return new Mention(apart, role, title, newItem, newBody, raw);
    }
  }
}
