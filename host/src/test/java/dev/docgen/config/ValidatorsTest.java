package dev.docgen.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.rpc.Nvim;
import dev.docgen.testing.Programs;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The host, the shim and a standard validator agree on {@code spec/options.json}. */
class ValidatorsTest {
  private static final String LUA =
      """
      local options, fault = require("docgen.config.project").decode(...)
      return not fault and not require("docgen.config.schema").fault(options, "file", {})
      """;

  @Test
  void allThreeAgree() throws IOException {
    String verdicts =
        Programs.require(
            Nvim.ROOT,
            "node",
            "spec/tools/validate.js",
            "data/docgen.schema.json",
            "spec/options.json");
    Table ajv = Json.read(verdicts, "ajv");
    var table =
        JsonParser.parseString(Files.readString(Path.of("spec/options.json"))).getAsJsonObject();
    try (Nvim nvim = Nvim.start(Nvim.programs().get(0))) {
      for (String group : table.keySet()) {
        JsonArray all = table.getAsJsonArray(group);
        for (int i = 0; i < all.size(); i++) {
          String text = all.get(i).toString();
          assertThat(
                  Map.of(
                      "host",
                      hostAccepts(text),
                      "shim",
                      nvim.lua(LUA, text),
                      "ajv",
                      ajv.list(group).get(i)))
              .as(text)
              .isEqualTo(
                  Map.of(
                      "host",
                      group.equals("good"),
                      "shim",
                      group.equals("good"),
                      "ajv",
                      !group.equals("bad")));
        }
      }
    }
  }

  private static boolean hostAccepts(String text) {
    try {
      return ProjectFile.parse(text, ".docgen.json", List.of()) != null;
    } catch (Refusal e) {
      return false;
    }
  }
}
