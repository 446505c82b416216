// Prints, for each group of a table of options, which of them the schema accepts.
const Ajv = require("ajv");
const [schema, table] = process.argv.slice(2).map((path) => require(require("path").resolve(path)));

const accepts = new Ajv({ strict: false }).compile(schema);
const verdicts = Object.entries(table).map(([group, all]) => [group, all.map((options) => accepts(options))]);
console.log(JSON.stringify(Object.fromEntries(verdicts)));
