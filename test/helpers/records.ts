import { inspect } from "node:util";
import { expect } from "vitest";
import { stringify } from "yaml";
import { S } from "./secrets.js";
import { streamed } from "./streams.js";
import { log } from "./texts.js";

const onManyLines = (data) => inspect(data, { compact: false, depth: 9 });

/** The ways in which data comes to stand in a log. */
export const PRINTERS = [
  (data) => JSON.stringify(data),
  (data) => JSON.stringify(data, null, 2),
  (data) => inspect(data, { depth: 9 }),
  onManyLines,
  (data) => onManyLines(data).replace(/^/gm, "api-1 | "),
  (data) => stringify(data, { aliasDuplicateObjects: false }),
  (data) => stringify(data, { aliasDuplicateObjects: false, indentSeq: false }),
];

/** Checks that the sample secret goes and each `kept` stays, in data, in text and in a stream. */
export async function expectRecord(record) {
  const expectMasked = (result, given) => {
    expect(result).not.toContain(S);
    expect(result.match(/kept/g), result).toEqual(given.match(/kept/g));
  };
  const json = JSON.stringify(record);
  expectMasked(log.stringify(record), json);
  expect(JSON.stringify(log.filter(record))).toBe(log.stringify(record));
  expect(log.filterText(json)).toBe(log.stringify(record));
  for (const print of PRINTERS) {
    for (const text of [print(record), print(record).replaceAll("\n", "\r\n")]) {
      const result = log.filterText(text);
      expectMasked(result, text);
      expect(log.filterText(result)).toBe(result);
      expect(await streamed([text])).toBe(result);
    }
  }
}
