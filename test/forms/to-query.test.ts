import fc from "fast-check";
import { expect, test } from "vitest";
import { AllowList, parseQuery, StrongParameters, toQuery } from "../../src/index.js";
import { cyclic, nested, thrown } from "../helpers/helpers.js";

test.each([
  [{ d: new Date(0), u: undefined, n: null }, "d=1970-01-01T00%3A00%3A00.000Z&n"],
  [{ a: [1, undefined, 2n] }, "a%5B%5D=1&a%5B%5D=2"],
  [{ a: { b: {} }, c: [{}], d: 1 }, "d=1"],
  [
    new Map([
      [Symbol("b"), Symbol("c")],
      [1, new URL("http://x/")],
    ]),
    "1=http%3A%2F%2Fx%2F&b=c",
  ],
])("%o", (value, expected) => {
  expect(toQuery(value)).toBe(expected);
});

test("indexed rows of different shapes survive a round trip", () => {
  const data = { rows: [{ a: "1" }, { b: "2" }] };
  const query = toQuery(data, { arrays: "indexed" });
  expect(decodeURI(query)).toBe("rows[0][a]=1&rows[1][b]=2");
  expect(new AllowList([{ rows: [["a", "b"]] }]).parse(parseQuery(query))).toStrictEqual(data);
});

test("refuses what it would garble", () => {
  const values = [new Set([1]), new Blob(["x"]), () => {}, new Date(NaN), "\ud800"];
  for (const a of values) expect(() => toQuery({ a })).toThrow(TypeError);
  for (const value of ["a", [1], null]) expect(() => toQuery(value)).toThrow(TypeError);
  expect(toQuery([1], { namespace: "a" })).toBe("a%5B%5D=1");
  expect(thrown(() => toQuery({ a: new StrongParameters({}) })).code).toBe("UNFILTERED_PARAMETERS");
  for (const value of [cyclic(), nested(100_000)]) {
    expect(thrown(() => toQuery(value)).limit).toBe("maxDepth");
  }
});

test("parseQuery reads back what it writes", () => {
  const text = fc.string({ unit: "binary" });
  const key = text.filter((name) => name && !/[[\]]|^__proto__$/.test(name));
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.constant(null),
      fc.array(text, { minLength: 1 }),
      fc.array(fc.record({ x: text, y: text }), { minLength: 1 }),
      tie("object"),
    ),
  }));
  fc.assert(fc.property(object, (data) => void expect(parseQuery(toQuery(data))).toEqual(data)));
});
