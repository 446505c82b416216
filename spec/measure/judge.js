// Judges JavaScript and TypeScript files with the TypeScript compiler. accuracy.lua describes the output.
const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const ts = require("../tools/node_modules/typescript");

// Returns the node that a user would put the cursor on, or nothing for a callback.
function nameOf(node) {
  const { parent } = node;
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    const assigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (assigned) return ts.isExpressionStatement(parent.parent) ? parent.left : undefined;
    const holds = ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
    return holds ? parent.name : undefined;
  }
  const declares = ts.isFunctionLike(node) && !ts.isTypeNode(node) && !ts.isIndexSignatureDeclaration(node);
  return declares ? (node.name ?? node) : undefined;
}

function describe(node, name, file) {
  const { line, character } = file.getLineAndCharacterOfPosition(name.getStart());
  const column = Buffer.byteLength(file.text.substr(name.getStart() - character, character));
  const wanted = node.parameters
    .filter((parameter) => parameter.name.getText() !== "this")
    .map((parameter) => (ts.isIdentifier(parameter.name) ? parameter.name.text : "{}"));
  const doc = ts.getJSDocCommentsAndTags(node).at(-1);
  const tags = doc && ((ts.isJSDoc(doc) ? doc : doc.parent).tags ?? []);
  // A destructured parameter may go by any name, and its members are no parameters.
  const named = tags
    ?.filter((tag) => ts.isJSDocParameterTag(tag) && ts.isIdentifier(tag.name))
    .map((tag, i) => (wanted[i] === "{}" ? "{}" : tag.name.text));
  return ["function", line + 1, column, wanted, named ?? "-"].join("\t");
}

for (const path of readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  if (file.parseDiagnostics.length > 0) continue;
  const digest = createHash("sha1");
  const rows = [];
  const visit = (node) => {
    digest.update(`${node.kind} ${node === file ? "" : (node.text ?? "")}(`);
    const name = node.parent && nameOf(node);
    if (name) rows.push(describe(node, name, file));
    ts.forEachChild(node, visit);
    digest.update(")");
  };
  visit(file);
  console.log([`file\t${path}\t${digest.digest("hex")}`, ...rows].join("\n"));
}
