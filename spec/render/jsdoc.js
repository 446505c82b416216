// Reads comments with the TypeScript compiler, and renders their text as Markdown. See spec/measure/rendering.py.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("../tools/node_modules/typescript");
const markdown = require("../tools/node_modules/markdown-it")({ html: true });

function html(comment) {
  const text = ts.getTextOfJSDocComment(comment) ?? "";
  return markdown.render(text).replace(/(<pre[\s\S]*?<\/pre>)|\s+/g, (_, code) => code ?? " ");
}

function tag(node) {
  const type = node.typeExpression;
  const signature = type && ts.isJSDocSignature(type) ? [...type.parameters, type.type ?? []].flat() : undefined;
  const members = signature ?? (type?.type ?? type)?.jsDocPropertyTags;
  const head = [node.tagName, node.name, members ? undefined : type].map((part) => part?.getText() ?? "");
  head.push(...(members ?? []).map(tag));
  const isCode = node.tagName.text === "example";
  return `${head.join(" ")} ${isCode ? ts.getTextOfJSDocComment(node.comment) : html(node.comment)}`;
}

const folder = process.argv[2];
for (const file of fs.readFileSync(path.join(folder, "files.txt"), "utf8").split("\n")) {
  const source = ts.createSourceFile(file, fs.readFileSync(path.join(folder, file), "utf8"), ts.ScriptTarget.Latest, true);
  const visit = (node) => {
    for (const doc of node.jsDoc ?? []) {
      const place = source.getLineAndCharacterOfPosition(doc.pos).line + 1;
      const rendered = [html(doc.comment), ...(doc.tags ?? []).map(tag)].join("\n");
      console.log(JSON.stringify({ file, place, raw: source.text.slice(doc.pos, doc.end), rendered }));
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
}
