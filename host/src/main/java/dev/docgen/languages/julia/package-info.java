/** Julia. */
@NullMarked
package dev.docgen.languages.julia;

import org.jspecify.annotations.NullMarked;
