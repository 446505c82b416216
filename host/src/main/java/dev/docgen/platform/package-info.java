/** The machine under the host: the jar's resources, the cache and native libraries. */
@NullMarked
package dev.docgen.platform;

import org.jspecify.annotations.NullMarked;
