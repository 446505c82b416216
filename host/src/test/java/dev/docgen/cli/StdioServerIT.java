package dev.docgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.rpc.Nvim;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The launcher's language server, with real clients and with bytes that no client would send. */
class StdioServerIT extends InProject {
  private static final String LAUNCHER = Nvim.ROOT.resolve("scripts/docgen").toString();
  private static final String TEXT =
      "/**\r\n * @param {number} size How big.\r\n */\r\nfunction grow(size) {}\r\n";

  @Test
  void theClientLibraryOfVsCodeGetsFindingsAndAFix() throws Exception {
    Project.Ran ran =
        project.exec(
            "node",
            Nvim.ROOT.resolve("spec/tools/lsp-client.js").toString(),
            LAUNCHER,
            project.write("a.js", TEXT).toString());
    assertThat(ran.out().lines())
        .as(ran.err())
        .containsExactly(
            "0", "stale-param missing-param", "true Rename `size` to `extent` extent", "0");
  }

  @TestFactory
  Stream<DynamicTest> neovimsClientGetsFindingsOverStandardInput() {
    return Nvim.each(
        nvim -> {
          nvim.lua(
              "local file, launcher = ...; vim.cmd.edit(file); vim.lsp.start({ name = 'external', cmd = { launcher, 'lsp' } })",
              project.write("a.js", TEXT.replace("(size)", "()")).toString(),
              LAUNCHER);
          Nvim.await(
              "a finding",
              () ->
                  "stale-param"
                      .equals(nvim.lua("return vim.tbl_get(vim.diagnostic.get(0), 1, 'code')")));
        });
  }

  @Test
  void aMalformedMessageGetsAnErrorAndTheNextIsServed() {
    String input =
        Stream.of(
                "{\"jsonrpc\": \"2.0\", \"id\": 1, \"meth" + " ".repeat(20_000),
                "",
                "[1, 2]",
                request(2, "textDocument/hover", "{}"),
                request(3, "textDocument/completion", "{\"textDocument\": 7}"),
                request(4, "textDocument/didOpen", "[]"),
                request(5, "shutdown", "null"))
            .map(body -> "Content-Length: " + body.length() + "\r\n\r\n" + body)
            .collect(Collectors.joining("", "Nonsense: 1\r\n\r\n", ""));
    Project.Ran ran = project.given(input).docgen("lsp");
    List<Table> replies =
        Arrays.stream(ran.out().split("Content-Length: \\d+\r\n\r\n", -1))
            .skip(1)
            .map(body -> Json.read(body, "a reply"))
            .toList();
    assertThat(
            replies.stream()
                .map(
                    reply ->
                        reply.integer("id", 0) + " " + reply.table("error").integer("code", 0)))
        .as(ran.out())
        .containsExactlyInAnyOrder(
            "0 -32700",
            "1 -32700",
            "0 -32700",
            "0 -32700",
            "2 -32601",
            "3 -32602",
            "4 -32602",
            "5 0");
    assertThat(ran.code()).isZero();
  }

  private static String request(int id, String method, String parameters) {
    return "{\"jsonrpc\": \"2.0\", \"id\": %d, \"method\": \"%s\", \"params\": %s}"
        .formatted(id, method, parameters);
  }
}
