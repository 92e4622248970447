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

/** Passes the bytes on, and warns once if the filter has to guess their encoding. */
async function* withWarning(chunks) {
  let utf8;
  for await (const chunk of chunks) {
    // The marks of UTF-16 and UTF-32 start with one of these bytes.
    utf8 ??= ![0xff, 0xfe, 0].includes(chunk[0]) && new TextDecoder("utf-8", { fatal: true });
    try {
      if (utf8) utf8.decode(chunk, { stream: true });
    } catch {
      console.error(
        "Warning: some lines are not valid UTF-8, and are read as Windows-1252. For another encoding, convert the log first, as with iconv.",
      );
      utf8 = false;
    }
    yield chunk;
  }
}

try {
  await pipeline(log.filterStream(withWarning(source)), process.stdout);
} catch (error) {
  // The reader has seen enough, as `head` does.
  if (error.code === "EPIPE") process.exit();
  const [, reason = error.message] = getSystemErrorMap().get(error.errno) ?? [];
  const task = error.syscall === "write" ? "write the log" : `read ${file}`;
  console.error(`Cannot ${task}: ${reason}.`);
  process.exitCode = 1;
}
