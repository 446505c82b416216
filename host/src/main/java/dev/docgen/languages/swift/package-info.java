/** What Swift needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.swift;

import org.jspecify.annotations.NullMarked;
