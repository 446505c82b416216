const jsdoc = require("eslint-plugin-jsdoc");

module.exports = [jsdoc.configs["flat/recommended-error"]];
