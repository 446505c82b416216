/** What Lua needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.lua;

import org.jspecify.annotations.NullMarked;
