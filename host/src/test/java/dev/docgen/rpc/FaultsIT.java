package dev.docgen.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to the host, the buffer is safe and the next command works. */
class FaultsIT {
  private static final String BEFORE = "def f():\n    pass\n";
  private static final String AFTER = "def f():\n    \"\"\"[summary]\"\"\"\n    pass\n";

  @TempDir Path folder;

  private static void works(Nvim nvim) {
    assertThat(nvim.open("python", BEFORE).type("\\k").text()).isEqualTo(AFTER);
    assertThat(nvim.messages()).isEmpty();
  }

  private static void refuses(Nvim nvim, String... parts) {
    assertThat(nvim.open("python", BEFORE).type("\\k").text()).isEqualTo(BEFORE);
    assertThat(nvim.messages()).singleElement().asString().contains(parts);
  }

  private static void awaitEnd(long pid) {
    // An orphan stays a zombie where no init process reaps it.
    Nvim.await(
        "the end of " + pid,
        () -> ProcessHandle.of(pid).flatMap(process -> process.info().command()).isEmpty());
  }

  private static void freeze(Nvim nvim) {
    nvim.lua(
        "local pid = ...; vim.uv.kill(pid, 'sigstop'); assert(vim.wait(30000, function() return vim.fn.system({ 'ps', '-o', 'stat=', '-p', tostring(pid) }):find('T') ~= nil end))",
        nvim.hostPid());
  }

  private static void host(Nvim nvim, Map<String, Object> options) {
    nvim.lua("require('docgen').setup({ host = ... })", options);
  }

