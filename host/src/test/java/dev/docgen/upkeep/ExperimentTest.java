package dev.docgen.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Table;
import dev.docgen.testing.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The measurement counts a change that is mended, and one that is not. */
class ExperimentTest {
  private static final String CODE =
      """
      class A {
        /**
         * @param low the least
         * @param high the most
         */
        void clamp(int low, Map<K, V> high) {}
      }
      """;

  @Test
  void eachMutationPassesOnlyWhileItsRuleIsOn() {
    for (Mutation mutation : Mutation.values()) {
      Table off = Table.EMPTY.with("check", Map.of("rules", Map.of(mutation.rule, "off")));
      assertThat(trials(mutation, Table.EMPTY))
          .as("%s", mutation)
          .isNotEmpty()
          .allMatch(Experiment.Trial::passed);
      assertThat(trials(mutation, off))
          .as("%s, unchecked", mutation)
          .isNotEmpty()
          .noneMatch(Experiment.Trial::passed);
    }
  }

  private static List<Experiment.Trial> trials(Mutation mutation, Table options) {
    try (Workbench bench = new Workbench()) {
      Experiment experiment =
          new Experiment(text -> bench.open("java", text, options), mutation, new Random(1));
      List<Experiment.Trial> trials = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        trials.addAll(experiment.run(bench.open("java", CODE, options)));
      }
      return trials;
    }
  }
}
