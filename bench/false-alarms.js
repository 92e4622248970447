// Counts what `LogFilter` changes in texts that should have next to no secrets. With `--list` it
// prints each change, to be looked at.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LogFilter } from "../dist/index.js";
import { payloads } from "./data.js";

const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));
const files = readdirSync(MODULES, { recursive: true }).map((file) => join(MODULES, file));
const linesOf = (file) => readFileSync(file, "utf8").split(/\r?\n/);

function leavesOf(value, key = "") {
  if (typeof value !== "object" || value === null) return [{ [key]: value }];
  return Object.entries(value).flatMap(([name, child]) => leavesOf(child, name));
}

/** The stacks of whatever some packages throw when each of their functions is called wrongly. */
function stackLines() {
  const require = createRequire(import.meta.url);
  const packages = ["espree", "js-yaml", "yaml", "esquery", "semver", "uri-js", "postcss"];
  const functions = packages.flatMap((name) => Object.values(require(name)));
  return functions.flatMap((fn) =>
    [undefined, "{ [ ' @", 5].flatMap((argument) => {
      try {
        if (typeof fn === "function") fn(argument);
        return [];
      } catch (error) {
        return error.stack.split("\n");
      }
    }),
  );
}

const CORPORA = {
  "values of the GitHub payloads": leavesOf(payloads(1)),
  "lines of READMEs": files.filter((file) => /[/\\]readme\.md$/i.test(file)).flatMap(linesOf),
  "lines of stack traces": stackLines(),
};

const log = new LogFilter();
for (const [name, items] of Object.entries(CORPORA)) {
  const changed = items.filter((item) => log.stringify(item) !== JSON.stringify(item));
  console.log(`${changed.length} of ${items.length} ${name}`);
  if (process.argv.includes("--list")) {
    for (const line of new Set(changed.map((item) => log.stringify(item))))
      console.log(`  ${line.slice(0, 200)}`);
  }
}
