package dev.docgen.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.document.Limits;
import dev.docgen.rpc.Nvim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageServerTest {
  private static final String GROW =
      "/**\n * Grows by `size`.\n * @param {number} size How big.\n * @param {string} unit Of what.\n */\nfunction grow(size, unit) {}\n";

  @TempDir Path folder;

  static Stream<Arguments> longFiles() {
    return Stream.of(
        Arguments.of(
            "a.py",
            "class A:\n",
            "    def f#(self, size):\n        \"\"\"Grows 🌱.\n\n        Args:\n            size: How big.\n        \"\"\"\n        print(size)\n\n",
            ""),
        Arguments.of(
            "A.java",
            "class A {\n",
            "  /** @param size how big */\n  void f#(int size) {\n    print(size);\n  }\n\n",
            "}\n"),
        Arguments.of(
            "a.cpp",
            "namespace a {\n",
            "/// @param size how big\nvoid f#(int size) {\n  print(size);\n}\n\n",
            "}\n"),
        Arguments.of(
            "a.lua",
            "local M = {}\n",
            "---@param size integer How big.\nfunction M.f#(size)\n  print(size)\nend\n\n",
            "return M\n"),
        Arguments.of(
            "a.ts",
            "export const a = {\n",
            "  /** @param size - How big. */\n  f#(size: number) {\n    print(size);\n  },\n\n",
            "};\n"));
  }

  /** A long file is read only around each edit, which must not show. */
  @ParameterizedTest
  @MethodSource("longFiles")
  void theFirstFindingsAfterAnEditAreThoseOfTheWholeText(
      String name, String head, String member, String tail) {
    String block =
        IntStream.range(0, 120)
            .mapToObj(i -> member.replace("#", "" + i))
            .collect(Collectors.joining("", head, tail));
    Session session =
        new Session(
            folder.resolve(name),
            name.endsWith(".lua")
                ? head + block.substring(head.length()).replace(tail, "").repeat(3)
                : block + block.replace("A", "B").replace("Brgs", "Args"));
    assertThat(session.findings()).isEmpty();
    Random random = new Random(1);
    List<String> findings = List.of();
    for (int step = 0; step < 30; step++) {
      String text = session.text();
      int at = Math.max(0, text.indexOf("size", random.nextInt(text.length() - 400)));
      int start = text.indexOf("\n\n" + member.substring(0, 6), at) + 2;
      int end = text.indexOf("\n\n" + member.substring(0, 6), start) + 2;
      switch (end > start && start > 1 && !text.substring(start, end).contains(head.substring(0, 5))
          ? step % 3
          : 0) {
        case 1 -> session.replace(start, end, "");
        case 2 ->
            session.replace(
                start, start, member.replace("#", "New" + step).replaceFirst("size", "gone"));
        default -> session.replace(at, at + "size".length(), "size" + step);
      }
      findings = session.findings();
      assertThat(findings)
          .as("step %d", step)
          .isEqualTo(new Session(folder.resolve(name), session.text()).findings());
    }
    assertThat(findings).hasSizeGreaterThan(10);
  }

  @Test
  void findingsHoldStillWhileASignatureDoesNotParse() {
    Session session =
        new Session(
            folder.resolve("a.py"),
            "def f(a, b):\n    \"\"\"Does it.\n\n    Args:\n        a: One.\n    \"\"\"\n");
    List<String> before = session.findings();
    assertThat(session.edit("def", "b):", "b, c=(")).isEqualTo(before).hasSize(1);
    assertThat(session.edit("def", "c=(", "c=[1,")).isEqualTo(before);
    assertThat(session.edit("def", "c=[1,", "c=1):")).hasSize(2);
  }

  @Test
  void severalRenamesAreKnownHoweverTheyWereTyped() {
    Session session = new Session(folder.resolve("a.js"), GROW);
    session.findings();
    session.edit("function", "size", "");
    session.edit("function", "(", "(n");
    session.edit("function", "unit", "measure");
    session.edit("function", "(n", "(first, n");
    List<Table> actions = session.actions("function");
    assertThat(actions.stream().map(action -> action.string("title")))
        .containsExactly(
            "Rename `size` to `n`",
            "Rename `unit` to `measure`",
            "Add an entry for `first`",
            "Ignore this rule here: missing-param",
            "Ignore this rule here: stale-param",
            "Fix all doc comments");
    assertThat(session.applied(actions.get(5)))
        .contains(
            "by `n`",
            "first [description]\n * @param {number} n How big.\n * @param {string} measure Of what.");
  }

  @Test
  void aFixThatLosesTextComesLastAndIsNotPreferred() {
    Session session =
        new Session(
            folder.resolve("a.js"),
            GROW.replace("size, unit", "size").replace("{}", "{ return 1; }"));
    session.findings();
    assertThat(
            session.actions("unit").subList(0, 2).stream()
                .map(action -> action.string("title") + " " + action.flag("isPreferred", false)))
        .containsExactly("Add an entry for the result true", "Remove the entry for `unit` false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.js | /** @param gone x */~function f() {}~",
        "a.py | @cache~def f():~    \"\"\":param gone: x\"\"\"~",
        "a.rb | # @param gone [Integer] x~def f~end~",
        "a.lua | ---@param gone integer~local function f() end~"
      })
  void ignoringARuleSilencesItAndLeavesTheComment(String name, String lines) {
    Session session = new Session(folder.resolve(name), lines.replace('~', '\n'));
    assertThat(session.findings()).hasSize(1);
    String text =
        session.applied(
            session.actions("gone").stream()
                .filter(action -> action.string("title").startsWith("Ignore"))
                .findFirst()
                .orElseThrow());
    assertThat(
            text.replaceAll(
                " \\S+ docgen: ignore stale-param|\\S+ docgen: ignore stale-param\n", ""))
        .isEqualTo(session.text());
    assertThat(new Session(folder.resolve(name), text).findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.js | /**~ * @par‸~ */~function f(size) {} | @param {*} size -",
        "a.js | /**~ * @param {number} s‸~ */~function f(size) {} | size",
        "a.js | /** Uses `‸ */~function f(size) {} | size",
        "a.php | <?php~/**~ * @param int $‸~ */~function f($size) {} | $size",
        "A.java | class A {~  int count;~  /** See {@link #c‸} */~  void f() {}~} | count",
        "A.java | class A {~  /** @param size how big */~  void g(int size) {}~  /**~   * @param size ‸~   */~  void f(int size) {}~} | how big",
        "A.java | class A {~  /** @throws IOException if it~   * fails */~  void g() {}~  /** @throws IOException ‸[description] */~  void f() {}~} | if it fails",
        "a.cs | class A {~  /// <param name=\"n\">How big.</param>~  void G(int n) {}~  /// <param name=\"n\">H‸</param>~  void F(int n) {}~} | How big.",
        "a.py | def f(size):~    \"\"\"Does.~~    Ar‸~    \"\"\" | Args:",
        "a.py | def f(a, size):~    \"\"\"Does.~~    Args:~        a: One.~        s‸~    \"\"\" | size",
        "a.py | def g(n):~    \"\"\":param n: How big.\"\"\"~def f(n):~    \"\"\"~    Parameters~    ----------~    n : int~        ‸~    \"\"\" | How big.",
        "a.js | // @par‸~function f(size) {} | ",
        "a.js | /** Does. */~function f(size) { `‸` } | "
      })
  void completesInDocCommentsAlone(String name, String lines, String label) {
    List<String> labels =
        complete(name, lines.replace('~', '\n')).stream()
            .map(item -> item.string("label"))
            .toList();
    if (label == null) {
      assertThat(labels).isEmpty();
    } else {
      assertThat(labels).contains(label);
    }
  }

  @Test
  void descriptionsComeFromOverloadsThenTheFileThenTheProject() throws IOException {
    Files.writeString(folder.resolve(".docgen.json"), "{}");
    Files.writeString(folder.resolve(".gitignore"), "Ignored.java\n");
    Files.writeString(
        folder.resolve("Ignored.java"), "class I {\n" + method("i", "int", "ignored") + "}");
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(
        folder.resolve("sub/B.java"),
        "class B {\n"
            + method("p", "int", "once")
            + method("q", "int", "twice")
            + method("r", "int", "twice")
            + "}");
    String text =
        "class A {\n"
            + method("f", "long", "overload")
            + method("far", "int", "far")
            + method("near", "int", "near")
            + method("other", "String", "other type")
            + method("f", "int", "‸")
            + "}";
    Nvim.await("the index", () -> complete("A.java", text).size() > 4);
    assertThat(
            complete("A.java", text).stream()
                .map(item -> item.string("label") + ": " + item.string("detail")))
        .containsExactly(
            "overload: f A.java:2",
            "near: near A.java:6",
            "far: far A.java:4",
            "twice: q B.java:4 +1",
            "once: p B.java:2",
            "other type: other A.java:8");
  }

  @Test
  void aTextPastTheLimitIsLeftOutWithOneMessage() {
    Session session =
        new Session(folder.resolve("a.js"), GROW.replace("size, ", "") + " ".repeat(Limits.SIZE));
    assertThat(session.findings()).isEmpty();
    assertThat(session.edit("function", "unit", "x")).isEmpty();
    assertThat(session.actions("function")).isEmpty();
    assertThat(session.messages)
        .singleElement()
        .asString()
        .contains("a.js is not checked", "16 MB");
  }

  private static String method(String name, String type, String text) {
    return "  /** @param size " + text + " */\n  void " + name + "(" + type + " size) {}\n";
  }

  private List<Table> complete(String name, String marked) {
    Session session = new Session(folder.resolve(name), marked.replace("‸", ""));
    int cursor = marked.indexOf('‸');
    return Table.of(
            session.ask(
                "textDocument/completion",
                Map.of("position", session.range(cursor, cursor).get("start"))))
        .tables("items");
  }
}
