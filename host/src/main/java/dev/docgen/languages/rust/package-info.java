/** What Rust needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.rust;

import org.jspecify.annotations.NullMarked;
