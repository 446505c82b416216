package dev.docgen.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the code to {@code doc/architecture.md}. */
class ArchitectureTest {
  /** A package may use those before it, and no others. */
  private static final List<String> LAYERS =
      List.of(
          "text",
          "platform",
          "data",
          "syntax",
          "comment",
          "language",
          "config",
          "spec",
          "document",
          "upkeep",
          "reformat",
          "typing",
          "snippet",
          "action",
          "rpc",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption((ImportOption) location -> !location.contains("/test"))
          .importPackages("dev.docgen");

  @Test
  void dependenciesPointOneWay() {
    assertThat(CLASSES.stream().map(type -> type.getPackageName().split("\\.", -1)[2]).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      String[] later =
          LAYERS.stream()
              .skip(i + 1L)
              .map(layer -> "dev.docgen." + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("dev.docgen." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheEdgesDoInputAndOutput() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..rpc..", "..cli..", "..platform..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.(File\\w*|PrintStream|RandomAccessFile)|java\\.net\\..*|java\\.lang\\.Process\\w*")
        .check(CLASSES);
  }

  @Test
  void onlySyntaxKnowsTreeSitterAndOnlyRpcTheProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..syntax..", "..platform..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.treesitter..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..rpc..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.msgpack..", "com.ensarsarajcic..")
        .check(CLASSES);
  }
}
