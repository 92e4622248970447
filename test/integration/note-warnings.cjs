/* eslint-disable @typescript-eslint/no-require-imports -- Node preloads this with --require */
// Copies the library's warnings to the file that `no-warnings.ts` reads, from any process.

const { appendFileSync } = require("node:fs");

function noteWarning(text) {
  if (typeof text === "string" && text.startsWith("keyed-collections:")) {
    appendFileSync(process.env.WARNINGS_FILE, `${text}\n`);
  }
}

const { warn } = console;
console.warn = (...values) => {
  noteWarning(values[0]);
  warn(...values);
};

module.exports = { noteWarning };
