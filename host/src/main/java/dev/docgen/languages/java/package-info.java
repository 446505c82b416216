/** What Java needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.java;

import org.jspecify.annotations.NullMarked;
