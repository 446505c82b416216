/** What JavaScript, TypeScript and TSX need beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.ecma;

import org.jspecify.annotations.NullMarked;
