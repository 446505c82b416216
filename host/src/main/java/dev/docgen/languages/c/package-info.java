/** What C, C++, CUDA and Objective-C need beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.c;

import org.jspecify.annotations.NullMarked;
