package dev.docgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.check.Rule;
import dev.docgen.check.RuleBook;
import dev.docgen.config.Settings;
import dev.docgen.data.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** All that users read of the rules comes from the rules. {@code -Ddocgen.write} writes it anew. */
class RuleTextsTest extends InProject {
  private static final Path HELP = Path.of("doc/docgen-rules.txt");
  private static final Path SCHEMA = Path.of("data/docgen.schema.json");

  @Test
  void everyExampleBreaksItsRuleAndNoOther() throws IOException {
    project.write(
        ".docgen.json", "{\"check\": {\"preset\": \"all\", \"rules\": {\"missing-doc\": true}}}");
    for (Rule rule : RuleBook.ALL) {
      Rule.Example example = rule.manual().example();
      String out =
          project
              .given(example.text())
              .docgen("check", "--stdin-filename", example.file(), "-")
              .out();
      assertThat(
              out.lines()
                  .map(line -> line.split(": ", -1)[1])
                  .filter(key -> key.equals(rule.key()) || !key.equals("missing-doc")))
          .as(out)
          .containsOnly(rule.key());
      assertThat(project.docgen("rules", rule.key()).out())
          .contains(RuleList.indented(example.text()));
    }
  }

  @Test
  void anUnknownRuleGetsTheNearest() {
    assertThat(project.docgen("rules", "stale-parm").err()).contains("did you mean stale-param?");
    assertThat(project.docgen("rules").out()).contains("stale-param        core ");
  }

  @Test
  void theDefaultPresetNeverGrows() {
    assertThat(RuleBook.ALL.stream().filter(rule -> rule.isOn(Settings.DEFAULT)).map(Rule::key))
        .containsExactlyInAnyOrder(
            "missing-param",
            "stale-param",
            "param-order",
            "missing-return",
            "stale-return",
            "missing-throws",
            "placeholder");
  }

  @Test
  void theHelpIsCurrent() throws IOException {
    StringBuilder text =
        new StringBuilder(RuleList.table() + "\n" + "=".repeat(78) + "\nEACH RULE\n");
    for (Rule rule : RuleBook.byPreset()) {
      String name = "`" + rule.key() + "`";
      String tag = "*docgen-" + rule.key() + "*";
      text.append('\n')
          .append(name)
          .append(" ".repeat(78 - name.length() - tag.length()))
          .append(tag)
          .append('\n');
      text.append(RuleList.explained(rule, 0))
          .append(">\n")
          .append(RuleList.indented(rule.manual().example().text()))
          .append('<');
    }
    holds(HELP, "(?<=Reports ~\n).*(?=\n vim:)", text.toString());
  }

  @Test
  void theSchemaIsCurrent() throws IOException {
    String rules =
        RuleBook.byPreset().stream()
            .map(
                rule ->
                    """
                        "%s": {
                          "enum": ["error", "warn", "info", "hint", "off", true, false, null],
                          "description": %s
                        }\
            """
                        .formatted(rule.key(), Json.quote(rule.manual().summary())))
            .collect(Collectors.joining(",\n"));
    holds(SCHEMA, " {12}\"placeholder\": \\{.*?(?=\n {10}})", rules);
  }

  private static void holds(Path file, String place, String text) throws IOException {
    Pattern part = Pattern.compile(place, Pattern.DOTALL);
    if (Boolean.getBoolean("docgen.write")) {
      Files.writeString(
          file, part.matcher(Files.readString(file)).replaceFirst(Matcher.quoteReplacement(text)));
    }
    assertThat(part.matcher(Files.readString(file)).results().map(MatchResult::group))
        .first()
        .isEqualTo(text);
  }
}
