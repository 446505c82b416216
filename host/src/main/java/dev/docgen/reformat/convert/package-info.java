/** Rewrites a comment in another style, or says why that style cannot say the same. */
@NullMarked
package dev.docgen.reformat.convert;

import org.jspecify.annotations.NullMarked;
