import { expect, test } from "vitest";
import { PRINTERS } from "../../helpers/records.js";
import { S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

/** The most lines that a stream gives at once, for lines that it leaves as they are. */
async function longestHold(lines) {
  const chunks = lines.map((line) => `${line}\n`);
  const given = await steps(chunks);
  expect(given.join("")).toBe(chunks.join(""));
  return Math.max(...given.map((text) => text.split("\n").length - 1));
}

const times = (count, toLine) => Array.from({ length: count }, (_, at) => toLine(at));

const FIRST_LINES = ["path: /var/www", "value: 1", "name: token", "kind: Pod", "{ value: 1,"];
const LATER_LINES = [
  " INFO server: ok",
  "  done",
  "",
  "# note",
  "- a",
  "  a,",
  "a {",
  "a [",
  "a +",
];

test.each(FIRST_LINES)("%j holds the harmless lines after it for 100 at most", async (first) => {
  for (const later of LATER_LINES) {
    expect(await longestHold([first, ...times(300, () => later)])).toBeLessThanOrEqual(102);
  }
});

test.each(["name: x", "name: x,", "type: x", "at 1 name: x {", "at 1 name: x [", "value: x +"])(
  "%j again and again is given line by line",
  async (line) => expect(await longestHold(times(9, () => line))).toBe(1),
);

test.each(["name: # {", "value: #, [", "value: 1 }, { name: #,", "a#_name: x"])(
  "lines like %j do not chain into one block",
  async (line) => {
    const lines = times(300, (at) => line.replace("#", at));
    expect(await longestHold(lines)).toBeLessThanOrEqual(102);
  },
);

test.each(["data: 1", "data:", "apiVersion: apps/v1", "  { name: 'a', value: 1 },"])(
  "%j is not held",
  async (line) => expect(await steps([`${line}\n`])).toEqual([`${line}\n`, ""]),
);

test("a long list of Kubernetes is not held whole", async () => {
  const items = times(200, () => ["- apiVersion: v1", "  data:", "    a: b", "  kind: ConfigMap"]);
  expect(await longestHold(["apiVersion: v1", "items:", ...items.flat()])).toBeLessThan(110);
});

const LONG = `${S}\n`.repeat(500);
const fields = (count, key = "a") => Object.fromEntries(times(count, (at) => [key + at, 1]));
const other = fields(500);

test.each([
  ["a long value after its name", { name: "password", value: LONG }],
  ["a long value before its name", { value: LONG, name: "password" }],
  ["a folded value before its name", { value: `${S} `.repeat(2000).trim(), name: "password" }],
  ["a long block after a name", { name: "password", other, value: S }],
  ["a long block after a value", { value: S, other, name: "password" }],
  ["a name 100 fields after its value", { value: S, ...fields(99), name: "password" }],
  [
    "halves late in a record",
    { type: "a", ...fields(98), value: S, ...fields(9, "b"), key: "pin" },
  ],
  [
    "records in one that is given up",
    { kind: "Pod", env: times(150, () => ({ value: S, a: 1, name: "password" })) },
  ],
])("the stream agrees with filterText on %s", async (_, record) => {
  for (const print of PRINTERS) {
    const text = print(record);
    expect(await streamed([text])).toBe(log.filterText(text));
  }
  expect(await streamed([PRINTERS.at(-1)(record)])).not.toContain(S);
});

test("a common key on the line before does not part a name from its value", async () => {
  const text = `type: a\nname: password\ntype: text\nvalue: ${S}\n`;
  expect(log.filterText(text)).not.toContain(S);
  expect(await streamed([text])).toBe(log.filterText(text));
});
