/** The command line. */
@NullMarked
package dev.docgen.cli;

import org.jspecify.annotations.NullMarked;
