/** Finds declarations in source text, from a language's descriptor and query. */
@NullMarked
package dev.docgen.language;

import org.jspecify.annotations.NullMarked;
