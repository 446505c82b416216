/** One file for each rule, with its text for users, its findings and their mends. */
@NullMarked
package dev.docgen.check.rules;

import org.jspecify.annotations.NullMarked;
