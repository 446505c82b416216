/** Styles: templates of slots, filled by processors. */
@NullMarked
package dev.docgen.style;

import org.jspecify.annotations.NullMarked;
