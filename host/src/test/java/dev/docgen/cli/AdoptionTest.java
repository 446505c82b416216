package dev.docgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.check.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lets an old project turn the check on today. */
class AdoptionTest extends InProject {
  private static final String TYPED =
      "def g(n: int):\n    \"\"\"Do it.\n\n    Args:\n        n (str): One.\n    \"\"\"\n";

  private static String function(String name, String parameters, String... entries) {
    return "/**\n"
        + Arrays.stream(entries)
            .map(entry -> " * @param " + entry + "\n")
            .collect(Collectors.joining())
        + " */\nexport function "
        + name
        + "("
        + parameters
        + ") {}\n";
  }

  private void git(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=test", "-c", "user.email=test@example.com"));
    command.addAll(List.of(arguments));
    Project.Ran ran = project.exec(command.toArray(String[]::new));
    assertThat(ran.code()).as(ran.err()).isZero();
  }

  private void commit() throws Exception {
    git("init", "--quiet", "--initial-branch=main");
    git("add", "--all");
    git("commit", "--quiet", "--message=A step");
  }

  @Test
  void thePresetComesFromTheOptionOrTheProjectFileAndRulesGoOnTop() throws IOException {
    project.write("a.py", TYPED);
    assertThat(project.docgen("check", ".").code()).isZero();
    assertThat(project.docgen("check", "--preset", "recommended", ".").out())
        .startsWith("a.py:5:12: stale-type: ");
    project.write(".docgen.json", "{\"check\": {\"preset\": \"recommended\"}}");
    assertThat(project.docgen("check", ".").code()).isEqualTo(1);
    assertThat(project.docgen("check", "--preset", "core", ".").code()).isZero();
    project.write(".docgen.json", "{\"check\": {\"rules\": {\"stale-type\": false}}}");
    assertThat(project.docgen("check", "--preset", "all", ".").code()).isZero();
  }

