// A stream loses no ordinary log, and holds none for long.

import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../helpers/helpers.js";
import "../../helpers/seed.js";
import { steps } from "../../helpers/streams.js";
import { log } from "../../helpers/texts.js";

/** All that a stream gives for some lines, and the most lines that it ever holds. */
async function flowOf(lines) {
  const given = await steps(lines.map((line) => `${line}\n`));
  let held = 0;
  let mostHeld = 0;
  for (const text of given.slice(0, -1)) {
    held += 1 - (text.split("\n").length - 1);
    mostHeld = Math.max(mostHeld, held);
  }
  return { text: given.join(""), mostHeld };
}

test.each([
  [[], (n) => `${n},ada,POST,/oauth/token`, 1],
  [[], (n) => `${n},ada,email`, 1],
  [[], (n) => `row ${n} has no password:`, 1],
  [["Enter password:"], () => " INFO server: ok", 1],
  [["Tokens:"], () => " INFO server: ok", 1],
  [["credentials:"], (n) => `  service${n}: ready`, 1],
  [["path: /var/www"], () => " INFO server: ok", 101],
  [["insert into users: can't connect"], () => "all is well", 1],
  [['bad token: "abc'], () => "FATAL stop", 1],
  [[], (n) => `  'line ${n}' +`, 101],
  [[], (n) => `  'row ${n} mysql',`, 101],
  [[], (n) => `got { name: 'a', id: ${n},`, 101],
])("after %j, rows such as %s flow", async (first, rowAt, bound) => {
  const lines = [...first, ...range(300).map(rowAt)];
  const { text, mostHeld } = await flowOf(lines);
  expect(text).toBe(`${lines.map((line) => log.filterText(line)).join("\n")}\n`);
  expect(mostHeld).toBeLessThanOrEqual(bound);
});

test("harmless lines come out whole, and within 100 lines, whatever they end in", async () => {
  const start = fc.constantFrom("", " ", "  ", "\t", "2026-01-02T03:04:05Z ", "- ", "api-1 | ");
  const words = fc.constantFrom(
    "INFO server: ok",
    "GET /a 200",
    "7,ada,",
    "name: a ",
    "path: /var/www ",
    "insert into a ",
    "we can't ",
  );
  const end = fc.constantFrom(
    ..."/oauth/token|,email| password| token:| secret=| 'pin',| --token|,|+|' +|(|[|{|<a>|>|\\|'|\"| USER a|".split(
      "|",
    ),
  );
  const kinds = fc.array(fc.tuple(start, words, end), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(kinds, async (parts) => {
      const lines = range(250).map((n) => {
        const [before, middle, after] = parts[n % parts.length];
        return `${before}${middle}row ${n} ${after}`;
      });
      const whole = `${lines.join("\n")}\n`;
      fc.pre(log.filterText(whole) === whole);
      const { text, mostHeld } = await flowOf(lines);
      expect(text).toBe(whole);
      expect(mostHeld).toBeLessThanOrEqual(101);
    }),
    { endOnFailure: true },
  );
});
