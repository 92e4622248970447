// Masks the secrets in a log, and prints it.
// Usage: npm run demo:log -- FILE, or: some-command 2>&1 | npm run --silent demo:log

import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { getSystemErrorMap } from "node:util";
import { LogFilter } from "keyed-collections";

const [file = "-", ...more] = process.argv.slice(2);
if (more.length > 0 || (process.argv.length === 2 && process.stdin.isTTY)) {
  console.error("Name one file, as in `npm run demo:log -- app.log`, or pipe a log in.");
  process.exit(2);
}

const log = new LogFilter();
// npm runs a script in the package's folder, and keeps the user's in INIT_CWD.
const folder = process.env.npm_lifecycle_event === "demo:log" ? process.env.INIT_CWD : undefined;
const source = file === "-" ? process.stdin : createReadStream(resolve(folder ?? ".", file));

try {
  await pipeline(log.filterStream(source), process.stdout);
} catch (error) {
  // The reader has seen enough, as `head` does.
  if (error.code === "EPIPE") process.exit();
  const [, reason = error.message] = getSystemErrorMap().get(error.errno) ?? [];
  const task = error.syscall === "write" ? "write the log" : `read ${file}`;
  console.error(`Cannot ${task}: ${reason}.`);
  process.exitCode = 1;
}
