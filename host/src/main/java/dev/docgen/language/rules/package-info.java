/** What a language's query cannot say. A descriptor names its class under {@code rules}. */
@NullMarked
package dev.docgen.language.rules;

import org.jspecify.annotations.NullMarked;
