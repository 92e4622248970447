import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { LogFilter } from "../../../src/index.js";
import { filler, M, S } from "../../helpers/secrets.js";
import "../../helpers/seed.js";
import { steps, streamed } from "../../helpers/streams.js";

const LISTED = "first line\nsecond line\nthird";
const log = new LogFilter(["card.code"], { secrets: [LISTED] });
const [BEGIN, END] = ["BEGIN", "END"].map((word) => `-----${word} PRIVATE KEY-----`);
const KEY = [BEGIN, filler(64), filler(64), END];

/** Texts that end with the line which closes them. */
const BLOCKS = {
  "a quote": `password="a\n${S}" ok`,
  "a name of two words": `API key: 'a\n${S}'`,
  "an option": `run --token 'a\n${S}'`,
  "a bracket": `credentials: {\n  user: 'a',\n  other: '${S}'\n}`,
  "a long bracket": `cookies: [\n${`  '${S}',\n`.repeat(150)}]`,
  colours: `\x1b[1mpassword\x1b[0m: \x1b[32m'a\n${S}'`,
  "an element": `<password>\n  ${S}\n</password>`,
  "a key": KEY.join("\n"),
  "a key with a prefix": KEY.map((line) => `web-1 | ${line}`).join("\n"),
  "a path in JSON": `got ${JSON.stringify({ card: { a: [1, null], code: S } }, null, 2)}`,
  "a value before its name in JSON": JSON.stringify([{ value: S, name: "token" }], null, 2),
  "pieces of a text": `privateKey: 'a\\n' +\n  '${S}\\n' +\n  '${S}'`,
  "a printed pair": `[\n  'cookie',\n  '${S}'\n]`,
  "an instance": `token: Map(1) {\n  'a' => '${S}'\n}`,
  "a quote on the next line": `password =\n  "a\n${S}"`,
  "the rows of an INSERT": `INSERT INTO users (\n  name,\n  password\n)\nVALUES\n  ('a', '${S}'),\n  ('b', '${S}');`,
  "a login of FTP": `USER ada\nPASS ${S} b`,
  "a login of ioredis": `auth([\n  'app',\n  '${S}'\n])`,
  "a multipart field": `Content-Disposition: form-data; name="password"\n\n${S}`,
  "a listed secret": `is ${LISTED} ok`,
};

/** Texts of which only the next line tells that they have ended. */
const OPEN_ENDED = {
  "a block of YAML": `password: |\n  ${S}\n\n  ${S}`,
  "a list of YAML": `tokens:\n- ${S}\n- ${S}`,
  "a value below its key": `password:\n  ${S}`,
  "bound values": `Failed query: select 1 where token = $1\nparams: ${S}`,
  "a named value": `- name: DB_PASSWORD\n  type: text\n  value: ${S}`,
  "a named block": `- name: DB_PASSWORD\n  value: |\n    ${S}\n    ${S}`,
  "a value before its name": `- value: ${S}\n  name: DB_PASSWORD`,
  "a printed value": `error { path: 'password',\n  value: '${S}' }`,
};

describe.each(["\n", "\r\n"])("with the line end %j", (end) => {
  test.each(Object.entries(OPEN_ENDED))("%s is given with the next line", async (_, block) => {
    const lines = `${block}\nall is well`.split("\n").map((line) => line + end);
    const expected = log.filterText(lines.join(""));
    expect(expected).not.toContain(S);
    expect(await steps(lines, log)).toEqual([...lines.slice(1).fill(""), expected, ""]);
  });

  test.each(Object.entries(BLOCKS))("%s is held, and given at its close", async (_, block) => {
    const lines = block.split("\n").map((line) => line + end);
    const expected = log.filterText(lines.join(""));
    expect(expected).toContain(M);
    expect(await steps(lines, log)).toEqual([...lines.slice(1).fill(""), expected, ""]);
  });
});

test.each([
  "it's 5 o'clock [main",
  'said "hello',
  'log("token=" + token)',
  '{"msg":"bad token: [expired"}',
  `password="${S}"`,
  "script: |",
  "-----BEGIN CERTIFICATE-----",
])("%j is not held", async (line) => {
  expect(await steps([`${line}\n`])).toEqual([`${log.filterText(line)}\n`, ""]);
});

