/** What Bash needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.bash;

import org.jspecify.annotations.NullMarked;
