package dev.docgen.cli;

import static dev.docgen.cli.Project.BARE;
import static dev.docgen.cli.Project.DOCUMENTED;
import static dev.docgen.cli.Project.STALE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.docgen.cli.Project.Ran;
import dev.docgen.text.Edit;
import dev.docgen.text.Text;
import dev.docgen.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A change keeps all else about a file, whether docgen, git or patch makes it. */
class BytesTest extends InProject {
  private void changes(String name, byte[] before, byte[] after, String... command)
      throws Exception {
    Path file = project.write(name, before);
    List<String> words = new ArrayList<>(List.of(command));
    words.add(name);
    byte[] diff = project.docgen(words.toArray(String[]::new)).bytes();
    for (String[] tool :
        List.of(
            new String[] {"git", "apply"}, new String[] {"patch", "-p1", "--fuzz=0", "--batch"})) {
      Ran ran = project.given(diff).exec(tool);
      assertThat(ran.code()).as("%s: %s%s", tool[0], ran.out(), ran.err()).isZero();
      assertThat(ran.out()).doesNotContain("offset");
      assertThat(file).as(tool[0]).hasBinaryContent(after);
      project.write(name, before);
    }
    words.add("--write");
    assertThat(project.docgen(words.toArray(String[]::new)).code()).isZero();
    assertThat(file).hasBinaryContent(after);
  }

  private void changes(String name, String before, String after, String... command)
      throws Exception {
    changes(
        name,
        before.getBytes(StandardCharsets.UTF_8),
        after.getBytes(StandardCharsets.UTF_8),
        command);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, größe𝒳",
    "UTF-8, true, größe",
    "UTF-16LE, true, 上größe𝒳",
    "UTF-16BE, true, größe",
    "UTF-32LE, true, größe",
    "ISO-8859-1, false, größe",
    "windows-1252, false, œuvre"
  })
  void keepsTheEncodingAndTheLineEnds(String encoding, boolean marked, String name)
      throws Exception {
    String code = "function f(" + name + ") {}\n" + "\n".repeat(9) + "function g() {}";
    String documented =
        "/**\n * [summary]\n *\n * @param {*} "
            + name
            + " - [description]\n */\n"
            + code.replace("function g", "/**\n * [summary]\n */\nfunction g");
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String last : List.of("", end)) {
        Function<String, byte[]> saved =
            text ->
                ((marked ? "\uFEFF" : "") + text.replace("\n", end) + last)
                    .getBytes(Charset.forName(encoding));
        changes("a.js", saved.apply(code), saved.apply(documented), "generate");
      }
    }
  }

  @Test
  void mixedLineEndsStayEvenInsideAChangedComment() throws Exception {
    String head = "def f(a, b):\r\n    \"\"\"Do it.\n\r\n    Args:\r        a: One.\r\n";
    String tail = "    \"\"\"\r\n    print(a)\n";
    changes("a.py", head + tail, head + "        b: [description]\r\n" + tail, "update");
  }

  @Test
  void strayBytesInUtf8Stay() throws Exception {
    Function<String, byte[]> saved = text -> Utf8.encode("# déjà \uDCE9\n" + text);
    changes("a.py", saved.apply(BARE), saved.apply(DOCUMENTED), "generate");
  }

  @Test
  void theLastLineCanChangeAndLinesCanGo() throws Exception {
    changes("a.py", "def f(): pass", DOCUMENTED.strip(), "generate");
    changes(
        "a.py",
        STALE.repeat(3),
        STALE.replace("        old: Gone.\n", "").repeat(3),
        "update",
        "--prune");
    String header =
        project.given("").docgen("generate", "-w", "--kind=file", "--language=py", "-").out();
    assertThat(header).contains("[summary]");
    changes("b.py", "", header, "generate", "--kind=file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a folder/a file.py", "quo\"te.py", "tab\tand\\slash.py", "@at.py"})
  void oddNamesApply(String name) throws Exception {
    changes(name, BARE, DOCUMENTED, "generate");
  }

  @Test
  void findingsHaveTheSamePlaceInEveryForm() throws IOException {
    String plain = project.given(STALE).docgen("check", "--language=py", "-").out();
    assertThat(plain).startsWith("stdin:6:9: ");
    for (String saved :
        List.of("\uFEFF" + STALE, STALE.replace("\n", "\r\n"), STALE.replace('\n', '\r'))) {
      assertThat(project.given(saved).docgen("check", "--language=py", "-").out()).isEqualTo(plain);
    }
  }

  @Test
  void whatCannotBeWrittenWithoutLossIsLeft() throws IOException {
    byte[] whole = ("\uFEFF" + BARE).getBytes(StandardCharsets.UTF_16LE);
    byte[] cut = Arrays.copyOf(whole, whole.length + 1);
    Path file = project.write("a.py", cut);
    assertThat(project.docgen("generate", "-w", "a.py").err())
        .contains("a.py: skipped: not valid UTF-16LE");
    assertThat(file).hasBinaryContent(cut);

    byte[] latin = "# é\n".getBytes(StandardCharsets.ISO_8859_1);
    SourceFile source = new SourceFile(latin);
    assertThatThrownBy(() -> source.revise(List.of(Edit.insert(0, Text.of("# 上\n")))))
        .hasMessageContaining("save the file as UTF-8");
  }

  @Test
  void writingKeepsTheModeAndLinksAndLeavesNothingBehind() throws IOException {
    Path file = project.write("real/a.py", BARE);
    Files.setAttribute(file, "unix:mode", 0751);
    Path link = Files.createSymbolicLink(project.root.resolve("link.py"), Path.of("real/a.py"));
    try (InputStream reader = Files.newInputStream(file)) {
      project.docgen("generate", "-w", "link.py");
      assertThat(reader).as("what an earlier reader sees").hasContent(BARE);
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent(DOCUMENTED);
    assertThat((int) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(0751);
    assertThat(file.getParent().toFile().list()).containsExactly("a.py");
  }

  @Test
  void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException {
    Path file = project.write("a.py", "newer");
    assertThatThrownBy(() -> Replacement.write(file, new byte[] {'a'}, new byte[] {'b'}))
        .hasMessageContaining("changed while");
    assertThat(file).hasContent("newer");
    assertThat(project.root.toFile().list()).containsExactly("a.py");
  }
}
