package dev.docgen.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Request;
import dev.docgen.document.Document;
import dev.docgen.document.Readers;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Query;
import dev.docgen.testing.Case;
import dev.docgen.testing.Workbench;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the cases to the data: nothing that a language or a style offers goes untried. */
class CoverageTest {
  @Test
  void everyPatternIsUsedByACase() {
    Map<String, String> unused = new TreeMap<>();
    Set<String> used = new HashSet<>();
    try (Workbench bench = new Workbench()) {
      for (Case example : Case.all()) {
        Document document = bench.open(example, example.before());
        Language language = document.language();
        Node root = language == null ? null : document.partAt(0).outline().root();
        if (root != null) {
          Query query = query(language);
          query
              .matches(root, document.source().span())
              .forEach(match -> used.add(text(language, query, match.pattern())));
        }
      }
    }
    for (Language language : tested()) {
      for (int i = 0;
          language.parsing().headers().isEmpty() && i < query(language).patternCount();
          i++) {
        unused.put(text(language, query(language), i), language.key());
      }
    }
    unused.keySet().removeAll(used);
    assertThat(unused).isEmpty();
  }

  @Test
  void everyStandInIsUsedByACase() {
    Set<String> unused = new TreeSet<>();
    Set<String> used = new HashSet<>();
    tested()
        .forEach(language -> standIns(language).forEach(one -> unused.add(one.find().toString())));
    try (Workbench bench = new Workbench()) {
      for (Case example : Case.all()) {
        Document document = bench.open(example, example.before());
        Language language = document.language();
        String text = document.source().text();
        for (StandIns.StandIn standIn :
            language == null ? List.<StandIns.StandIn>of() : standIns(language)) {
          String changed = StandIns.apply(List.of(standIn), text);
          if (!changed.equals(text)) {
            used.add(standIn.find().toString());
          }
          text = changed;
        }
      }
    }
    unused.removeAll(used);
    assertThat(unused).isEmpty();
  }

  private static List<StandIns.StandIn> standIns(Language language) {
    return language.parsing().standIns();
  }

  @Test
  void everyLanguageStyleAndKindHasACase() {
    Set<String> missing = new TreeSet<>();
    for (Language language : tested()) {
      language.styles().forEach(style -> missing.add(language.key() + " " + style));
      language.descriptor().kinds().forEach(kind -> missing.add(language.key() + " " + kind));
    }
    try (Workbench bench = new Workbench()) {
      for (Case example : Case.all()) {
        if (example.action().equals("generate") && !example.after().equals(example.before())) {
          Request request =
              example.request(bench.open(example, example.before()), example.cursor());
          for (Request.Target target : request.targets()) {
            missing.remove(
                target.part().language().key() + " " + target.declaration().kind().key());
            missing.remove(
                target.part().language().key() + " " + target.part().style(request.style()).key());
          }
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  private static List<Language> tested() {
    Pattern filter = Pattern.compile(System.getProperty("cases", ""));
    return Languages.all().stream()
        .filter(
            language ->
                !language.isContainer()
                    && filter.matcher("spec/cases/" + language.key() + "/").find())
        .toList();
  }

  private static Query query(Language language) {
    return Readers.query(
        language, Readers.grammar(language, Workbench.editor()), Workbench.editor());
  }

  /** Languages share patterns, so a pattern is known by its text. */
  private static String text(Language language, Query query, int pattern) {
    int end = pattern + 1 < query.patternCount() ? query.line(pattern + 1) - 1 : Integer.MAX_VALUE;
    return Languages.query(language.key())
        .lines()
        .limit(end)
        .skip(query.line(pattern) - 1L)
        .filter(line -> !line.startsWith(";"))
        .collect(Collectors.joining("\n"))
        .strip();
  }
}
