package dev.docgen.cli;

import com.google.gson.stream.JsonWriter;
import dev.docgen.check.Rule;
import dev.docgen.check.RuleBook;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A SARIF 2.1.0 log with one run, as code scanning services read it. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Invocation shell;
  private final JsonWriter json;

  SarifReport(Invocation shell) {
    this.shell = shell;
    this.json = JsonReport.writer(shell.out());
  }

  @Override
  public void begin() throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("docgen").name("version").value(Main.version());
    json.name("rules").beginArray();
    for (Rule rule : RuleBook.byPreset()) {
      json.beginObject().name("id").value(rule.key());
      Rule.Manual manual = rule.manual();
      text("shortDescription", manual.summary());
      text("fullDescription", (manual.summary() + " " + manual.details()).strip());
      text("help", manual.cure());
      json.endObject();
    }
    json.endArray().endObject().endObject();
    json.name("columnKind").value("utf16CodeUnits").name("results").beginArray();
  }

  @Override
  public void findings(FileResult.Checked file) throws IOException {
    for (FileResult.Located finding : file.findings()) {
      json.beginObject().name("ruleId").value(finding.rule().key());
      note(level(finding.severity()), finding.message(), file.name(), finding);
      json.endObject();
    }
  }

  @Override
  public void end(Tally tally) throws IOException {
    json.endArray().name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(tally.exitCode() != Main.FAILED);
    json.name("toolExecutionNotifications").beginArray();
    for (FileResult.Skipped file : tally.skipped()) {
      json.beginObject();
      note("error", file.cause(), file.name(), null);
      json.endObject();
    }
    json.endArray().endObject().endArray();
    json.endObject().endArray().endObject().flush();
    shell.print("\n");
  }

  /** Writes the members that a result and a notification share. */
  private void note(String level, String message, String name, FileResult.@Nullable Located place)
      throws IOException {
    json.name("level").value(level);
    text("message", message);
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri(name)).endObject();
    if (place != null) {
      json.name("region").beginObject();
      json.name("startLine").value(place.line()).name("startColumn").value(place.column());
      json.name("endLine").value(place.endLine()).name("endColumn").value(place.endColumn());
      json.endObject();
    }
    json.endObject().endObject().endArray();
  }

  private void text(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }

  private static String level(String severity) {
    return switch (severity) {
      case "error" -> "error";
      case "warn" -> "warning";
      default -> "note";
    };
  }

  private static String uri(String name) {
    String path =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return new File(name).isAbsolute() ? "file:///" + path.replaceFirst("^/", "") : path;
  }
}
