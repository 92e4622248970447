import { expect, test } from "vitest";
import { filler, S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

const ROWS = "insert into u (name, password) values";
const BASE64 = `${filler(64)}\n`.repeat(150);

test.each(
  Object.entries({
    "many rows": `${ROWS}\n${`  ('a', '${S}'),\n`.repeat(300)}  ('b', '${S}');`,
    "many rows of several lines": `${ROWS} (\n${`  'a',\n  '${S}'\n), (\n`.repeat(150)}'b', '${S}');`,
    "rows that start with their comma": `${ROWS} ('a', '${S}')\n, ('b', '${S}')`,
    "a table on its own line": `INSERT INTO\n  u (name, password)\nVALUES\n  ('a', '${S}');`,
    "columns below their table": `insert into u\n(\n  password, -- hashed\n  name\n)\nvalues ('${S}', 'a')`,
    "a MERGE": `when not matched then insert (password, name)\nvalues ('${S}', 'a');`,
    "a long text in a row": `${ROWS} ('a', '${BASE64}${S}'),\n('it''s\nb', '${S}');`,
    "a statement after a row": `${ROWS}\n('a', '${S}'); ${ROWS}\n('b', '${S}');`,
    "an element of Base64": `<privateKey>\n${BASE64}${S}\n</privateKey>`,
  }),
)("a stream masks %s whole", async (_, block) => {
  for (const text of [block, block.replaceAll("\n", "\r\n")]) {
    const expected = log.filter({ text }).text;
    expect(expected).not.toContain(S);
    expect([log.filterText(text), await streamed([text])]).toEqual([expected, expected]);
  }
});

test.each([
  "insert into users: can't connect",
  "insert into u (name, age) values",
  "insert into u (name, age) values ('a",
  `${ROWS} ('a', NULL);`,
])("%j is not held", async (line) => {
  expect(await steps([`${line}\n`])).toEqual([`${line}\n`, ""]);
});

test.each(
  ["insert into u (", `${ROWS} (`, `${ROWS} ('a`, `${ROWS} (?, ?),`, "<token>"].flatMap((first) =>
    ["ready,", "ready (", "(main) ready,", ""].map((line) => [first, line]),
  ),
)("after %j, lines such as %j are held 100 lines at most", async (first, line) => {
  const given = await steps([`${first}\n`, ...Array(101).fill(`${line}\n`)]);
  expect(given.slice(-2)).toEqual([`${line}\n`, ""]);
});

test.each([
  "insert into u (",
  "insert into u (password)",
  ROWS,
  `${ROWS} (`,
  `${ROWS} ('`,
  `${ROWS} ('a`,
  `${ROWS} (?, ?),`,
  "found </a> for <token>",
])("%j again and again does not grow into one block", async (line) => {
  const one = `${line}\n`;
  expect(await steps([one, one, one])).toEqual(["", one, one, one]);
});
