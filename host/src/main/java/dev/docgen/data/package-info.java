/** JSON-shaped values, and the languages and styles that the jar bundles. */
@NullMarked
package dev.docgen.data;

import org.jspecify.annotations.NullMarked;
