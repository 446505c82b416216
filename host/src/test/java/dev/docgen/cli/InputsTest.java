package dev.docgen.cli;

import static dev.docgen.cli.Project.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.cli.Project.Ran;
import dev.docgen.document.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files a run takes, and in which order. */
class InputsTest extends InProject {
  private static final String[] TREE = {
    "!c.py",
    "#d.py",
    "-.py",
    "a.py",
    "ab.py",
    "b.py",
    "dir.py/a.py",
    "e f.py",
    "gen/a.py",
    "gen/keep.py",
    "src/a.py",
    "src/deep/er/b.py",
    "src/gen/a.py",
    "src/x1.py",
    "x].py"
  };

  private List<String> taken(String... arguments) {
    return project
        .docgen(Stream.concat(Stream.of("generate"), Stream.of(arguments)).toArray(String[]::new))
        .files();
  }

  /** A bar parts the lines of the outer file, and a semicolon starts those of the nested one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.py",
        "/a.py",
        "gen/",
        "/gen",
        "gen/*|!gen/keep.py",
        "gen/|!gen/keep.py",
        "*.py/",
        "src/*.py",
        "**/gen",
        "src/**/b.py",
        "src/**|!src/a.py",
        "s**b.py",
        "a**",
        "?.py",
        "[a-b].py",
        "[!a].py",
        "[a-].py",
        "x[]].py",
        "*[[:digit:]].py",
        "[a.py",
        "a.py\\",
        "#d.py",
        "\\#d.py|\\!c.py",
        "a.py  |b.py\\ ",
        "e\\ f.py",
        "a.py\r|b.py\r",
        "\uFEFFa.py",
        "*|!*/|!b.py",
        "!a.py|a.py",
        "a.py;!a.py",
        ";/a.py|deep/er",
        "!|/|",
        "src[/]a.py",
        "/**/a.py",
        "[b-a].py",
        "[a-b-x].py|[--a].py",
        "[[:nope:]a].py|[[:word:]].py",
        "[[:alpha:]-].py|[[:a].py",
        "src[+-0]a.py|src[!a]b.py",
        "a.py\\\\ |b.py\\  ",
        "a.py\rb.py",
        "[\\a-\\b].py",
        "**\\/a.py"
      })
  void ignoresWhatGitIgnores(String patterns) throws Exception {
    project.writeBare(TREE);
    String[] files = (patterns.replace('|', '\n') + ";").split(";", -1);
    project.write(".gitignore", files[0]);
    project.write("src/.gitignore", files[1]);
    List<String> outsideRepository = taken(".");
    project.exec("git", "init", "--quiet", "--template=");
    assertThat(outsideRepository)
        .isEqualTo(taken("."))
        .containsExactlyInAnyOrderElementsOf(
            project
                .exec("git", "ls-files", "--others", "--exclude-per-directory=.gitignore", "*.py")
                .out()
                .lines()
                .toList());
  }

  @Test
  void outerPatternsApplyUpToTheTopOfARepository() throws IOException {
    project.write(".gitignore", "a.py\n");
    project.write("repo/.git/info/exclude", "b.py\n");
    project.writeBare("src/a.py", "src/b.py", "repo/a.py", "repo/b.py", "repo/.git/hook.py");
    assertThat(taken("src")).containsExactly("src/b.py");
    assertThat(taken("repo")).containsExactly("repo/a.py");
  }

  @Test
  void whatIsNamedIsTakenThoughIgnoredUnlessExcluded() throws IOException {
    project.write(".gitignore", "*\n");
    project.writeBare("a.py", "gen/b.py", "gen/c.py");
    assertThat(project.docgen("check", ".").err()).contains("no source files");
    assertThat(taken("a.py", "gen")).containsExactly("a.py", "gen/b.py", "gen/c.py");
    assertThat(taken("--exclude", "b.*", "gen")).containsExactly("gen/c.py");
    assertThat(taken("--exclude", "gen/", "a.py", "gen/b.py")).containsExactly("a.py");
  }

  @Test
  void theOrderIsThatOfThePathsAndNames() throws IOException {
    List<String> names = IntStream.range(1000, 1400).mapToObj(i -> "many/" + i + ".py").toList();
    project.writeBare(names.toArray(String[]::new));
    project.write(names.get(0), BARE.repeat(500));
    project.writeBare("z.py");
    assertThat(taken("z.py", "many"))
        .isEqualTo(Stream.concat(Stream.of("z.py"), names.stream()).toList());
  }

  @Test
  void noFileComesTwice() throws IOException {
    project.writeBare("src/a.py", "src/in/b.py", "outside/c.py");
    Files.createSymbolicLink(project.root.resolve("src/again.py"), Path.of("a.py"));
    Files.createSymbolicLink(project.root.resolve("src/c.py"), Path.of("../outside/c.py"));
    Files.createSymbolicLink(project.root.resolve("src/c2.py"), Path.of("../outside/c.py"));
    Files.createSymbolicLink(project.root.resolve("src/loop"), Path.of("."));
    Files.createSymbolicLink(project.root.resolve("src/dangling.py"), Path.of("none"));
    assertThat(taken("src", "./src/", "src/in", "src/in/../a.py", "src/loop/a.py"))
        .containsExactly("src/in/b.py", "src/a.py");
  }

  @Test
  void findsLanguagesByExtensionInterpreterAndAlias() throws IOException {
    project.write(
        ".docgen.json", "{\"filetypes\": {\"bzl\": \"python\", \"SConstruct\": \"python\"}}");
    project.writeBare("A.PY", "SConstruct", "b.bzl", "notes", "notes.txt");
    project.write("direct", "#! /usr/bin/python3.11 -u\r\n" + BARE);
    project.write("env", "#!/usr/bin/env -S A=1 python3 -u\n" + BARE);
    project.write("other", "#!/usr/bin/awk\n" + BARE);
    project.write("page.vue", "<script>\nfunction f() {}\n</script>\n");
    assertThat(taken("."))
        .containsExactly("A.PY", "SConstruct", "b.bzl", "direct", "env", "page.vue");
    assertThat(taken("--language", "python", "notes")).containsExactly("notes");
    assertThat(project.docgen("check", "notes").code()).isEqualTo(2);
    assertThat(project.docgen("check", "--ignore-unknown", "notes").code()).isZero();
  }

  @Test
  void aSharedExtensionIsToldByTheText() throws IOException {
    project.write("a.h", "@interface A\n- (void)take:(int)count;\n@end\n");
    project.write("b.h", "template <class T> void take(T item);\n");
    project.write("c.m", "void take(int count) {}\n");
    project.write("d.cls", "public class D {}\n");
    project.write("latex.cls", "\\ProvidesClass{x}\nclass X {}\n");
    project.write("matlab.m", "% Adds.\nfunction r = add(a)\nint f(int a);\n");
    assertThat(taken(".")).containsExactly("a.h", "b.h", "c.m", "d.cls");
    assertThat(project.docgen("generate", "a.h").out()).contains("@param count");
    assertThat(project.docgen("generate", "b.h").out()).contains("@tparam T");
  }

  @Test
  void markdownIsTakenOnlyWhenNamed() throws IOException {
    project.write("a.md", "```python\n" + BARE + "```\n");
    assertThat(taken(".")).isEmpty();
    assertThat(taken("a.md")).containsExactly("a.md");
  }

  @Test
  void aFaultyFileIsNamedAndTheRestGoesOn() throws Exception {
    project.write("binary.ts", new byte[] {0x47, 0, 1, 2});
    project.write("deep.js", "(".repeat(50_000) + ")".repeat(50_000));
    project.write("huge.py", "#".repeat(Limits.SIZE + 1));
    project.writeBare("z.py");
    project.exec("mkfifo", "pipe.py", "unnamed.py");
    Ran ran = project.docgen("generate", ".", "pipe.py");
    assertThat(ran.err())
        .contains(
            "binary.ts: skipped: binary",
            "deep.js: skipped",
            "huge.py: skipped: larger than",
            "pipe.py: skipped: not a regular file",
            "4 skipped");
    assertThat(ran.files()).containsExactly("z.py");
    assertThat(ran.code()).isEqualTo(2);
  }

  @Test
  void gitChoosesTheFilesOfARepository() throws Exception {
    project.writeBare(
        "repo/build/tracked.py",
        "repo/build/loose.py",
        "repo/global.py",
        "repo/a.py",
        "repo/sub/b.py",
        "repo/sub/c.py");
    project.write("repo/.gitignore", "build/\n");
    project.write("repo/sub/.gitignore", "c.py\n");
    project.write("home/git/ignore", "global.py\n");
    project.environment.put("XDG_CONFIG_HOME", project.root.resolve("home").toString());
    project.exec(
        "sh",
        "-ec",
        """
        cd repo; git init -q; git init -q sub; git add -f build/tracked.py
        git -c user.name=a -c user.email=a@example.com commit -qm a; git worktree add -q ../tree
        echo local.py >> .git/info/exclude""");
    project.writeBare("tree/local.py", "tree/new.py");
    assertThat(taken("repo"))
        .containsExactly("repo/a.py", "repo/build/tracked.py", "repo/sub/b.py");
    assertThat(taken("tree")).containsExactly("tree/build/tracked.py", "tree/new.py");
    assertThat(taken("repo/build")).containsExactly("repo/build/loose.py", "repo/build/tracked.py");

    project.environment.put("PATH", "");
    assertThat(project.docgen("check", "repo").err()).contains("git cannot list");
  }

  @Test
  void nothingOfARepositoryIsRun() throws Exception {
    project.writeBare("a.py");
    project.write("git", "#!/bin/sh\ntouch ran\n").toFile().setExecutable(true);
    project.exec("sh", "-ec", "git init -q; git add a.py; git config core.fsmonitor ./git");
    project.environment.put("PATH", ".::" + System.getenv("PATH"));
    assertThat(taken(".")).contains("a.py");
    assertThat(project.root.resolve("ran")).doesNotExist();
  }

  @Test
  void nothingIsWrittenThroughALinkThatLeadsOut(@TempDir Path outside) throws Exception {
    Path target = Files.writeString(outside.resolve("a.py"), BARE);
    Files.createSymbolicLink(project.root.resolve("a.py"), target);
    Files.createSymbolicLink(project.root.resolve("lib"), outside);
    Ran searched = project.docgen("generate", "--write", ".");
    assertThat(searched.err()).contains("a.py: not followed");
    assertThat(searched.code()).isZero();
    project.exec("git", "init", "-q");
    assertThat(project.docgen("generate", "--write", "a.py", "lib", "lib/a.py").err())
        .contains("leads out of the repository", "3 skipped");
    assertThat(target).hasContent(BARE);
  }

  @Test
  void aFileMayBeNamedLikeAnOption() throws IOException {
    project.writeBare("-notes.txt", "-a.py", "--help");
    assertThat(taken("--ignore-unknown", "--kind", "func", "-notes.txt", "--help", "-a.py"))
        .containsExactly("-a.py");
    assertThat(project.docgen("--help").out()).contains("Exit codes");
    assertThat(project.docgen("check", "-b.py").err()).contains("Unknown option");
  }

  @Test
  void aParserThatIsNotInstalledFailsOnlyTheFilesThatAreNamed() throws IOException {
    project.write("a.jl", "area(r) = r\n");
    project.write("notes.md", "```julia\narea(r) = r\n```\n");
    project.write("b.py", Project.DOCUMENTED);
    assertThat(project.docgen("generate", ".").files()).contains("a.jl");

    project.environment.put("XDG_DATA_HOME", project.root.toString());
    Ran walked = project.docgen("generate", ".", "notes.md");
    assertThat(walked.code()).as(walked.err()).isZero();
    assertThat(walked.err()).contains("passed over 1 file: Julia needs Neovim's julia parser");
    assertThat(project.docgen("generate", "a.jl").code()).isEqualTo(2);
  }
}
