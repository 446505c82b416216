package dev.docgen.testing;

import dev.docgen.rpc.Nvim;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compiles the parser that Julia's users install themselves. */
public final class JuliaParser {
  /** A folder for Neovim's runtime path: the {@code site} of a data folder. */
  public static final Path FOLDER = compile();

  private JuliaParser() {}

  private static Path compile() {
    Path folder = Nvim.ROOT.resolve("host/target/nvim/data/nvim/site");
    Path library = folder.resolve("parser/julia.so");
    try {
      if (!Files.exists(library)) {
        Files.createDirectories(library.getParent());
        Programs.require(
            Nvim.ROOT.resolve("spec/tools/node_modules/tree-sitter-julia/src"),
            "cc",
            "-shared",
            "-fPIC",
            "-I.",
            "parser.c",
            "scanner.c",
            "-o",
            library.toString());
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
