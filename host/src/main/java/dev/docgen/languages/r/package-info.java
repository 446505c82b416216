/** What R needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.r;

import org.jspecify.annotations.NullMarked;
