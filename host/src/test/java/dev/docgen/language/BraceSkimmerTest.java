package dev.docgen.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.document.Document;
import dev.docgen.syntax.Abridgement;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A check of a skimmed text must say what that of the whole one does. */
class BraceSkimmerTest {
  @Test
  void onlyTheBodiesOfFunctionsWithNoCommentGo() {
    String text =
        """
        import java.util.List;

        /** A shelf. */
        record Shelf(int size) {
            /** Takes one. */
            void take() {
                run(() -> {
                    throw new Error();
                });
            }

            void put(
                    int size) throws Full {
                grow(size);
            }
        }
        """;
    assertThat(new Abridgement(new BraceSkimmer(Languages.named("java"), text).mark(text)).text())
        .isEqualTo(
            """
            import java;

            /**  */
            record Shelf(int size) {
             /**  */
             void take() {
             run(() -> {
             throw new Error();
             });
             }

             void put(
             int size) throws Full {}
            }
            """);
  }

  @Test
  void everyCaseKeepsItsFindings() {
    for (Case example : Case.all()) {
      for (String text : List.of(example.before(), example.after())) {
        aTextThatMisleadsKeepsItsFindings(example.title(), example.filetype(), text);
      }
    }
  }

  static Stream<Arguments> misleading() {
    return Stream.of(
        Arguments.of(
            "a brace that is badly indented",
            "java",
            "public class A {\n    public void f() {\n      g();\n      }\n\n      public void g() {\n      f();\n    }\n}\n"),
        Arguments.of(
            "a comment that the skimmer does not tie to its function",
            "java",
            "class A {\n  /** Goes. */\n  @Deprecated\n\n  public void f() {\n    if (shut) throw new Shut();\n    go();\n  }\n}\n"),
        Arguments.of(
            "a class whose header looks like a function's",
            "dart",
            "mixin A on B<void Function()> {\n  void f() {}\n}\n"),
        Arguments.of(
            "strings that end on lines like comments",
            "javascript",
            "const a = `\n// one`;\nexport function f(b) {}\nconst c = `\n// two`;\n"),
        Arguments.of(
            "an attribute that a method sets",
            "javascript",
            "/**\n * @property {number} gone How many.\n */\nclass A {\n  grow() {\n    this.size = 1;\n  }\n}\n"),
        Arguments.of(
            "a constructor that takes any arguments",
            "javascript",
            "/**\n * @param {number} size How many.\n */\nclass A {\n  constructor(a) {\n    fill(arguments);\n  }\n}\n"),
        Arguments.of(
            "a class in a body",
            "javascript",
            "function f() {\n  class Shut extends Error {}\n}\n\n/**\n * @throws {TypeError} If not.\n */\nfunction g() {\n  if (shut) throw new Shut();\n  go();\n}\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("misleading")
  void aTextThatMisleadsKeepsItsFindings(String title, String filetype, String text) {
    try (Workbench bench = new Workbench()) {
      Document whole = bench.open(filetype, text, Workbench.EVERY_RULE);
      Language language = whole.language();
      if (language != null && language.parsing().bodyMatters().isPresent()) {
        Document skimmed = bench.open(filetype, text, Workbench.EVERY_RULE);
        assertThat(Workbench.report(skimmed.skimmed(Skim.FOR_A_CHECK)))
            .as(title)
            .isEqualTo(Workbench.report(whole));
      }
    }
  }
}
