/** Text, offsets and edits. Depends on nothing. */
@NullMarked
package dev.docgen.text;

import org.jspecify.annotations.NullMarked;
