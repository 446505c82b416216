package dev.docgen.cli;

import com.google.gson.stream.JsonWriter;
import dev.docgen.text.Encoding;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** One JSON object: the findings or the changes, the skipped files, and the sums. */
final class JsonReport implements Report {
  private final OutputStream out;
  private final JsonWriter json;
  private final Options options;

  JsonReport(OutputStream out, Options options) {
    this.out = out;
    this.json = writer(out);
    this.options = options;
  }

  static JsonWriter writer(OutputStream out) {
    JsonWriter json = new JsonWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    json.setIndent("  ");
    return json;
  }

  @Override
  public void begin() throws IOException {
    json.beginObject().name(options.checks() ? "findings" : "changes").beginArray();
  }

  @Override
  public void findings(FileResult.Checked file) throws IOException {
    for (FileResult.Located finding : file.findings()) {
      json.beginObject().name("path").value(file.name());
      json.name("line").value(finding.line()).name("column").value(finding.column());
      json.name("end_line").value(finding.endLine()).name("end_column").value(finding.endColumn());
      json.name("rule").value(finding.rule().key()).name("severity").value(finding.severity());
      json.name("message").value(finding.message()).endObject();
    }
  }

  @Override
  public void change(FileResult.Edited file) throws IOException {
    json.beginObject().name("path").value(file.name()).name("written").value(options.write);
    if (!options.write) {
      byte[] diff = Revision.bytes(file.output());
      json.name("diff").value(Encoding.of(diff).decode(diff));
    }
    json.endObject();
  }

  @Override
  public void end(Tally tally) throws IOException {
    json.endArray().name("skipped").beginArray();
    for (FileResult.Skipped file : tally.skipped()) {
      json.beginObject()
          .name("path")
          .value(file.name())
          .name("message")
          .value(file.cause())
          .endObject();
    }
    json.endArray().name("summary").beginObject();
    for (Map.Entry<String, Integer> count : tally.counts().entrySet()) {
      json.name(count.getKey()).value(count.getValue());
    }
    json.endObject().endObject().flush();
    out.write('\n');
  }
}
