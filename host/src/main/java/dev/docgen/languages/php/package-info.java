/** What PHP needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.php;

import org.jspecify.annotations.NullMarked;
