package dev.docgen.cli;

import static dev.docgen.cli.Project.BARE;
import static dev.docgen.cli.Project.DOCUMENTED;
import static dev.docgen.cli.Project.STALE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.cli.Project.Ran;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, their options and their exit codes. */
class CommandsTest extends InProject {
  private static final String LONG = "/** " + "word ".repeat(20) + "*/\nclass A {}\n";

  @Test
  void printsADiffUntilItIsWritten() throws IOException {
    project.write("a.py", BARE);
    Ran pending = project.docgen("generate", "a.py");
    assertThat(pending.out())
        .isEqualTo(
            "--- a/a.py\n+++ b/a.py\n@@ -1,2 +1,3 @@\n def f():\n+    \"\"\"[summary]\"\"\"\n     pass\n");
    assertThat(pending.code()).isEqualTo(1);
    assertThat(project.read("a.py")).isEqualTo(BARE);

    Ran written = project.docgen("generate", "a.py", "--write");
    assertThat(written.code()).isZero();
    assertThat(written.out()).isEmpty();
    assertThat(written.err()).isEqualTo("docgen: 1 of 1 file changed\n");
    assertThat(project.read("a.py")).isEqualTo(DOCUMENTED);
    assertThat(project.docgen("generate", "a.py").code()).isZero();
  }

  @Test
  void aDiffShowsOldLinesBeforeNewOnes() throws IOException {
    project.write("A.java", LONG);
    assertThat(project.docgen("format", ".").out())
        .contains("@@\n-/** word")
        .doesNotContainPattern("\n\\+.*\n-");
  }

  @Test
  void checkPrintsFindingsAndCoverage() throws IOException {
    project.write("src/a.py", STALE);
    project.writeBare("src/b.py", "src/c.py");
    Ran ran = project.docgen("check", ".");
    assertThat(ran.out()).matches("src/a.py:6:9: stale-param: .*`old`.*\n");
    assertThat(ran.err())
        .isEqualTo("docgen: 1 finding in 3 files; doc coverage 33% (1 of 3 public declarations)\n");
    assertThat(ran.code()).isEqualTo(1);
    assertThat(project.docgen("check", "src/b.py").code()).isZero();
  }

  @Test
  void updateKeepsProseUnlessItPrunes() throws IOException {
    project.write("a.py", STALE);
    assertThat(project.docgen("update", "-w", "a.py").err())
        .contains("a.py: kept 1 stale description", "--prune");
    assertThat(project.read("a.py")).isEqualTo(STALE);
    project.docgen("update", "-w", "--prune", "a.py");
    assertThat(project.read("a.py")).isEqualTo(STALE.replace("        old: Gone.\n", ""));
  }

  @Test
  void kindChoosesDeclarations() throws IOException {
    project.write("a.py", "class A:\n    pass\n" + BARE);
    project.docgen("generate", "-w", "--kind", "func", "a.py");
    assertThat(project.read("a.py")).isEqualTo("class A:\n    pass\n" + DOCUMENTED);
    project.write("b.html", "<script>\nfunction f() {}\n</script>\n");
    assertThat(project.docgen("generate", "-w", "--kind", "file", ".").code()).isZero();
    assertThat(project.read("a.py")).startsWith("\"\"\"[summary]");
  }

  @Test
  void widthComesFromTheOptionElseEditorconfigElseIs80() throws IOException {
    project.write("src/A.java", LONG);
    assertThat(widest(project.docgen("format", "."))).isBetween(76, 80);
    project.write(
        ".editorconfig",
        "root = true\n[*]\nmax_line_length = off\n[src/*.{java,kt}]\nmax_line_length = 40\n");
    assertThat(widest(project.docgen("format", "."))).isBetween(36, 40);
    assertThat(widest(project.docgen("format", "--width=60", "."))).isBetween(56, 60);
    assertThat(widest(project.given(LONG).docgen("format", "--stdin-filename", "src/B.java", "-")))
        .isBetween(36, 40);
    assertThat(widest(project.given(LONG).docgen("format", "--stdin-filename", "B.java", "-")))
        .isBetween(76, 80);
  }

