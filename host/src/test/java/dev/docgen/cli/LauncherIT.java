package dev.docgen.cli;

import static dev.docgen.cli.Project.BARE;
import static dev.docgen.cli.Project.DOCUMENTED;
import static dev.docgen.cli.Project.STALE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.cli.Project.Ran;
import dev.docgen.rpc.Nvim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code scripts/docgen}, copied into a checkout of its own, with the real jar. */
class LauncherIT extends InProject {
  private static final String JAR =
      System.getenv()
          .getOrDefault("DOCGEN_JAR", Nvim.ROOT.resolve("host/target/docgen.jar").toString());

  private String launcher;

  @BeforeEach
  void copyLauncher() throws IOException {
    launcher =
        script("plug in/scripts/docgen", Files.readString(Nvim.ROOT.resolve("scripts/docgen")));
    project.environment.put("DOCGEN_JAR", JAR);
  }

  private String script(String name, String text) throws IOException {
    return Files.setAttribute(project.write(name, text), "unix:mode", 0755).toString();
  }

  /** The shell makes the names, since this JVM's own locale may not allow accents. */
  @Test
  void worksThroughLinksWithAccentsInTheCLocale() throws Exception {
    project.write("a.py", BARE);
    project.environment.putAll(Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Dunused=1"));
    Ran ran =
        project.exec(
            "sh",
            "-ec",
            """
            name=$(printf 'd\\303\\251j\\303\\240 vu')
            mv 'plug in' "$name" && mkdir bin work && cp a.py "work/$name.py"
            trap 'cd / && rm -r "$0/$name" "$0/work"' EXIT
            ln -s "../$name/scripts/docgen" bin/first && ln -s first bin/second
            cd work && ../bin/second generate "$name.py"
            """,
            project.root.toString());
    assertThat(ran.out()).as(ran.err()).startsWith("--- a/déjà vu.py\t\n").contains("[summary]");
    assertThat(ran.code()).isEqualTo(1);
  }

  @Test
  void filtersStandardInput() throws Exception {
    assertThat(project.given(BARE).exec(launcher, "generate", "-w", "--language=py", "-").out())
        .isEqualTo(DOCUMENTED);
  }

  @Test
  void printsTheVersionOfTheBuild() throws Exception {
    String version = project.exec(launcher, "--version").out().strip().replace("docgen ", "");
    assertThat(Nvim.ROOT.resolve("pom.xml"))
        .content()
        .contains("<version>" + version + "</version>");
  }

  @Test
  void namesAMissingOrOldJava() throws Exception {
    project.environment.put("JAVA_HOME", project.root.resolve("jdk").toString());
    script("jdk/bin/java", "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    refuses("is Java 8, but Java 17 or newer is needed");
    project.write(
        "jdk/release",
        "IMPLEMENTOR=\"A\"\nJAVA_VERSION=\"11.0.2\"\nJAVA_VERSION_DATE=\"2019-01-15\"\n");
    refuses("is Java 11, but");
    project.environment.putAll(Map.of("JAVA_HOME", "", "PATH", project.root.toString()));
    refuses("Java was not found");
  }

  @Test
  void namesAMissingJar() throws Exception {
    project.environment.put("DOCGEN_JAR", "none.jar");
    refuses("there is no none.jar");
  }

  @Test
  void buildsOnlyAMissingOrStaleJar() throws Exception {
    project.environment.put("DOCGEN_JAR", "");
    script("plug in/scripts/build", "#!/bin/sh\nexit 1\n");
    List<Path> sources = new ArrayList<>();
    for (String name : List.of("pom.xml", "host/pom.xml", "host/src/main/A.java", "data/a.json")) {
      sources.add(
          Files.setLastModifiedTime(project.write("plug in/" + name, ""), FileTime.fromMillis(0)));
    }
    refuses("could not be built");
    Files.createSymbolicLink(
        Files.createDirectories(project.root.resolve("plug in/host/target")).resolve("docgen.jar"),
        Path.of(JAR));
    assertThat(project.exec(launcher, "--help").code()).isZero();
    Files.setLastModifiedTime(sources.get(2), FileTime.fromMillis(Long.MAX_VALUE >> 20));
    refuses("could not be built");
    // A release has no build files.
    Files.delete(sources.get(0));
    assertThat(project.exec(launcher, "--help").code()).isZero();
  }

  @Test
  void namesFilesThatItMayNotReadOrWrite() throws Exception {
    project.writeBare("closed/a.py", "frozen.py", "secret.py", "z.py");
    Map<String, Integer> modes = Map.of("closed", 0555, "frozen.py", 0444, "secret.py", 0);
    for (Map.Entry<String, Integer> mode : modes.entrySet()) {
      Files.setAttribute(project.root.resolve(mode.getKey()), "unix:mode", mode.getValue());
    }
    // Modes bind root only once it has given up its right to override them.
    String bound =
        Files.isReadable(project.root.resolve("secret.py"))
            ? "setpriv --bounding-set=-dac_override,-dac_read_search "
            : "";
    Ran ran = project.exec("sh", "-c", bound + "\"$0\" generate -w *.py closed", launcher);
    assertThat(ran.err())
        .contains(
            "closed/a.py: skipped: cannot be replaced: permission denied",
            "frozen.py: skipped: read-only",
            "secret.py: skipped: permission denied");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(project.read("z.py")).isEqualTo(DOCUMENTED);
    assertThat(project.read("frozen.py")).isEqualTo(BARE);
  }

  @Test
  void everyHookRunsOnAnyTextFiles() throws Exception {
    project.write("a.py", STALE);
    project.write("notes.txt", "text\n");
    Map<String, Integer> codes = new HashMap<>();
    for (String line : Files.readAllLines(Nvim.ROOT.resolve(".pre-commit-hooks.yaml"))) {
      if (line.startsWith("  entry: ")) {
        String entry = line.substring("  entry: ".length());
        codes.put(
            entry.split(" ", -1)[1],
            project.exec("sh", "-c", "\"$0\"/" + entry + " a.py notes.txt", "plug in").code());
      }
    }
    assertThat(codes).isEqualTo(Map.of("check", 1, "update", 0, "format", 0));
  }

  private void refuses(String cause) throws Exception {
    Ran ran = project.exec(launcher, "--help");
    assertThat(ran.err()).contains(cause).hasLineCount(1);
    assertThat(ran.code()).isEqualTo(2);
  }

  @Test
  void aDamagedOrMissingCacheFailsNoRun() throws Exception {
    project.write("a.py", BARE);
    project.environment.put("XDG_CACHE_HOME", project.root.resolve("cache").toString());
    assertThat(project.exec(launcher, "check", "a.py").code()).isZero();
    assertThat(
            project
                .exec(
                    "sh",
                    "-c",
                    "truncate -c -s 9000 cache/docgen/native/*/lib/* && ls"
                        + " cache/docgen/native/*/lib")
                .out())
        .contains("tree-sitter-python");
    assertThat(project.exec(launcher, "check", "a.py").code()).isZero();

    project.environment.putAll(
        Map.of("XDG_CACHE_HOME", "", "HOME", "", "DOCGEN_JAVA_OPTS", "-Duser.home=?"));
    assertThat(project.exec(launcher, "check", "a.py").code()).isZero();
    assertThat(project.root.resolve("?")).doesNotExist();
  }

  @Test
  void theCacheOfFindingsChangesNoResult() throws Exception {
    project.write("a.py", STALE);
    project.environment.put("XDG_CACHE_HOME", project.root.resolve("cache").toString());
    Path entries = project.root.resolve("cache/docgen/findings");
    Ran fresh = project.exec(launcher, "check", "--no-cache", "a.py");
    assertThat(fresh.out()).contains("stale-param");
    assertThat(entries).doesNotExist();

    assertThat(project.exec(launcher, "check", "a.py")).isEqualTo(fresh);
    Path entry = entries.resolve(entries.toFile().list()[0]);
    Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
    assertThat(project.exec(launcher, "check", "a.py")).isEqualTo(fresh);
    assertThat(Files.getLastModifiedTime(entry).toMillis()).as("used, not written anew").isZero();

    Files.writeString(entry, Files.readString(entry).replace("old", "odd"));
    assertThat(project.exec(launcher, "check", "a.py")).isEqualTo(fresh);
  }

  @Test
  void theCacheOfFindingsFollowsTheTextTheOptionsAndTheBaseline() throws Exception {
    project.write("a.py", STALE);
    project.environment.put("XDG_CACHE_HOME", project.root.resolve("cache").toString());
    assertThat(project.exec(launcher, "check", "a.py").code()).isEqualTo(1);
    project.write("a.py", STALE.replace("old", "odd"));
    assertThat(project.exec(launcher, "check", "a.py").out()).contains("odd");

    project.write(".docgen.json", "{\"check\": {\"rules\": {\"stale-param\": false}}}");
    assertThat(project.exec(launcher, "check", "a.py").code()).isZero();
    project.write(".docgen.json", "{}");
    assertThat(project.exec(launcher, "check", "a.py").code()).isEqualTo(1);

    project.exec(launcher, "check", "--write-baseline", "a.py");
    assertThat(project.exec(launcher, "check", "a.py").code()).isZero();
    assertThat(project.exec(launcher, "check", "--no-baseline", "a.py").code()).isEqualTo(1);
  }
}
