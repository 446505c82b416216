/** The user's options. */
@NullMarked
package dev.docgen.config;

import org.jspecify.annotations.NullMarked;
