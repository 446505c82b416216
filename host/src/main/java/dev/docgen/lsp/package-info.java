/** The language server, on plain maps and lists. Neovim and standard input are two fronts of it. */
@NullMarked
package dev.docgen.lsp;

import org.jspecify.annotations.NullMarked;
