/** Styles: templates of slots, filled by processors. */
@NullMarked
package dev.docgen.spec;

import org.jspecify.annotations.NullMarked;
