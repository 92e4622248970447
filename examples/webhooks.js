// Keeps the allow-listed fields of GitHub's webhook payloads, logs one safely, and looks them up.
// Usage: npm run demo [-- payloads.json]

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import {
  AllowList,
  foldCase,
  IndexedSet,
  LogFilter,
  OrderedMap,
  required,
} from "keyed-collections";

/** The payloads in a JSON file: one, a list of them, or a list of events with `examples`. */
function readPayloads(path) {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  const data = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  return [data].flat().flatMap((item) => item?.examples ?? [item]);
}

const [file] = process.argv.slice(2);
let payloads;
try {
  payloads = readPayloads(
    file
      ? resolve(process.env.INIT_CWD ?? ".", file)
      : createRequire(import.meta.url).resolve("@octokit/webhooks-examples"),
  );
} catch (error) {
  console.error(`Cannot read ${file} as JSON in UTF-8 or UTF-16: ${error.message}`);
  process.exit(1);
}

const heading = (text) => console.log(`\n${text}`);

// 1. Keep what is listed, with its type.
let dropped = 0;
const allowed = new AllowList(
  [
    {
      action: String,
      sender: { id: Number, login: required(String) },
      repository: { full_name: String, private: Boolean },
      pusher: ["name", "email"],
      hook: { config: ["url", "secret"] },
    },
  ],
  { onUnpermitted: ({ params }) => (dropped += params.length) },
);
const events = [];
const refusals = [];
for (const [i, payload] of payloads.entries()) {
  try {
    events.push(allowed.parse(payload));
  } catch (error) {
    if (error.status !== 400) throw error;
    refusals.push(`payload ${i + 1}: ${error.message}`);
  }
}
heading("AllowList");
console.log(
  `  ${events.length} of ${payloads.length} payloads accepted, ${dropped} unlisted fields dropped`,
);
for (const refusal of refusals.slice(0, 3)) console.log(`  refused ${refusal}`);
if (!events.length) process.exit(1);
console.log(`  ${JSON.stringify(events[0])}`);

// 2. Log without secrets.
const log = new LogFilter();
const lines = events.map((event) => log.stringify(event));
const masked = lines.filter((line) => line.includes("[FILTERED]"));
heading("LogFilter");
console.log(`  ${masked.length} of ${lines.length} log lines had a secret`);
console.log(`  ${masked.at(-1) ?? lines[0]}`);
console.log(
  `  ${log.filterText("POST https://ci:hunter2@hooks.example/run?token=abc&try=2 failed")}`,
);

// 3. Look up.
const set = new IndexedSet()
  .index("sender", { key: (event) => event.sender?.login, normalize: foldCase })
  .index("repository", { key: (event) => event.repository?.full_name })
  .index("action")
  .addAll(events);

/** The commonest keys of an index, with their counts. */
function commonest(name, keyOf) {
  const keys = events.map(keyOf).filter((key) => key !== undefined);
  const counts = new OrderedMap(keys.map((key) => [key, set.findAll(name, key).length]));
  return counts.sort((a, b) => b[1] - a[1]);
}

heading("IndexedSet");
const senders = commonest("sender", (event) => event.sender?.login);
const actions = commonest("action", (event) => event.action);
const repositories = commonest("repository", (event) => event.repository?.full_name);
for (const [name, counts] of Object.entries({ senders, actions, repositories })) {
  const top = [...counts].slice(0, 3).map(([key, count]) => `${key} (${count})`);
  console.log(`  top ${name}: ${top.join(", ") || "none"}`);
}
if (senders.size && actions.size) {
  const query = { sender: senders.keyAt(0).toUpperCase(), action: actions.keyAt(0) };
  console.log(`  where(${JSON.stringify(query)}) finds ${set.where(query).length}`);
}
