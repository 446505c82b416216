// Talks to `docgen lsp` with the client library of VS Code, and prints what it gets. Arguments: the launcher, a file.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const lsp = require("vscode-languageserver-protocol/node");

async function main(launcher, file) {
  const server = spawn(launcher, ["lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = new Promise((resolve) => server.on("exit", resolve));
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  const published = () => new Promise((resolve) => connection.onNotification("textDocument/publishDiagnostics", resolve));
  connection.listen();
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });

  const textDocument = { uri: pathToFileURL(file).href };
  const text = fs.readFileSync(file, "utf8");
  connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "x", version: 1, text } });
  console.log((await published()).diagnostics.length);

  const contentChanges = [{ text: text.replace("(size)", "(extent)") }];
  connection.sendNotification("textDocument/didChange", { textDocument: { ...textDocument, version: 2 }, contentChanges });
  const { diagnostics } = await published();
  console.log(diagnostics.map((one) => one.code).join(" "));

  const [first] = await connection.sendRequest("textDocument/codeAction", { textDocument, range: diagnostics[0].range, context: { diagnostics } });
  console.log(lsp.CodeAction.is(first), first.title, first.edit.documentChanges[0].edits[0].newText);
  await connection.sendRequest("shutdown");
  await connection.sendNotification("exit");
  console.log(await ended);
}

main(...process.argv.slice(2));
