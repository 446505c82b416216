/** What the user can ask for. An action turns a request into edits and findings. */
@NullMarked
package dev.docgen.action;

import org.jspecify.annotations.NullMarked;
