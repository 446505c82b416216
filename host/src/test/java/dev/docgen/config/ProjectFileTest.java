package dev.docgen.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.syntax.Trees;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Reads project files as the command line does. */
class ProjectFileTest {
  @TempDir Path folder;

  private Settings read(String json) throws IOException {
    Files.writeString(folder.resolve(".docgen.json"), json.replace('\'', '"'));
    return Settings.forPath(folder.resolve("src/deep/a.js"));
  }

  private String document(Settings settings, String code) {
    try (Trees trees = new Trees()) {
      Document.Origin origin =
          new Document.Origin(folder.resolve("a.js").toString(), "javascript", "");
      Document document =
          new Document(new Source(code), origin, settings, Workbench.editor(), trees);
      return Workbench.applied(code, Workbench.runOnAll("generate", document, Table.EMPTY));
    }
  }

  @Test
  void theNearestFileCountsAndIsReadOnceForEachText() throws IOException {
    Settings outer = read("\uFEFF{'version': 1, 'check': {'strict': true}}\r\n");
    assertThat(outer.options().table("check").flag("strict", false)).isTrue();
    assertThat(Settings.forPath(folder)).isSameAs(outer);
    Path inner = Files.createDirectory(folder.resolve("src"));
    Files.writeString(inner.resolve(".docgen.json"), "");
    assertThat(Settings.forPath(inner.resolve("a.js")).options().isEmpty()).isTrue();
  }

  @TestFactory
  Stream<DynamicTest> aBadFileIsRefusedWithItsPathAndTheFix() {
    String jsdoc = "{'spec_config': {'jsdoc': %s}}";
    return Stream.of(
            List.of("{", "not valid JSON at line 1"),
            List.of("{'a':" + "[".repeat(60_000), ""),
            List.of(" ".repeat(300_000), "at most 64 KB"),
            List.of("{'version': 2, 'future': 1}", "update docgen"),
            List.of("{'host': {'java': './mine'}}", "host: a project file cannot set this"),
            List.of("{'languages': {'x': {'parser': 'mine'}}}", "languages: a project file cannot"),
            List.of("{'filetypes': {'ino': 'cppp'}}", "unknown language \"cppp\""),
            List.of(jsdoc.formatted("{'notation_map': [{'type': 'A'}]}"), "one of the keys prefix"),
            List.of(
                jsdoc.formatted("{'processors': {'param': {'format': ['@a', '${1:b']}}}"),
                "processors.param.format[2]: the format \"${1:b\" lacks a closing }"),
            List.of("{'$file': 'other.json'}", "unknown option"),
            List.of("{'default_styles': {'pyton': 'rest'}}", "did you mean \"python\"?"),
            List.of("{'default_styles': {'python': 'numpi'}}", "did you mean \"numpy\"?"),
            List.of(
                jsdoc.formatted("{'algin': 'deep'}"),
                "jsdoc.algin: unknown option \"algin\"; did you mean \"align\"?"),
            List.of(
                jsdoc.formatted("{'spaces': 99999999}"),
                "expected integer (0 to 16), got 99999999"),
            List.of(
                jsdoc.formatted("{'templates': {'func': [null]}}"),
                "func[1]: expected string, got null"),
            List.of(jsdoc.formatted("{'processors': {'param': {'$lua': 1}}}"), "unknown option"),
            List.of(
                jsdoc.formatted("{'detect': '(?=a)'}"),
                "detect: expected a pattern in RE2's syntax"),
            List.of(jsdoc.formatted("{'detect': '((a{999}){999}){999}'}"), "repeats too much"))
        .map(
            example ->
                DynamicTest.dynamicTest(
                    "refusal: " + example.get(1),
                    () ->
                        assertThatThrownBy(() -> read(example.get(0)))
                            .isInstanceOf(Refusal.class)
                            .hasMessageContainingAll(".docgen.json", example.get(1))));
  }

  @Test
  void aPatternThatWouldBacktrackForeverEnds() throws IOException {
    Settings settings =
        read(
            "{'spec_config': {'jsdoc': {'notation_map': [{'regex': '^(.*a){20}$', 'type': 'A'}]}}}");
    String name = "a".repeat(200);
    assertThat(document(settings, "function f(" + name + ", " + name + "b) {}\n"))
        .contains("{A} " + name + " ", "{*} " + name + "b ");
  }

  @Test
  void stylesThatExtendEachOtherAreRefused() {
    assertThatThrownBy(
            () ->
                document(
                    read(
                        "{'spec_config': {'a': {'extends': 'b'}, 'b': {'extends': 'a'}}, 'default_styles': {'javascript': 'a'}}"),
                    "let a;\n"))
        .hasMessageContaining("extends: leads back to");
  }

  @Test
  void variablesComeFromTheFileTheClockAndGit() throws Exception {
    for (List<String> words :
        List.of(List.of("init"), List.of("config", "user.name", "Your Name"))) {
      List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
      command.addAll(words);
      assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }
    Settings settings =
        read(
            "{'spec_config': {'*': {'author': true, 'extra_tags': '{{file}} {{year}} {{date}} {{datetime}}'}}}");
    assertThat(document(settings, "class A {}\n"))
        .contains("@author Your Name")
        .containsPattern(
            "a\\.js (\\d{4}) (\\1-\\d\\d-\\d\\d) \\2T\\d\\d:\\d\\d:\\d\\d[+-]\\d{4}\n");
  }
}
