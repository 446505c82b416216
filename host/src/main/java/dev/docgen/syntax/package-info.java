/** Tree-sitter, behind an interface that counts in Java's own offsets. */
@NullMarked
package dev.docgen.syntax;

import org.jspecify.annotations.NullMarked;
