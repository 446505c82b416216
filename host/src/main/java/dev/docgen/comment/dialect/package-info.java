/** The syntaxes inside doc comments. A style names its class under {@code dialect}. */
@NullMarked
package dev.docgen.comment.dialect;

import org.jspecify.annotations.NullMarked;
