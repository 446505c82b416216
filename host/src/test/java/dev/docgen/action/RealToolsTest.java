package dev.docgen.action;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.testing.Programs;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each community's own tool accepts what docgen writes for {@code spec/samples}. */
class RealToolsTest {
  private static final String TOOLS = Path.of("spec/tools").toAbsolutePath().toString();
  private static final String PYLINT =
      "pylint --persistent=n --load-plugins=pylint.extensions.docparams --disable=all --accept-no-param-doc=n --accept-no-raise-doc=n --accept-no-return-doc=n --enable=missing-param-doc,differing-param-doc,missing-type-doc,missing-raises-doc,missing-return-doc,missing-function-docstring,redundant-returns-doc shelf.py";
  private static final String DOXYGEN =
      "printf 'QUIET=YES\\nGENERATE_LATEX=NO\\nHAVE_DOT=NO\\nWARN_NO_PARAMDOC=YES\\nWARN_AS_ERROR=YES\\nEXTRACT_PRIVATE=YES\\n' | doxygen -";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> toolsAcceptTheOutput() {
    Stream<DynamicTest> doxygen =
        Stream.of("doxygen", "doxygen-qt", "doxygen-slashes", "doxygen-backslash")
            .map(style -> judge("shelf.hpp", "cpp", style, DOXYGEN));
    return Stream.concat(
        doxygen,
        Stream.of(
            judge(
                "Shelf.java",
                "java",
                "javadoc",
                "javac -Xdoclint:all/protected -Werror Shelf.java"),
            judge(
                "shelf.js",
                "javascript",
                "jsdoc",
                TOOLS + "/node_modules/.bin/eslint -c " + TOOLS + "/eslint.config.js shelf.js"),
            judge(
                "shelf.js",
                "javascript",
                "jsdoc-eslint",
                TOOLS
                    + "/node_modules/.bin/eslint -c "
                    + TOOLS
                    + "/eslint-recommended.config.js shelf.js"),
            judge(
                "shelf.hpp",
                "cpp",
                "doxygen",
                "clang -fsyntax-only -std=c++17 -Wdocumentation -Werror shelf.hpp"),
            judge("shelf.ts", "typescript", "tsdoc", "node " + TOOLS + "/tsdoc.js shelf.ts"),
            judge("shelf.py", "python", "google", PYLINT),
            judge("shelf.py", "python", "numpy", PYLINT),
            judge("shelf.py", "python", "rest", PYLINT),
            judge(
                "shelf.py",
                "python",
                "numpy",
                "/usr/bin/python3 " + TOOLS + "/check_numpydoc.py shelf.py"),
            judge(
                "shelf.rb",
                "ruby",
                "yard",
                "yard doc --no-output --no-save --fail-on-warning shelf.rb"),
            judge("shelf.lua", "lua", "ldoc", "ldoc --fatalwarnings shelf.lua")));
  }

  /** The tool must also reject a comment that misnames a parameter, or its word means nothing. */
  private DynamicTest judge(String sample, String filetype, String style, String command) {
    return DynamicTest.dynamicTest(
        style + ": " + command,
        () -> {
          String text =
              documented(Files.readString(Path.of("spec/samples", sample)), filetype, style);
          Programs.Result good = run(sample, text, command);
          assertThat(good.status()).as("%s%n%s", good.output(), text).isZero();
          String wrong =
              text.replaceFirst(
                  "(?m)^(\\s*(?:\\*|--|#|///|:param)[^(\\n]*?\\b|\\s+)items\\b(?=[ :])", "$1wrong");
          assertThat(wrong).isNotEqualTo(text);
          assertThat(run(sample, wrong, command).status()).as(wrong).isNotZero();
        });
  }

  /** The tool must also reject the result with a slip in it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "layout.py; python; black --quiet --check layout.py",
        "layout.go; go; test -z \"$(gofmt -l layout.go 2>&1)\"",
        "layout.rs; rust; rustc --crate-type=lib --emit=metadata -D unused-doc-comments layout.rs"
      })
  void formattersAndCompilersStillAcceptTheCode(String sample, String filetype, String command)
      throws IOException {
    String before = Files.readString(Path.of("spec/samples", sample));
    String after = documented(before, filetype, "");
    assertThat(after).contains("[summary]");
    for (String text : List.of(before, after)) {
      Programs.Result result = run(sample, text, command);
      assertThat(result.status()).as("%s%n%s", result.output(), text).isZero();
    }
    assertThat(run(sample, after + "(", command).status()).isNotZero();
  }

  private static String documented(String sample, String filetype, String style) {
    String text = sample;
    try (Workbench bench = new Workbench()) {
      for (String kind : List.of("", "file")) {
        Document document =
            new Document(
                new Source(text),
                new Document.Origin("shelf", filetype, ""),
                Settings.DEFAULT,
                Workbench.editor(),
                bench.trees());
        text =
            Workbench.applied(
                text,
                Workbench.runOnAll(
                    "generate", document, Table.EMPTY.with("style", style).with("kind", kind)));
      }
    }
    return text;
  }

  private Programs.Result run(String sample, String text, String command) throws IOException {
    Path scratch = Files.createTempDirectory(folder, "run");
    Files.writeString(scratch.resolve(sample), text);
    return Programs.run(scratch, "sh", "-c", command);
  }
}
