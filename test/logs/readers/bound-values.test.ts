import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, S } from "../../helpers/secrets.js";
import { steps, streamed } from "../../helpers/streams.js";
import { expectText, spares } from "../../helpers/texts.js";

const UPDATE = 'update "u" set "password" = $1 where id = $2';

// The values are between « and ».
test.each([
  `Query: ${UPDATE} -- params: «["${S}", 7]»`,
  `query: INSERT INTO "u"("name", "token") VALUES ($1, $2) -- PARAMETERS: «["ada","${S}"]» 3ms`,
  `Executing (default): ${UPDATE}; «"${S}", 7»`,
  `Executing (default): ${UPDATE}; «7, {"a":1}, "${S}"»`,
  `Executing (default): ${UPDATE}; «{"$1":"${S}"}»`,
  `Executing (default): ${UPDATE}; with parameters «[ '${S}', 7 ]»`,
  `Executing (default): ${UPDATE}; with parameters «[\n  '${S}',\n  7\n]»\ndone`,
  `${UPDATE} «["${S}",7]»`,
  `Query: ${UPDATE}\nParams: «["${S}",7]»\nDuration: 1ms`,
  `  knex:query ${UPDATE} trx1 +0ms\n  knex:bindings «[ '${S}', 7 ]» trx1 +0ms`,
  `  knex:query ${UPDATE} trx1\n  knex:bindings «[\n  '${S}',\n  7\n]» trx1`,
  `DEBUG ==>  Preparing: ${UPDATE}\nDEBUG ==> Parameters: «${S}(String), 7(Long)»`,
  `User Update (0.2ms)  ${UPDATE}  [["password", "«${S}»"], ["id", 7]]`,
  `User Update (0.2ms)  ${UPDATE}  «[[nil, "${S}"], ["id", 7]]»`,
  `${UPDATE} -- params: «["${S}"]»\nselect 1 where id = $1 -- params: [7]`,
])("masks in %j", async (marked) => {
  for (const lines of [marked, marked.replaceAll("\n", "\r\n")]) {
    const [text, expected] = [lines.replace(/[«»]/g, ""), lines.replace(/«[^»]*»/g, M)];
    expectText(text, expected);
    expect(await streamed([text])).toBe(expected);
  }
});

spares([
  'select password from u where id = $1 -- params: ["ada"]',
  `${UPDATE} -- params: []`,
  `${UPDATE} [12ms] [main]`,
  `${UPDATE}; 3 rows changed`,
  `{ sql: '${UPDATE}', tags: [ 'slow' ] }`,
]);

test("what follows the values stays, whatever the mask", () => {
  const filter = new LogFilter([], { mask: "***" });
  expect(filter.filterText(`${UPDATE} -- params: ["${S}"] 3ms`)).toBe(
    `${UPDATE} -- params: *** 3ms`,
  );
});

test.each([UPDATE, `${UPDATE} -- params: [7]`, `  ${UPDATE}; with parameters [`])(
  "%j again and again does not grow into one block",
  async (line) => {
    const one = await streamed([`${line}\n`]);
    expect(await steps(Array(3).fill(`${line}\n`))).toEqual(["", one, one, one]);
  },
);
