package dev.docgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.docgen.cli.Project.Ran;
import dev.docgen.data.Table;
import dev.docgen.language.Kind;
import dev.docgen.rpc.Nvim;
import dev.docgen.testing.Case;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The launcher gives what Neovim gives, in every case that covers a whole buffer. */
class SameResultIT extends InProject {
  private final Map<Case, String> files = new LinkedHashMap<>();

  /** Cases with the same command share one process, each in a folder with its own options. */
  @TestFactory
  Stream<DynamicTest> wholeBuffers() {
    Map<List<String>, List<Case>> groups =
        Case.all().stream()
            .filter(
                example ->
                    example.command().startsWith(":%")
                        || example.command().equals(":Codedocs check"))
            .collect(
                Collectors.groupingBy(
                    SameResultIT::words, LinkedHashMap::new, Collectors.toList()));
    assertThat(groups).isNotEmpty();
    return groups.entrySet().stream()
        .map(
            group ->
                DynamicTest.dynamicTest(
                    String.join(" ", group.getKey()), () -> run(group.getKey(), group.getValue())));
  }

  private static List<String> words(Case example) {
    List<String> words = new ArrayList<>(List.of(example.action()));
    if (!example.action().equals("check")) {
      words.add("--write");
    }
    if (example.command().contains("!")) {
      words.add("--prune");
    }
    for (String word : example.command().split(" ", -1)) {
      if (!word.startsWith(":") && !word.equals(example.action())) {
        words.add(
            word.contains("=") || word.equals("reflow")
                ? "--" + word
                : (Kind.named(word) != null ? "--kind=" : "--style=") + word);
      }
    }
    return words;
  }

  private void run(List<String> words, List<Case> cases) throws Exception {
    List<String> command = new ArrayList<>(List.of(Nvim.ROOT.resolve("scripts/docgen").toString()));
    command.addAll(words);
    for (Case example : cases) {
      command.add(save(example));
    }
    Ran ran = project.exec(command.toArray(String[]::new));
    for (Case example : cases) {
      String name = files.get(example);
      assertThat(project.read(name)).as(example.name()).isEqualTo(example.after());
      assertThat(ran.err().contains(name + ": skipped"))
          .as("%s is refused: %s", example.name(), ran.err())
          .isEqualTo(!example.all("error").isEmpty());
      assertThat(
              ran.out()
                  .lines()
                  .filter(line -> line.startsWith(name + ":"))
                  .map(line -> line.split(":", -1))
                  .map(parts -> parts[1] + parts[3]))
          .as(example.name())
          .containsExactlyInAnyOrderElementsOf(example.all("finding"));
    }
    assertThat(ran.err()).as("the closing line").containsPattern("docgen: \\d+ .* files?");
  }

  private String save(Case example) throws IOException {
    String folder = "case" + files.size();
    Table options = example.options();
    // The alias gives the file the very filetype of the case, which its extension might not.
    Table aliases = options.table("filetypes");
    aliases = aliases.with("sample", aliases.string(example.filetype(), example.filetype()));
    project.write(
        folder + "/.docgen.json", new Gson().toJson(options.with("filetypes", aliases).toMap()));
    files.put(example, folder + "/a.sample");
    project.write(files.get(example), example.before());
    return files.get(example);
  }
}
