/** Wraps, aligns and orders a comment. Only what is shown to be prose is ever broken or joined. */
@NullMarked
package dev.docgen.reformat.layout;

import org.jspecify.annotations.NullMarked;
