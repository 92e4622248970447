import fc from "fast-check";
import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M } from "../../helpers/secrets.js";
import { streamed } from "../../helpers/streams.js";

const listing = (...secrets) => new LogFilter([], { secrets });

test("every digit that has a bit of a listed secret is masked, and no other", () => {
  const secret = fc.stringMatching(/^[a-z?>~ö€]{6,20}$/);
  const alphabet = fc.constantFrom("base64", "base64url");
  const beside = fc.stringMatching(/^[0-9:]{0,5}$/);
  fc.assert(
    fc.property(secret, beside, beside, alphabet, (value, before, after, encoding) => {
      const text = Buffer.from(before + value + after).toString(encoding);
      const start = Math.floor((before.length * 8) / 6);
      const end = Math.ceil((Buffer.byteLength(before + value) * 8) / 6);
      expect(listing(value).filterText(text)).toBe(text.slice(0, start) + M + text.slice(end));
    }),
    { seed: 1 },
  );
});

test("in data, JSON and a stream", async () => {
  const log = listing("correct horse\n");
  const [text, expected] = [`sent ${btoa("ci:correct horse")}`, `sent Y2k6${M}==`];
  expect(log.filter({ text })).toEqual({ text: expected });
  expect(log.filterText(JSON.stringify([text]))).toBe(JSON.stringify([expected]));
  expect(await streamed([text], log)).toBe(expected);
  expect(log.filterText(expected)).toBe(expected);
});

test("as btoa writes Latin-1", () => {
  expect(listing("pässwö").filterText(btoa("pässwö"))).toBe(M);
});

test("two secrets that share a digit", () => {
  expect(listing("abcdefg", "hijklmno").filterText(btoa("abcdefghijklmno"))).toBe(M + M);
});

test("a secret that starts with another is masked whole", () => {
  expect(listing("abcdef", "abcdefghi").filterText(btoa("abcdefghi"))).toBe(M);
});

test("other Base64 stays", () => {
  const text = btoa("ci:abcdeg ci:bbcdef");
  expect(listing("abcdef").filterText(text)).toBe(text);
});

test("a very long secret is still found as it is", () => {
  const secret = "a1b2c3".repeat(5000);
  expect(listing(secret).filterText(`got ${secret}.`)).toBe(`got ${M}.`);
});
