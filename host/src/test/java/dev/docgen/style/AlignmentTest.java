package dev.docgen.style;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.testing.Workbench;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Aligns comments that people wrote. */
class AlignmentTest {
  private static final String RAGGED =
      """
      /**
       * Loads.
       *
       * @param {{ a: 1 }}   é - First,
       *                         and more.
       * @param { number } [count=1] Second.
       * @param bare
       * @returns {*} Done.
       * @example
       *   load(  1  )
       */""";

  private static String aligned(Alignment alignment, String comment) {
    try (Workbench bench = new Workbench()) {
      Part part =
          bench.open("javascript", comment + "\nfunction load() {}\n", Table.EMPTY).partAt(0);
      Declaration load = Objects.requireNonNull(part.outline().at(comment.length() + 1, Kind.FUNC));
      return alignment.apply(Objects.requireNonNull(part.read(load, "")).comment()).write().value();
    }
  }

  @Test
  void deepGivesEveryPartAColumnAndMovesHangingLines() {
    assertThat(aligned(Alignment.DEEP, RAGGED))
        .isEqualTo(
            """
            /**
             * Loads.
             *
             * @param   {{ a: 1 }} é         - First,
             *                                 and more.
             * @param   { number } [count=1] Second.
             * @param   bare
             * @returns {*}                  Done.
             * @example
             *   load(  1  )
             */""");
  }

  @Test
  void theResultDoesNotDependOnEarlierAlignment() {
    for (Alignment first : Alignment.values()) {
      for (Alignment second : Alignment.values()) {
        assertThat(aligned(second, aligned(first, RAGGED))).isEqualTo(aligned(second, RAGGED));
      }
    }
  }
}
