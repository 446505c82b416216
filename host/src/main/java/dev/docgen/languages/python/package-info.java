/** What Python needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.python;

import org.jspecify.annotations.NullMarked;
