/** Reads the languages that have no grammar, by the patterns in their descriptors. */
@NullMarked
package dev.docgen.language.headers;

import org.jspecify.annotations.NullMarked;
