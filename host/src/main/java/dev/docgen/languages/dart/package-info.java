/** What Dart needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.dart;

import org.jspecify.annotations.NullMarked;
