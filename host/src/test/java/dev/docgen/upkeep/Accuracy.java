package dev.docgen.upkeep;

import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Measures, on any folders, how many changes to signatures are found and mended. */
public final class Accuracy {
  private static final long SEED = 1;

  /** Only every n-th file is used, for a quicker run. */
  private static final int STEP = Integer.getInteger("docgen.step", 1);

  private Accuracy() {}

  /** Prints each miss, and a row of counts for each folder. No file is changed. */
  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      List<Path> files;
      try (Stream<Path> all = Files.walk(Path.of(folder))) {
        files = all.filter(Files::isRegularFile).sorted().toList();
      }
      Map<Mutation, List<Experiment.Trial>> trials = new TreeMap<>();
      Random random = new Random(SEED);
      for (int i = 0; i < files.size(); i += STEP) {
        measure(files.get(i), random, trials);
      }
      StringBuilder row = new StringBuilder(folder);
      trials.forEach(
          (mutation, all) ->
              row.append(
                  String.format(
                      "  %s %d/%d",
                      mutation,
                      all.stream().filter(Experiment.Trial::passed).count(),
                      all.size())));
      System.out.println(row);
    }
  }

  private static void measure(
      Path file, Random random, Map<Mutation, List<Experiment.Trial>> trials) throws IOException {
    String name = file.getFileName().toString();
    Language language =
        Languages.listing(
            Descriptor.Recognition::extensions, name.substring(name.lastIndexOf('.') + 1));
    if (language == null || language.isContainer()) {
      return;
    }
    String filetype = language.recognition().filetypes().get(0);
    try (Workbench bench = new Workbench()) {
      Function<String, Document> open = text -> bench.open(filetype, text, Table.EMPTY);
      Document original = open.apply(Utf8.decode(Files.readAllBytes(file)).replace("\r\n", "\n"));
      for (Mutation mutation : Mutation.values()) {
        for (Experiment.Trial trial : new Experiment(open, mutation, random).run(original)) {
          trials.computeIfAbsent(mutation, key -> new ArrayList<>()).add(trial);
          if (!trial.passed()) {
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
      }
    }
  }
}