  @Test
  void aTabIsAsWideAsEditorconfigSays() throws IOException {
    project.write("A.java", "class B {\n\t" + LONG + "}\n");
    project.write(".editorconfig", "\uFEFF[*]\r\nindent_size = 30\r\n");
    assertThat(widest(project.docgen("format", "."))).isBetween(47, 51);
  }

  private static int widest(Ran diff) {
    return diff.out()
        .lines()
        .filter(line -> line.startsWith("+") && !line.startsWith("+++"))
        .mapToInt(line -> line.length() - 1)
        .max()
        .orElse(0);
  }

  @Test
  void aStyleTakesTheFilesOfAFolderThatCanHaveIt() throws IOException {
    project.write("a.py", STALE);
    project.write("A.java", LONG);
    Ran ran = project.docgen("convert", "--style", "NumPy", ".");
    assertThat(ran.files()).containsExactly("a.py");
    assertThat(ran.out()).contains("+    Parameters\n");
    assertThat(ran.code()).isEqualTo(1);
    for (Ran refused :
        List.of(
            project.docgen("convert", "--style", "numpy", "A.java"),
            project.docgen("generate", "--style", "nunpy", "."))) {
      assertThat(refused.err()).contains("unknown style");
      assertThat(refused.code()).isEqualTo(2);
    }
  }

  @Test
  void theNearestProjectFileApplies() throws IOException {
    project.write(".docgen.json", "{\"default_styles\": {\"python\": \"numpy\"}}");
    project.write("b/.docgen.json", "{\"default_styles\": {\"python\": \"rest\"}}");
    for (String name : List.of("a.py", "b/in/b.py", "c.py")) {
      project.write(name, "def f(x):\n    print(x)\n");
    }
    project.docgen("generate", "-w", ".");
    assertThat(project.read("a.py")).contains("Parameters\n").isEqualTo(project.read("c.py"));
    assertThat(project.read("b/in/b.py")).contains(":param x:");
  }

  @Test
  void aFaultyProjectFileIsNamedOnceAndStopsOnlyItsFiles() throws IOException {
    project.write("a/.docgen.json", "{\"chekc\": {}}");
    project.writeBare("a/a.py", "a/b/b.py", "c.py");
    Ran ran = project.docgen("generate", ".");
    assertThat(ran.err()).containsOnlyOnce("a/.docgen.json").contains("chekc");
    assertThat(ran.files()).containsExactly("c.py");
    assertThat(ran.code()).isEqualTo(2);
  }

  @Test
  void standardInputIsFilteredOrDiffed() {
    assertThat(project.given(BARE).docgen("generate", "-w", "--language", "Python", "-").out())
        .isEqualTo(DOCUMENTED);
    assertThat(project.given(DOCUMENTED).docgen("generate", "-w", "--language", "py", "-").out())
        .isEqualTo(DOCUMENTED);
    assertThat(project.given(BARE).docgen("generate", "--stdin-filename", "x/a.py", "-").files())
        .containsExactly("x/a.py");

    assertThat(project.root).isEmptyDirectory();
  }

  @Test
  void luaNeedsNeovimsParser() throws IOException {
    project.write("a.lua", "function f(x) end\n");
    project.writeBare("b.py");
    assertThat(project.docgen("generate", ".").out()).contains("@param x");
    project.environment.put("DOCGEN_NVIM", project.root.resolve("none").toString());
    Ran ran = project.docgen("generate", ".");
    assertThat(ran.err()).contains("a.lua: skipped", "lua parser", "DOCGEN_NVIM");
    assertThat(ran.files()).containsExactly("b.py");
    assertThat(ran.code()).isEqualTo(2);
  }

  @Test
  void theProgressBarIsForTerminalsOnly() throws IOException {
    project.writeBare("a.py", "b.py");
    assertThat(project.docgen("check", ".").err()).startsWith("docgen: ");
    project.terminal = true;
    assertThat(project.docgen("check", ".").err())
        .startsWith("\r\033[K[##########----------] 1/2 files\r\033[Kdocgen: ");
  }

