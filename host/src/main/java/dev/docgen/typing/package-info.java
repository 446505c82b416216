/** What the host works out for the typing aids: openers, offers for completion, stops and folds. */
@NullMarked
package dev.docgen.typing;

import org.jspecify.annotations.NullMarked;