test.each([
  "Invalid password",
  "token: [expired",
  'password="a',
  '{"a":1,',
  "token: |",
  "value: 1",
  "insert into a",
  "<token>",
  BEGIN,
])("%j again and again does not grow into one block", async (line) => {
  const one = `${log.filterText(line)}\n`;
  expect(await steps(Array(3).fill(`${line}\n`))).toEqual(["", one, one, one]);
});

test.each(['password="a', "<token>", BEGIN])("%j is given up after 100 lines", async (line) => {
  const given = await steps([`${line}\n`, ...Array(102).fill("all is well\n")]);
  expect(given.at(-2)).toBe("all is well\n");
  expect(given.join("").match(/all is well/g)).toHaveLength(102);
});

test("a stack frame ends a hold", async () => {
  const frame = "    at run (/app/a.js:1:2)\n";
  expect(await steps(["token: {\n", frame])).toEqual(["", `token: ${M}\n${frame}`, ""]);
});

test("each block goes through filterText, also a subclass's", async () => {
  class Shouting extends LogFilter {
    filterText(text) {
      return super.filterText(text).toUpperCase();
    }
  }
  expect(await streamed(["a\n"], new Shouting())).toBe("A\n");
  expect(await streamed(["[7]\n"], new LogFilter([(_, value) => value === 7]))).toBe(`["${M}"]\n`);
});

test("patterns see one block, and a mask function sees each secret once", async () => {
  let count = 0;
  const filter = new LogFilter([], { patterns: [/^a\nb$/, /^c$/], mask: () => `#${++count}` });
  expect(await streamed(['a\nb\nc\ntoken="x\ny"\n'], filter)).toBe('a\nb\n#1\ntoken="#2"\n');
});

describe("no secret that filterText masks in a whole text shows in its stream", () => {
  /** Each secret gets a number, so that each can be looked for. */
  async function compare(parts, end) {
    let count = 0;
    const text = parts
      .join("\n")
      .replaceAll(S, () => `${S}${++count}x`)
      .replaceAll("\n", end);
    const whole = log.filterText(text);
    const shown = (await streamed([text], log)).match(/S3CRET\d+x/g) ?? [];
    expect(shown.filter((secret) => !whole.includes(secret))).toEqual([]);
  }
  const lineEnd = fc.constantFrom("\n", "\r\n");

  test("among blocks that are whole or cut off, and other lines", () => {
    const block = fc.constantFrom(
      ...Object.values(BLOCKS).filter((text) => text.length < 500),
      ...Object.values(OPEN_ENDED),
      "name: a\nvalue: 1",
      `name: token\nvalue: ${S}`,
      "Error: failed\n    at run (/app/a.js:1:2)",
      `{"token":"${S}"}`,
      "all is well",
    );
    const part = fc
      .tuple(block, fc.integer({ min: 1, max: 8 }))
      .map(([text, count]) => text.split("\n").slice(0, count).join("\n"));
    return fc.assert(fc.asyncProperty(fc.array(part), lineEnd, compare));
  });

  test.each([
    ["run --token 'a", `auth([\n  'app',\n  '${S}'`],
    ["auth([\n  'app',", `[\n  'cookie',\n  '${S}'\n]`],
    ['    "value": "a",', `- name: DB_PASSWORD\n  type: text\n  value: ${S}`],
    ["name: a", `- value: ${S}\n  name: DB_PASSWORD`],
  ])("when %j is still open at the start of another block", (...parts) => compare(parts, "\n"));

  test("in printed data", () => {
    const key = fc.constantFrom(
      "password",
      "name",
      "value",
      "path",
      "input",
      "key",
      "a",
      "card",
      "code",
    );
    const leaf = fc.constantFrom(S, "password", 1, `${S} ${"long ".repeat(16)}\n${S}`);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(key, tie("value"), { noNullPrototype: true }),
      ),
    }));
    const print = fc.constantFrom(
      (data) => JSON.stringify(data, null, 2),
      (data) => inspect(data, { depth: 5 }),
      (data) => inspect(data, { depth: 5, compact: false, colors: true }),
      (data) => stringify(data, { aliasDuplicateObjects: false }),
    );
    const part = fc.tuple(value, print).map(([data, toText]) => toText(data));
    return fc.assert(fc.asyncProperty(fc.array(part, { maxLength: 3 }), lineEnd, compare));
  });
});
