import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "../../src/support/attempt.js";
import { parseQuery } from "../../src/index.js";

test("short and long values decode as URLSearchParams does", () => {
  const unit = fc.constantFrom(
    "z",
    "+",
    "%",
    "%4",
    "%41",
    "%2B",
    "%0A",
    "\n",
    "%C3%A9",
    "%F0%9F%98%80",
  );
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom("", "x".repeat(2000)), (value, padding) => {
      const query = `a=${padding}${value}`;
      expect(parseQuery(query).a).toBe(new URLSearchParams(query).get("a"));
    }),
  );
});

test("text outside ASCII stays as it is, between escapes of any encoding", () => {
  expect(parseQuery("a=é%C3%A9\ud800%0A😀").a).toBe("éé\ud800\n😀");
  expect(parseQuery("a=é%83e日%83X", { encoding: "Shift_JIS" }).a).toBe("éテ日ス");
});

test("a decoder that met bad bytes still reads the next value", () => {
  expect(() => parseQuery("a=%83", { encoding: "Shift_JIS" })).toThrow(/another encoding/);
  expect(parseQuery("a=%41", { encoding: "Shift_JIS" }).a).toBe("A");
});

test("names that come in another order than last time are split rightly", () => {
  const queries = ["a[x]=1&b[y]=2&c=3", "a[x]=1&c=3&b[y]=2", "b[y]=2&a[x]=1&c=3"];
  for (const query of [...queries, ...queries]) {
    expect(parseQuery(query)).toEqual({ a: { x: "1" }, b: { y: "2" }, c: "3" });
  }
});

test("any two escapes decode in a short value as they do in a long one", () => {
  const byte = fc.constantFrom("41", "7F", "80", "A9", "BF", "C0", "C1", "c2", "DF", "E0", "FF");
  const read = (value) => attempt(() => parseQuery(`a=${value}`).a.trim(), "refused");
  fc.assert(
    fc.property(byte, fc.constantFrom("%", "x"), byte, (first, mark, second) => {
      const value = `%${first}${mark}${second}`;
      expect(read(value)).toBe(read(value + "+".repeat(2000)));
    }),
  );
});
