package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs into a clean Neovim's packages, outside the checkout. */
class InstallIT {
  @TempDir Path folder;

  private Path packages() throws IOException {
    return Files.createDirectories(folder.resolve("d\u00e9j\u00e0 vu/nvim/site/pack/docs/start"));
  }

  private Nvim start(Path packages) {
    Nvim nvim = Nvim.start(Nvim.programs().get(0), null, Map.of("LC_ALL", "C", "DOCGEN_JAR", ""));
    nvim.lua(
        "vim.env.DOCGEN_JAR = nil; vim.env.XDG_CACHE_HOME = ... .. '/cache'; vim.opt.packpath:prepend((...)); vim.cmd('packloadall!')",
        packages.getParent().getParent().getParent().toString());
    return nvim;
  }

  private static String document(Nvim nvim) {
    return nvim.open("java", "class A {\n  void ‸f(int a) {}\n}\n").type("\\k").text();
  }

  @Test
  void theReleaseArchiveNeedsOnlyJava() throws IOException {
    Path packages = packages();
    Programs.require(
        packages,
        "sh",
        "-c",
        "tar xzf \"$0\"/host/target/docgen-*.tar.gz && chmod -R a-w docgen",
        Nvim.ROOT.toString());
    try (Nvim nvim = start(packages)) {
      nvim.lua("vim.env.JAVA_HOME = ...; vim.env.PATH = ''", System.getProperty("java.home"));
      assertThat(document(nvim)).contains("@param a [description]");
      assertThat(nvim.type("<Esc>:help docgen<CR>").text()).contains("*:Codedocs*");
    } finally {
      Programs.require(packages, "chmod", "-R", "u+w", "docgen");
    }
  }

  @Test
  void aCloneBuildsItselfAndNoticesAnUpdate() throws IOException {
    Path packages = packages();
    Programs.require(packages, "git", "clone", "--quiet", Nvim.ROOT.toUri().toString(), "docgen");
    try (Nvim nvim = start(packages)) {
      assertThat(document(nvim)).doesNotContain("@param");
      assertThat(nvim.messages())
          .singleElement()
          .asString()
          .contains("building it in the background");
      nvim.lua("vim.wait(55000, function() return #_G.said > 0 end)");
      Nvim.await(
          "the build", () -> nvim.lua("return require('docgen').status().building").equals(false));
      assertThat(nvim.messages()).singleElement().asString().contains("the build is done");
      assertThat(document(nvim)).contains("@param a [description]");
    }
    Path style = packages.resolve("docgen/data/styles/javadoc.json");
    Files.writeString(style, Files.readString(style) + "\n");
    assertThat(style.toFile().setLastModified(System.currentTimeMillis() + 5000)).isTrue();
    try (Nvim nvim = start(packages)) {
      nvim.lua("vim.env.JAVA_HOME = ...; vim.env.PATH = ''", System.getProperty("java.home"));
      assertThat(document(nvim)).contains("@param a [description]");
      Nvim.await("the warning", () -> nvim.lua("return #_G.said").equals(1L));
      assertThat(nvim.messages().get(0)).contains("older than the plugin", ":Codedocs build");
    }
  }
}
