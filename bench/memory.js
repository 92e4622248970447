// Prints the heap that each collection keeps per entry, without the entries' own data.

import {
  foldCase,
  Index,
  IndexedSet,
  IndifferentMap,
  OrderedMap,
  ParameterFilter,
  SENSITIVE_KEYS,
} from "../dist/index.js";
import { keys } from "./data.js";

const objects = keys(Number(process.argv[2])).map((key, id) => ({ key, id }));
const filled = (map) => objects.reduce((_, object) => map.set(object.key, object), map);
const indexed = (options) =>
  objects.reduce(
    (index, object) => index.add(object),
    new Index({ name: "key", unique: true, ...options }),
  );

const CASES = [
  ["Map", () => filled(new Map())],
  [
    "IndifferentMap",
    () => objects.reduce((map, { key, id }) => map.set(key, id), new IndifferentMap()),
  ],
  ["OrderedMap", () => filled(new OrderedMap())],
  ["OrderedMap with positions", () => filled(new OrderedMap()).move(objects[0].key, -1)],
  ["unique Index", () => indexed({})],
  ["unique, sorted Index", () => indexed({ sorted: true })],
  ["unique Index with primaryKey", () => indexed({ primaryKey: "id" })],
];

const used = () => (
  globalThis.gc(),
  globalThis.gc(),
  process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
);
const kept = [filled(new Map())];
const rows = CASES.map(([name, build]) => {
  const before = used();
  kept.push(build());
  return { name, bytes: (used() - before) / objects.length };
});

// What one more index adds to a set. Every key is distinct, which is the costliest case.
const events = objects.map(({ id }) => ({
  id,
  at: new Date(1.7e12 + id * 60_000),
  team: `team${id % 100}`,
  title: `Team${id % 100}`,
}));
const SORTED_CASES = [
  ["numbers", { key: "id" }],
  ["dates", { key: "at" }],
  ["a text and a number", { key: ["team", "id"] }],
  ["a text and a date", { key: ["team", "at"] }],
  ["a text that foldCase changes and a number", { key: ["title", "id"], normalize: foldCase }],
];
for (const [name, options] of SORTED_CASES) {
  const set = new IndexedSet({ primaryKey: "id" }).addAll(events);
  const before = used();
  kept.push(set.index("sorted", { sorted: true, ...options }));
  rows.push({ name: `A further sorted index of ${name}`, bytes: (used() - before) / set.size });
}

// What a filter keeps after each million distinct keys, in objects wide enough for both its caches.
const filter = new ParameterFilter(SENSITIVE_KEYS);
const start = used();
const filterMB = [0, 1, 2].map((million) => {
  for (let i = 0; i < 50_000; i++)
    filter.filter(Object.fromEntries(keys(20).map((key) => [`${key}-${million}-${i}`, 1])));
  return (used() - start) / 1e6;
});
console.log(JSON.stringify({ rows, filterMB }));