  @Test
  void helpFitsATerminal() {
    Ran ran = project.docgen("check", "--help");
    assertThat(ran.code()).isZero();
    assertThat(ran.out()).contains("Examples:", "CI step", "--prune");
    assertThat(ran.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --write                            | no command was given
      chek a.py                          | unknown command "chek"
      check                              | needs a file
      check --wirte a.py                 | --wirte
      check --write a.py                 | check changes nothing
      check --format xml a.py            | or github
      check --language cobol a.py        | unknown language "cobol"
      check -                            | give --language or --stdin-filename
      check - a.py                       | cannot be mixed
      check --stdin-filename b.py a.py   | needs - as the path
      check b.py                         | b.py: skipped: no such file
      generate -w --kind fun a.py        | unknown kind "fun"
      generate -w --prune a.py           | for update only
      generate -w --format sarif a.py    | only check
      generate -w --format json -        | leave out --format
      generate -w --width 9 a.py         | for format and convert only
      format --width 0 a.py              | above 0
      format --width wide a.py           | 'wide'
      convert a.py                       | needs a style
      """)
  void refusesBadUsage(String line, String cause) throws IOException {
    project.write("a.py", BARE);
    Ran ran = project.docgen(line.split(" ", -1));
    assertThat(ran.err()).startsWith("docgen: ").contains(cause);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.code()).isEqualTo(2);
    assertThat(project.read("a.py")).isEqualTo(BARE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "*;true",
        "**.java;true",
        "/src/**/*.java;true",
        "src/*/A?.java;true",
        "{*.kt,{B,A}[0-9].java};true",
        "A{0..3}.java;true",
        "A{2..3}.java;false",
        "/*.java;false",
        "[!A]*;false",
        "{A1}.java;false",
        "src/*.java;false"
      })
  void sectionsOfEditorconfigChooseFiles(String section, boolean matches) throws IOException {
    project.write("src/main/A1.java", LONG);
    project.write(".editorconfig", "[" + section + "]\nMax_Line_Length = 40\n");
    assertThat(widest(project.docgen("format", ".")) <= 40).isEqualTo(matches);
  }

  @Test
  void anEditorconfigCannotHangARun() throws Exception {
    project.write("a".repeat(200) + ".java", LONG);
    project.write(".editorconfig", "[" + "*a".repeat(30) + "*b]\nmax_line_length = 40\n");
    assertThat(widest(project.docgen("format", "."))).isBetween(76, 80);
    project.write(".editorconfig", "[" + "a".repeat(2000) + "]\nmax_line_length = 40\n");
    assertThat(project.docgen("format", ".").err()).contains("longer than 1024");
    project.exec("sh", "-c", "mkfifo pipe && ln -sf pipe .editorconfig");
    assertThat(project.docgen("format", ".").err())
        .contains(".editorconfig: expected a regular file");
  }

  @Test
  void aProjectFileMayBeUtf16AndItsSlipsAreNamed() throws IOException {
    project.write("a.py", STALE);
    project.write(
        ".docgen.json",
        "\uFEFF{\"check\": {\"rules\": {\"stale-param\": false}}}\r\n"
            .getBytes(StandardCharsets.UTF_16LE));
    assertThat(project.docgen("check", ".").code()).isZero();
    project.write(".docgen.json", "{\"$schema\": \"a//b\", \"typing\": true,\n}");
    assertThat(project.docgen("check", ".").err()).contains("line 2", "no trailing commas");
    project.write(".docgen.json", "// ours\n{}");
    assertThat(project.docgen("check", ".").err()).contains("no comments");
  }

  @Test
  void aDefinitionIsLeftToItsHeadersComment() throws IOException {
    project.write(
        "include/a.h",
        "/** Told. */\nint told(int n);\n/** @brief [summary] */\nint stub(void);\n");
    project.write(
        "src/a.c", "#include <a.h>\nint told(int m) { return m; }\nint stub(void) { return 0; }\n");
    project.docgen("generate", "--write", "src");
    assertThat(project.read("src/a.c")).contains(">\nint told(", " */\nint stub(");
  }
}
