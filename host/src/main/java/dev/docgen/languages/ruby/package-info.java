/** What Ruby needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.ruby;

import org.jspecify.annotations.NullMarked;
