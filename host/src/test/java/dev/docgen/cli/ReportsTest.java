package dev.docgen.cli;

import static dev.docgen.cli.Project.BARE;
import static dev.docgen.cli.Project.STALE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.cli.Project.Ran;
import dev.docgen.data.Json;
import dev.docgen.data.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reports that programs read. */
class ReportsTest extends InProject {
  @Test
  void jsonHasFindingsSkippedFilesAndSums() throws IOException {
    project.write("a.py", STALE);
    Table report =
        Json.read(project.docgen("check", "--format=json", "a.py", "none.py").out(), "report");
    assertThat(report.tables("findings"))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.toMap())
                    .containsKey("message")
                    .containsAllEntriesOf(
                        Map.of(
                            "path",
                            "a.py",
                            "line",
                            6L,
                            "column",
                            9L,
                            "end_line",
                            6L,
                            "end_column",
                            12L,
                            "rule",
                            "stale-param",
                            "severity",
                            "warn")));
    assertThat(report.list("skipped"))
        .isEqualTo(List.of(Map.of("path", "none.py", "message", "no such file or folder")));
    assertThat(report.table("summary").toMap())
        .isEqualTo(Map.of("files", 1L, "findings", 1L, "public", 1L, "documented", 1L));
  }

  @Test
  void jsonHasTheDiffAsText() throws IOException {
    project.write("a.py", "# é\n" + BARE);
    Table report = Json.read(project.docgen("generate", "--format=json", ".").out(), "report");
    assertThat(report.list("changes"))
        .isEqualTo(
            List.of(
                Map.of(
                    "path",
                    "a.py",
                    "written",
                    false,
                    "diff",
                    project.docgen("generate", ".").out())));
  }

  @Test
  void sarifHasLevelsUrisAndNotifications() throws IOException {
    project.write(".docgen.json", "{\"check\": {\"rules\": {\"stale-param\": \"error\"}}}");
    project.write("my src/a+b#.py", STALE);
    Ran ran = project.docgen("check", "--format=sarif", ".", "none.py");
    Table log = Json.read(ran.out(), "report");
    assertThat(log.string("version")).isEqualTo("2.1.0");
    Table run = log.tables("runs").get(0);
    Table result = run.tables("results").get(0);
    assertThat(run.table("tool").table("driver").tables("rules"))
        .anyMatch(rule -> rule.string("id").equals(result.string("ruleId")))
        .allMatch(
            rule ->
                Stream.of("shortDescription", "fullDescription", "help")
                    .noneMatch(key -> rule.table(key).string("text").isEmpty()));
    assertThat(result.string("level")).isEqualTo("error");
    assertThat(result.table("message").string("text")).contains("`old`");
    Table place = result.tables("locations").get(0).table("physicalLocation");
    assertThat(place.table("artifactLocation").string("uri")).isEqualTo("my%20src/a%2Bb%23.py");
    assertThat(place.table("region").toMap())
        .isEqualTo(Map.of("startLine", 6L, "startColumn", 9L, "endLine", 6L, "endColumn", 12L));
    Table invocation = run.tables("invocations").get(0);
    assertThat(invocation.get("executionSuccessful")).isEqualTo(false);
    assertThat(invocation.list("toolExecutionNotifications")).hasSize(1);
  }
}
