/** What Go needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.go;

import org.jspecify.annotations.NullMarked;
