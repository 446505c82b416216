/** Doc comments as structure, read from text and written back without loss. */
@NullMarked
package dev.docgen.comment;

import org.jspecify.annotations.NullMarked;
