/** The long-running host that Neovim talks to. */
@NullMarked
package dev.docgen.rpc;

import org.jspecify.annotations.NullMarked;
