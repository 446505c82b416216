// Fails if TSDoc's parser objects to a comment in the file, or reads no parameter `items`.
const { TSDocParser } = require("@microsoft/tsdoc");

const comments = require("node:fs").readFileSync(process.argv[2], "utf8").match(/\/\*\*[\s\S]*?\*\//g);
const parsed = comments.map((comment) => new TSDocParser().parseString(comment));
const faults = parsed.flatMap(({ log }) => log.messages.map(({ text }) => text));
if (!parsed.some(({ docComment }) => docComment.params.tryGetBlockByName("items"))) {
  faults.push("no comment describes `items`");
}
faults.forEach((fault) => console.log(fault));
process.exit(faults.length > 0 ? 1 : 0);
