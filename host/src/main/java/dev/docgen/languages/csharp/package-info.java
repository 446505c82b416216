/** What C# needs beyond the data in {@code data/languages}. */
@NullMarked
package dev.docgen.languages.csharp;

import org.jspecify.annotations.NullMarked;
