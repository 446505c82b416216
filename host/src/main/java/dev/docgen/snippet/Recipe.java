package dev.docgen.snippet;

import dev.docgen.document.Part;

/**
 * Works out a template's fields and its place. It is found by its class name, and keeps no state.
 */
public interface Recipe {
  Insertion write(SnippetTemplate template, Part part, int cursor);
}
