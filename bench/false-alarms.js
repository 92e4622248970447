// Counts what `LogFilter` changes in texts that should have next to no secrets. With `--list` it
// prints each change, to be looked at. The packages of `test/integration` must be installed.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LogFilter } from "../dist/index.js";
import { payloads } from "./data.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const INTEGRATION = join(ROOT, "test", "integration");
const README = /[/\\]readme\.md$/i;
const CHANGELOG = /[/\\](?:changelog|changes|history)\.md$/i;

const linesOf = (text) => text.split(/\r?\n/);

/** The texts of some files of the packages that a folder has installed. */
function textsIn(folder, pattern) {
  const modules = join(folder, "node_modules");
  return readdirSync(modules, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(join(modules, file), "utf8"));
}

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

/** What npm says as it plans to install the integration tests' packages. It fetches nothing. */
function installLog() {
  const cwd = mkdtempSync(join(tmpdir(), "false-alarms-"));
  try {
    for (const file of ["package.json", "package-lock.json"]) {
      copyFileSync(join(INTEGRATION, file), join(cwd, file));
    }
    const command = "npm install --dry-run --offline --ignore-scripts --no-audit --loglevel silly";
    const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
    if (status !== 0) throw new Error(`${command} failed:\n${stderr}`);
    return stderr + stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const readmes = textsIn(ROOT, README);
const otherReadmes = textsIn(INTEGRATION, README).filter((text) => !readmes.includes(text));

const CORPORA = {
  "values of the GitHub payloads": leavesOf(payloads(1)),
  "lines of the tools' READMEs": readmes.flatMap(linesOf),
  "lines of stack traces": stackLines(),
  // No rule was tuned on the rest. Tuning on them would make their counts worthless.
  "lines of the integration packages' READMEs": otherReadmes.flatMap(linesOf),
  "lines of their changelogs": textsIn(INTEGRATION, CHANGELOG).flatMap(linesOf),
  "lines of npm's log": linesOf(installLog()),
};

const log = new LogFilter();
for (const [name, items] of Object.entries(CORPORA)) {
  const changed = items.filter((item) => log.stringify(item) !== JSON.stringify(item));
  console.log(`${changed.length} of ${items.length} ${name}`);
  if (process.argv.includes("--list")) {
    const counts = new Map();
    for (const line of changed.map((item) => log.stringify(item))) {
      counts.set(line, (counts.get(line) ?? 0) + 1);
    }
    for (const [line, count] of counts) console.log(`  ${count} × ${line.slice(0, 200)}`);
  }
}
