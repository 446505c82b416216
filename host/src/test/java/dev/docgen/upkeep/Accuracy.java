package dev.docgen.upkeep;

import dev.docgen.data.Table;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Measures, on any folders, how many changes to signatures are found and mended. */
public final class Accuracy {
  private static final long SEED = 1;

  private Accuracy() {}

  /** Prints each miss, and then a row of counts for each folder. No file is changed. */
  public static void main(String[] folders) throws IOException {
    List<String> rows = new ArrayList<>();
    for (String folder : folders) {
      StringBuilder row = new StringBuilder(folder);
      List<Path> files;
      try (Stream<Path> all = Files.walk(Path.of(folder))) {
        files = all.filter(Files::isRegularFile).sorted().toList();
      }
      for (Mutation mutation : Mutation.values()) {
        List<Experiment.Trial> trials = new ArrayList<>();
        Random random = new Random(SEED);
        for (Path file : files) {
          trials.addAll(measure(file, mutation, random));
        }
        long good = trials.stream().filter(trial -> trial.found() && trial.mended()).count();
        row.append("  ")
            .append(mutation)
            .append(' ')
            .append(good)
            .append('/')
            .append(trials.size());
      }
      rows.add(row.toString());
    }
    rows.forEach(System.out::println);
  }

  private static List<Experiment.Trial> measure(Path file, Mutation mutation, Random random)
      throws IOException {
    String name = file.getFileName().toString();
    Language language = Languages.listing("extensions", name.substring(name.lastIndexOf('.') + 1));
    if (language == null || language.descriptor().has("embeds")) {
      return List.of();
    }
    String filetype = language.descriptor().strings("filetypes").get(0);
    try (Workbench bench = new Workbench()) {
      List<Experiment.Trial> trials =
          new Experiment(text -> bench.open(filetype, text, Table.EMPTY), mutation, random)
              .run(Utf8.decode(Files.readAllBytes(file)).replace("\r\n", "\n"));
      for (Experiment.Trial trial : trials) {
        if (!trial.found() || !trial.mended()) {
          System.out.println(
              file
                  + ":"
                  + trial.line()
                  + ": "
                  + mutation
                  + ": not "
                  + (trial.found() ? "mended" : "found"));
        }
      }
      return trials;
    }
  }
}
