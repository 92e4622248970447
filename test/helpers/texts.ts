import { expect, test } from "vitest";
import { LogFilter } from "../../src/index.js";
import { masked } from "./secrets.js";

export const log = new LogFilter();

/** Checks a text alone, inside data and inside a line of JSON. */
export function expectText(text, expected) {
  expect(log.filterText(text)).toBe(expected);
  expect(log.filter({ text })).toEqual({ text: expected });
  expect(log.filterText(JSON.stringify({ text }))).toBe(JSON.stringify({ text: expected }));
  expect(log.filterText(expected)).toBe(expected);
}

/** Tests that in each text the sample secret goes, and nothing else. */
export const masks = (texts) =>
  test.each(texts)("masks in %j", (text) => expectText(text, masked(text)));

export const spares = (texts) => test.each(texts)("spares %j", (text) => expectText(text, text));

export const changes = (rows) => test.each(rows)("%j becomes %j", expectText);

/** Each row of texts as it is, and with CRLF for its line ends. */
export const withBothLineEnds = (rows) =>
  rows.flatMap((row) => [row, row.map((text) => text.replaceAll("\n", "\r\n"))]);
