package dev.docgen.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.docgen.config.Settings;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Flag;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.style.Style;
import dev.docgen.style.StyleKeys;
import dev.docgen.style.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
          "style",
          "document",
          "upkeep",
          "check",
          "reformat",
          "typing",
          "snippet",
          "languages",
          "files",
          "action",
          "lsp",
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
        .resideOutsideOfPackages("..rpc..", "..cli..", "..lsp..", "..files..", "..platform..")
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

  @Test
  void noLanguageIsReachedButThroughItsData() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..languages..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..languages..")
        .check(CLASSES);
    slices().matching("..languages.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void nothingSharedNamesALanguageAStyleOrADialect() throws IOException {
    Set<String> names = new HashSet<>();
    for (Language language : Languages.all()) {
      names.add(language.key());
      for (Style style : new Styles(language, Settings.DEFAULT).all()) {
        names.addAll(List.of(style.key(), style.keys().dialect()));
      }
    }
    // These are everyday words too.
    names.removeAll(Set.of("tags", "c", "r", "html", "java"));
    List<String> found = new ArrayList<>();
    for (Path file : files("host/src/main/java", "lua", "plugin", "data")) {
      if (!file.toString().matches(".*/languages/.*|data/(styles|dialects|markups)/(?!common).*")) {
        Pattern.compile("\"([\\w-]++)\"")
            .matcher(Files.readString(file))
            .results()
            .filter(word -> names.contains(word.group(1).toLowerCase(Locale.ROOT)))
            .forEach(word -> found.add(file + ": " + word.group()));
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void sharedCodeSpellsNoFlag() throws IOException {
    String flags = Arrays.stream(Flag.values()).map(Flag::key).collect(Collectors.joining("|"));
    for (Path file : files("host/src/main/java")) {
      assertThat(Files.readString(file))
          .as("%s", file)
          .doesNotContainPattern("\\.is\\(\"(" + flags + ")\"\\)");
    }
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(
            files("host/src/main/java", "host/src/test/java").stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }

  @Test
  void aMisspeltKeyOfTheDataFails() {
    assertThatThrownBy(
            () -> Records.read(Descriptor.class, Table.EMPTY.with("line_coment", "#"), "x"))
        .hasMessageContaining("line_coment");
    Table nested = Table.EMPTY.with("processors", Map.of("param", Map.of("eatch", "x")));
    assertThatThrownBy(() -> Records.read(StyleKeys.class, nested, "x"))
        .hasMessageContaining("eatch");
  }

  private static List<Path> files(String... folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> walk = Files.walk(Path.of(folder))) {
        walk.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    return files;
  }
}
