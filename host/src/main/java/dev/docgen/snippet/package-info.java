/** Code that is written from the declaration around the cursor. Templates are in data/snippets. */
@NullMarked
package dev.docgen.snippet;

import org.jspecify.annotations.NullMarked;