  private Path script(String body) throws IOException {
    Path java =
        Files.writeString(Files.createTempFile(folder, "java", ""), "#!/bin/sh\n" + body + "\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return java;
  }

  @TestFactory
  Stream<DynamicTest> theHostEndsWithNeovim() {
    return Nvim.each(
        nvim -> {
          works(nvim);
          long pid = nvim.hostPid();
          ProcessHandle.of(nvim.pid()).orElseThrow().destroyForcibly();
          awaitEnd(pid);
        });
  }

  @TestFactory
  Stream<DynamicTest> aKilledHostIsReplaced() {
    return Nvim.each(
        nvim -> {
          works(nvim);
          nvim.open("python", BEFORE)
              .lua("vim.uv.kill(require('docgen').status().pid, 'sigkill'); vim.cmd.Codedocs()");
          assertThat(nvim.text()).as("killed between requests").isEqualTo(AFTER);

          freeze(nvim);
          nvim.open("python", BEFORE)
              .lua(
                  """
          local pid = require('docgen').status().pid
          vim.defer_fn(function() vim.uv.kill(pid, 'sigkill') end, 50)
          vim.cmd.Codedocs()
          """);
          assertThat(nvim.text()).as("killed during one").isEqualTo(AFTER);

          long pid = nvim.hostPid();
          assertThat(nvim.type("<Esc>:Codedocs restart<CR>").hostPid()).isNotEqualTo(pid);
          awaitEnd(pid);
          works(nvim);
        });
  }

  @TestFactory
  Stream<DynamicTest> aStuckHostIsGivenUp() {
    return Nvim.each(
        nvim -> {
          works(nvim);
          long pid = nvim.hostPid();
          host(nvim, Map.of("timeout", 200));
          freeze(nvim);
          refuses(nvim, "did not answer in 200 ms");
          awaitEnd(pid);

          host(nvim, Map.of("timeout", 50_000));
          works(nvim);
          freeze(nvim);
          nvim.open("python", BEFORE)
              .lua(
                  "vim.defer_fn(function() vim.api.nvim_input('<C-c>') end, 300); vim.cmd.Codedocs()");
          assertThat(nvim.messages()).singleElement().asString().contains("interrupted");
          assertThat(nvim.text()).isEqualTo(BEFORE);
          works(nvim);
        });
  }

  @TestFactory
  Stream<DynamicTest> aHostThatCannotStartSaysWhy() {
    return Nvim.each(
        nvim -> {
          Path starts = Files.createTempFile(folder, "starts", "");
          host(
              nvim,
              Map.of(
                  "java",
                  script(
                          "[ \"$1\" = -version ] || echo >> '"
                              + starts
                              + "'; echo 'Error: out of luck' >&2; exit 1")
                      .toString()));
          refuses(nvim, "code 1", "out of luck", ":Codedocs log");
          assertThat(Files.readAllLines(starts)).as("no restart loop").hasSize(1);
          assertThat(nvim.type(":Codedocs log<CR>").text()).contains("out of luck");

          host(
              nvim,
              Map.of(
                  "java", script("echo 'openjdk version \"1.8.0_392\"' >&2; exit 1").toString()));
          refuses(nvim, "is Java 8", "17 or newer");
          host(nvim, Map.of("java", script("echo 'Using Java'; exec java \"$@\"").toString()));
          refuses(nvim, "standard output", "wrapper");
          host(nvim, Map.of("java", folder.resolve("absent").toString()));
          refuses(nvim, "host.java", "not executable");
          host(
              nvim,
              Map.of(
                  "java",
                  "java",
                  "jar",
                  Files.writeString(folder.resolve("bad.jar"), "junk").toString()));
          refuses(nvim, ":Codedocs build");
        });
  }

  @TestFactory
  Stream<DynamicTest> missingJavaAndAMismatchedJar() {
    return Nvim.each(
        nvim -> {
          nvim.lua("_G.path = vim.env.PATH; vim.env.PATH = ''; vim.env.JAVA_HOME = nil");
          refuses(nvim, "Java was not found");
          nvim.lua("vim.env.JAVA_HOME = ...", System.getProperty("java.home"));
          works(nvim);
          nvim.lua("require('docgen.config.catalog').file('protocol.json').version = -5");
          refuses(nvim, "does not match", ":Codedocs build");
        });
  }

  @TestFactory
  Stream<DynamicTest> aBugInOneRequestDoesNotEndTheHost() {
    return Nvim.each(
        nvim -> {
          works(nvim);
          long pid = nvim.hostPid();
          // A request without a window is one that the shim never sends.
          assertThat(
                  nvim.lua(
                      "return select(2, pcall(require('docgen.rpc').call, { action = 'generate', filetype = 'python', path = 'secret_name' })).refusal"))
              .asString()
              .contains("the host failed");
          works(nvim);
          assertThat(nvim.hostPid()).isEqualTo(pid);
          assertThat(nvim.type("<Esc>:Codedocs log<CR>").text())
              .contains("generate failed")
              .doesNotContain("secret_name");
        });
  }

  @Test
  void theLogIsBounded() throws IOException {
    try (Nvim nvim =
        Nvim.start(
            Nvim.programs().get(0), Nvim.ROOT, Map.of("XDG_STATE_HOME", folder.toString()))) {
      Path log =
          Path.of(
              (String)
                  nvim.lua(
                      "for _ = 1, 300 do require('docgen.host.log').append({ ('x'):rep(10000) }) end; return require('docgen').status().log"));
      assertThat(Files.size(log)).isBetween(1L, 300_000L);
    }
  }

  @Test
  void eightNeovimsShareAnEmptyCacheUnderNoisyOptions() {
    Map<String, String> environment =
        Map.of(
            "XDG_CACHE_HOME",
            folder.toString(),
            "JAVA_TOOL_OPTIONS",
            "-Xlog:gc -XX:+UseG1GC -verbose:class");
    List<Nvim> nvims =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Nvim.start(
                        Nvim.programs().get(i % Nvim.programs().size()), Nvim.ROOT, environment))
            .toList();
    try {
      nvims.forEach(
          nvim ->
              host(
                  nvim.open("python", BEFORE),
                  Map.of("timeout", 50_000, "jvm_args", List.of("-XX:+PrintCommandLineFlags"))));
      nvims.forEach(nvim -> nvim.call("nvim_input", "\\k"));
      nvims.forEach(nvim -> assertThat(nvim.type("").text()).isEqualTo(AFTER));
    } finally {
      nvims.forEach(Nvim::close);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyInstalledJavaRunsTheHost() throws IOException {
    Set<Path> homes = new TreeSet<>();
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : siblings.filter(path -> Files.exists(path.resolve("release"))).toList()) {
        if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
            .matcher(Files.readString(home.resolve("release")))
            .find()) {
          homes.add(home.toRealPath());
        }
      }
    }
    assertThat(homes).isNotEmpty();
    return homes.stream()
        .map(
            home ->
                DynamicTest.dynamicTest(
                    home.toString(),
                    () -> {
                      try (Nvim nvim =
                          Nvim.start(
                              Nvim.programs().get(0),
                              Nvim.ROOT,
                              Map.of("JAVA_HOME", home.toString()))) {
                        works(nvim);
                        assertThat(
                                ProcessHandle.of(nvim.hostPid())
                                    .orElseThrow()
                                    .info()
                                    .command()
                                    .orElseThrow())
                            .startsWith(home.toString());
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> prewarmStartsTheHostForSupportedBuffersOnly() {
    return Nvim.each(
        nvim -> {
          host(nvim, Map.of("prewarm", true));
          assertThat(
                  nvim.open("text", "words")
                      .type("")
                      .lua("return require('docgen').status().running"))
              .isEqualTo(false);
          nvim.open("lua", "local function f() end\n");
          Nvim.await("the host", () -> nvim.lua("return require('docgen').status().pid") != null);
          assertThat(nvim.text()).isEqualTo("local function f() end\n");
          works(nvim);
        });
  }
}
