package dev.docgen.files;

import dev.docgen.comment.Roles;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.document.Part;
import dev.docgen.testing.Workbench;
import dev.docgen.typing.Offers;
import dev.docgen.typing.Phrase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** See {@code scripts/check-offers}. */
public final class HiddenDescriptions {
  private static final int OFFERS = 5;

  private HiddenDescriptions() {}

  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      List<Phrase> phrases = new ArrayList<>();
      int all = 0;
      for (Path file :
          new SourceTree(Path.of(folder).toRealPath(), true)
              .files(
                  one -> !Detection.filetype(one, Settings.DEFAULT).matches("|markdown|html"),
                  Integer.MAX_VALUE)) {
        phrases.addAll(ProjectIndex.phrasesIn(file, Settings.DEFAULT, Editor.NONE));
        all += descriptions(file);
      }
      phrases.removeIf(one -> !one.topic().startsWith(Roles.PARAMETERS));
      int[] hits = new int[3];
      for (List<Phrase> topic :
          phrases.stream().collect(Collectors.groupingBy(Phrase::topic)).values()) {
        for (Phrase hidden : topic) {
          List<Phrase> others = new ArrayList<>(topic);
          others.remove(hidden);
          int place =
              Offers.ranked(hidden, others).stream()
                  .map(offer -> offer.phrase().text())
                  .toList()
                  .indexOf(hidden.text());
          hits[0] += plainOffers(hidden, others).contains(hidden.text()) ? 1 : 0;
          hits[1] += place >= 0 && place < OFFERS ? 1 : 0;
          hits[2] += place == 0 ? 1 : 0;
        }
      }
      System.out.printf(
          "%s: %d descriptions; by distance and count %.1f%%; among docgen's first five %.1f%%; its first %.1f%%%n",
          folder, all, 100.0 * hits[0] / all, 100.0 * hits[1] / all, 100.0 * hits[2] / all);
    }
  }

  /** Counts those too that are never offered, such as a list. */
  private static int descriptions(Path file) throws IOException {
    try (Workbench bench = new Workbench()) {
      Part part =
          bench
              .open(
                  Detection.filetype(file, Settings.DEFAULT),
                  new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                      .replace("\r\n", "\n"),
                  Table.EMPTY)
              .partAt(0);
      return (int)
          part.outline().all().stream()
              .map(one -> part.read(one, ""))
              .filter(Objects::nonNull)
              .flatMap(one -> one.comment().entries(Roles.PARAMETERS).stream())
              .filter(entry -> !entry.descriptionText().isEmpty())
              .count();
    }
  }

  /** The file's texts by distance, then the project's by count. */
  private static List<String> plainOffers(Phrase hidden, List<Phrase> others) {
    Map<String, Long> counts =
        others.stream().collect(Collectors.groupingBy(Phrase::text, Collectors.counting()));
    return others.stream()
        .sorted(
            Comparator.comparingInt(
                    (Phrase one) ->
                        one.path().equals(hidden.path())
                            ? Math.abs(one.row() - hidden.row())
                            : Integer.MAX_VALUE)
                .thenComparingLong(one -> -counts.get(one.text())))
        .map(Phrase::text)
        .distinct()
        .limit(OFFERS)
        .toList();
  }
}
