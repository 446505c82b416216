/** Finds a project's source files, and keeps an index of what their comments say. */
@NullMarked
package dev.docgen.files;

import org.jspecify.annotations.NullMarked;
