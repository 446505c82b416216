/** Compares an existing comment with its declaration, and mends it. */
@NullMarked
package dev.docgen.upkeep;

import org.jspecify.annotations.NullMarked;
