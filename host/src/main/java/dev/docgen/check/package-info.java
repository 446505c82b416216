/** Runs the rules over comments, and mends what they find. */
@NullMarked
package dev.docgen.check;

import org.jspecify.annotations.NullMarked;
