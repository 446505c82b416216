/** A buffer or a file, split into the parts that are in one language each. */
@NullMarked
package dev.docgen.document;

import org.jspecify.annotations.NullMarked;
