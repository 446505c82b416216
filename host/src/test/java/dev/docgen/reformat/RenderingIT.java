package dev.docgen.reformat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Json;
import dev.docgen.rpc.Nvim;
import dev.docgen.testing.Programs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs a seeded sample of {@code scripts/check-rendering} on code that the test tools bring along.
 * The width is narrow, so that most comments are rewritten.
 */
class RenderingIT {
  private static final String PYTHON = "/usr/lib/python3/dist-packages/";

  @ParameterizedTest
  @CsvSource({
    "python, " + PYTHON + "numpydoc, format --width 60",
    "python, " + PYTHON + "numpydoc, convert --style google",
    "python, " + PYTHON + "numpydoc, convert --style rest",
    "python, " + PYTHON + "pylint/checkers, convert --style numpy --sample 25",
    "java, host/src/main/java, format --width 60 --reflow --sample 30 --no-formatter",
    "typescript, spec/tools/node_modules/eslint/lib, format --width 60 --sample 30",
    "doxygen, /usr/include/c++, format --width 60 --sample 12",
    "go, /usr/share/go/src/go, format --width 60 --sample 30"
  })
  void theRealToolsSeeNoDifference(String kind, String folder, String command) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(Nvim.ROOT.resolve("scripts/check-rendering").toString(), kind, folder));
    words.addAll(List.of(command.split(" ", -1)));

    String output = Programs.require(Nvim.ROOT, words.toArray(String[]::new));

    assertThat(
            Json.read(output.substring(output.lastIndexOf('{')), "the counts")
                .integer("rewritten", 0))
        .isGreaterThan(2);
  }
}
