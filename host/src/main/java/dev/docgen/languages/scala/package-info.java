/** What Scala needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.scala;

import org.jspecify.annotations.NullMarked;
