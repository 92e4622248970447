// A stream, a text and a text that is long enough to be read in blocks all give one result.

import fc from "fast-check";
import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { SAMPLES } from "../../helpers/samples.js";
import { S } from "../../helpers/secrets.js";
import "../../helpers/seed.js";
import { streamed } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

const OTHERS = [
  String.raw`{ password: 'a\\', user: 'bob' }`,
  String.raw`token="${S}\\"`,
  String.raw`saved C:\\temp\\`,
  String.raw`said {\"password\":\"${S}\\\\\"}`,
  '{"a":[1,',
  '{"a":{"b":',
  `{\n  "pin": 1234`,
  `- name: password\n  value: ${S}`,
  `SECRET_ENV='A=1\nDB_PASSWORD=b\nC=${S}'`,
  `{\n  auth: {\n    error: Error: x\n        at run (/a.js:1:2),\n    current: '${S}'\n  }\n}`,
  "Tokens:\n INFO started",
  "POST /oauth/token",
];

/** Samples that leave a quote open are left out, since it would close in the middle of another. */
const isWhole = (text) => log.filterText(`${text}\nINFO a "b" 'c'`).endsWith(`\nINFO a "b" 'c'`);
const entry = fc.constantFrom(...OTHERS, ...Object.values(SAMPLES).flat().filter(isWhole));

/** Entries of a log, of which each starts on a line of its own, and some follow each other directly. */
const text = fc
  .tuple(
    fc.array(fc.tuple(entry, fc.constantFrom("\n", "\nINFO all is well\n")), { maxLength: 4 }),
    fc.boolean(),
  )
  .map(([entries, isWindows]) =>
    entries
      .flat()
      .join("")
      .replace(/\r?\n/g, isWindows ? "\r\n" : "\n"),
  );

const countOfSecrets = (masked) => masked.split(S).length - 1;

test("a stream shows the same secrets and the same other entries as filterText", async () => {
  await fc.assert(
    fc.asyncProperty(text, async (whole) => {
      const [asText, asStream] = [log.filterText(whole), await streamed([whole])];
      expect(countOfSecrets(asStream)).toBe(countOfSecrets(asText));
      expect(asStream.split("all is well").length).toBe(asText.split("all is well").length);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});

test("with an ordinary line after each entry, they agree to the letter", async () => {
  const padding = "INFO all is well\n".repeat(4000);
  const apart = fc
    .array(entry, { maxLength: 4 })
    .map((entries) => entries.map((one) => `${one}\nINFO done\n`).join(""));
  await fc.assert(
    fc.asyncProperty(apart, async (whole) => {
      // Where another record is in the same text, the user of this one is masked too.
      fc.pre(!whole.includes("args: ["));
      const expected = log.filterText(whole);
      expect(await streamed([whole])).toBe(expected);
      expect(log.filterText(whole + padding) === expected + padding).toBe(true);
    }),
  );
});

test("a long text keeps its byte-order mark, and finds a name far below its value", () => {
  const fields = Array.from({ length: 9000 }, (_, at) => `field${at}x: 1\n`).join("");
  const long = (secret) => `\ufeffvalue: ${secret}\n${fields}name: password`;
  expect(log.filterText(long(S)) === long("[FILTERED]")).toBe(true);
});

test("a mask function is called once for each mask that is written", () => {
  fc.assert(
    fc.property(text, (whole) => {
      let calls = 0;
      const counting = new LogFilter([], { mask: () => `MASK${++calls}` });
      for (const mask of [() => counting.filterText(whole), () => counting.stringify({ whole })]) {
        calls = 0;
        expect((mask().match(/MASK\d+/g) ?? []).length).toBe(calls);
      }
    }),
  );
});
