package dev.docgen.rpc;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.document.Editor;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Rehearses requests in every language, so that the build can archive the classes that they load.
 */
public final class Training {
  /** Each grammar makes a function of one of these. */
  private static final List<String> SAMPLES =
      List.of(
          "def f(a, b: int = 1):\n    raise KeyError(a)\n    return a",
          "function f(a, b = 1) {\n  throw new Error(a);\n  return a;\n}",
          "class A {\n  /**\n   * A.\n   * @param b B\n   */\n  int f(int a) { return a; }\n};",
          "class A {\n  int g(int a) { return a; }\n};",
          "func f(a int) error { return nil }",
          "fn f(a: u8) -> u8 { a }",
          "fun f(a: Int): Int = a",
          "<?php function f(int $a): int { return $a; }",
          "f() { echo $1; }",
          "def f(a)\n  a\nend");

  private Training() {}

  public static void rehearse() throws IOException {
    System.setIn(new java.io.PipedInputStream(new java.io.PipedOutputStream()));
    System.setOut(
        new java.io.PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    Host host = new Host();
    Preload preload =
        new Preload(
            Languages.all().stream()
                .filter(one -> !one.parsing().grammar().isEmpty())
                .findFirst()
                .orElseThrow()
                .key());
    preload.start();
    preload.writeNothing();
    for (Language language : Languages.all()) {
      for (String sample : SAMPLES) {
        int rows = (int) sample.lines().count();
        Map<String, Object> window =
            Map.of("whole", true, "chunks", List.of(Map.of("rows", rows, "text", sample)));
        Table request =
            Table.of(
                Map.of(
                    "protocol",
                    Bundle.table("protocol.json").integer("version", 0),
                    "action",
                    "generate",
                    "filetype",
                    language.key(),
                    "row",
                    Math.max(0, rows - 2),
                    "column",
                    8,
                    "window",
                    window));
        host.rehearse(request, Editor.NONE);
        host.rehearse(request.with("range", Map.of("first", 0, "last", rows - 1)), Editor.NONE);
      }
    }
    // One request also goes the whole way out.
    host.serve(Table.EMPTY);
  }
}
