package dev.docgen.snippet;

import dev.docgen.text.Edit;
import dev.docgen.text.Text;

/**
 * A snippet, written for one place.
 *
 * @param body its text from column 0, with a tab for each step of indentation
 * @param edit puts it in its place
 * @param mirror the text of the stops that are to change together, or the empty string
 */
public record Insertion(Text body, Edit edit, String mirror) {
  public Insertion(Text body, Edit edit) {
    this(body, edit, "");
  }
}
