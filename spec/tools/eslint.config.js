// Rules that judge the structure of a comment; its prose is still placeholders.
const jsdoc = require("eslint-plugin-jsdoc");

const rules = `check-alignment check-param-names check-property-names check-tag-names check-types require-jsdoc
  require-param require-param-type require-returns require-returns-check require-returns-type require-throws
  require-yields valid-types`.split(/\s+/);

module.exports = [
  {
    plugins: { jsdoc },
    settings: { jsdoc: { mode: "jsdoc", preferredTypes: { object: "Object" } } },
    rules: Object.fromEntries(rules.map((rule) => [`jsdoc/${rule}`, "error"])),
  },
];
