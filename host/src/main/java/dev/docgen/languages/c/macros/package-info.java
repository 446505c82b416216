/** Hides from the grammars of the C family what only a preprocessor would understand. */
@NullMarked
package dev.docgen.languages.c.macros;

import org.jspecify.annotations.NullMarked;
