/** What Kotlin needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.kotlin;

import org.jspecify.annotations.NullMarked;
