/** Rewrites comments without changing what they say: to a width, or into another style. */
@NullMarked
package dev.docgen.reformat;

import org.jspecify.annotations.NullMarked;
