/** What Elixir needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.elixir;

import org.jspecify.annotations.NullMarked;