  @Test
  void sinceTakesOnlyWhatChangedAfterTheMergeBase() throws Exception {
    String old = function("old", "a", "a One.", "gone Two.");
    project.write("a.js", old + function("edited", "a", "a One."));
    project.write("moved.js", old.repeat(3));
    commit();
    git("checkout", "--quiet", "-b", "side");
    git("mv", "moved.js", "renamed.js");
    project.write(
        "a.js",
        ("// A new first line.\n" + old + function("edited", "a, b", "a One."))
            .replace("\n", "\r\n"));
    commit();
    git("checkout", "--quiet", "main");
    project.write("a.js", old);
    commit();
    git("checkout", "--quiet", "side");
    project.write("new.js", old);

    assertThat(project.docgen("check", "--since", "main", ".").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).matches("a.js:.*missing-param.*`b`.*"),
            line -> assertThat(line).matches("new.js:.*stale-param.*"));
    assertThat(project.docgen("update", "--prune", "--since", "main", ".").files())
        .containsExactly("a.js", "new.js");
  }

  @Test
  void theEarlierSignatureDecidesWhatIsARename() throws Exception {
    project.write(
        "a.js",
        function("f", "from, to, ...rest", "from The `from` end.", "to The other end.")
            + function("g", "size, mode", "size How big."));
    commit();
    project.write(
        "a.js",
        project.read("a.js").replace("(from, to,", "(head, tail,").replace("(size, mode", "(mode"));
    project.docgen("update", "--write", "--since", "HEAD", ".");
    assertThat(project.read("a.js"))
        .contains("@param head The `head` end.\n * @param tail The other end.")
        .contains("@param size How big.");
  }

  @Test
  void aBadRefIsNamedAndNothingIsWritten() throws Exception {
    project.writeBare("a.py");
    assertThat(project.docgen("generate", "--write", "--since", "main", ".").err())
        .contains("is in no git repository");
    commit();
    project.writeBare("b.py");
    for (String ref : List.of("mian", "--output=x", "")) {
      Project.Ran ran = project.docgen("generate", "--write", "--since=" + ref, ".");
      assertThat(ran.code()).isEqualTo(2);
      assertThat(ran.err()).contains("--since").contains(ref);
    }
    assertThat(project.read("b.py")).isEqualTo(Project.BARE);
  }

  @Test
  void aBaselineHidesOldFindingsWhereverTheyMove() throws IOException {
    project.write("src/a.py", Project.STALE);
    project.write("lib/b.py", Project.STALE);
    assertThat(project.docgen("check", "--write-baseline", ".").code()).isZero();
    assertThat(project.read(Baseline.FILE))
        .isEqualTo(
            """
            {
              "version": 1,
              "findings": [
                { "path": "lib/b.py", "declaration": "f", "rule": "stale-param", "about": "old" },
                { "path": "src/a.py", "declaration": "f", "rule": "stale-param", "about": "old" }
              ]
            }
            """);

    project.write("src/a.py", "import os\n\n\n" + Project.STALE);
    assertThat(project.docgen("check", "src/a.py").err())
        .startsWith("docgen: 0 findings in 1 file; 1 more in the baseline");
    assertThat(project.docgen("check", "--no-baseline", "src").code()).isEqualTo(1);
    project.write("src/a.py", Project.STALE + Project.STALE.replace("def f", "def g"));
    assertThat(project.docgen("check", ".").out()).matches("src/a.py:14:9: .*`g`\n");

    project.write("src/a.py", Project.BARE);
    project.docgen("check", "--write-baseline", "src");
    assertThat(project.read(Baseline.FILE)).contains("lib/b.py").doesNotContain("src/a.py");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\": 1, \"findings\": [ | not valid JSON",
        "{\"version\": 2, \"findings\": []} | update docgen",
        "{\"version\": 1, \"findings\": [3]} | each finding needs",
        "{} | expected a \"version\"",
        "<<<<<<< ours | merge conflict"
      })
  void aDamagedBaselineIsNamedOnceAndStays(String text, String cause) throws IOException {
    project.writeBare("a.py", "b.py");
    project.write(Baseline.FILE, text);
    for (Project.Ran ran :
        List.of(project.docgen("check", "."), project.docgen("check", "--write-baseline", "."))) {
      assertThat(ran.code()).isEqualTo(2);
      assertThat(ran.err()).contains(Baseline.FILE, cause).hasLineCount(1);
    }
    assertThat(project.read(Baseline.FILE)).isEqualTo(text);
  }

  @Test
  void aBaselineThatIsALinkIsNotWrittenThrough() throws IOException {
    project.write("repo/a.py", Project.STALE);
    Files.createSymbolicLink(
        project.root.resolve(Baseline.FILE), project.root.resolve("elsewhere"));
    assertThat(project.docgen("check", "--write-baseline", "repo").err()).contains("is a link");
    assertThat(project.root.resolve("elsewhere")).doesNotExist();
  }

  @Test
  void coverageCanFailTheCheck() throws IOException {
    project.write("a.py", "def f():\n    \"\"\"Do it.\"\"\"\ndef g(): ...\ndef _h(): ...\n");
    assertThat(project.docgen("check", "--fail-under", "50", ".").code()).isZero();
    Project.Ran ran = project.docgen("check", "--fail-under", "50.5", ".");
    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.err()).contains("below --fail-under");
  }

  @Test
  void publicLeavesOutWhatIsPrivate() throws IOException {
    project.write("a.py", Project.STALE.replace("def f", "def _f") + "def _g():\n    pass\n");
    assertThat(project.docgen("check", ".").code()).isEqualTo(1);
    assertThat(project.docgen("check", "--public", ".").code()).isZero();
    assertThat(project.docgen("generate", ".").code()).isEqualTo(1);
    assertThat(project.docgen("generate", "--public", ".").code()).isZero();
  }

  @Test
  void theProjectFileExcludesFilesAndDecorators() throws IOException {
    project.write(
        "app/.docgen.json",
        "{\"exclude\": [\"/vendor\", \"*_pb.py\"], \"ignore_decorators\": [\"cli.*\", \"fixture\"]}");
    project.write("app/vendor/.docgen.json", "{}");
    project.writeBare("app/vendor/a.py", "app/src/vendor/b.py", "app/src/c_pb.py");
    project.write(
        "app/d.py", "@cli.command()\n" + Project.BARE + "@pytest.fixture\n" + Project.BARE);
    assertThat(project.docgen("generate", ".").files()).containsExactly("app/src/vendor/b.py");
    assertThat(project.docgen("generate", "app/src/c_pb.py").code()).isZero();
  }

  @Test
  void githubGetsAnnotations() throws IOException {
    project.write("a,b.py", Project.STALE);
    assertThat(project.docgen("check", "--format", "github", ".").out())
        .isEqualTo(
            "::warning file=a%2Cb.py,line=6,endLine=6,col=9,endColumn=12,title=stale-param::`old` is not a parameter of `f`\n");
  }

  @Test
  void codeThatDoesNotParseIsCountedAndNotJudged() throws IOException {
    project.write(
        "a.js", function("f", "a, #, b", "a One.", "gone Two.") + "function g() { 1 +; }\n");
    Project.Ran ran = project.docgen("check", ".");
    assertThat(ran.code()).isZero();
    assertThat(ran.err()).contains("; skipped 1 line with syntax errors in 1 file");
  }
}
