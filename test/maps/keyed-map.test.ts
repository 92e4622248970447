import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldCase, foldStyle, foldSymbol, foldType } from "../../src/index.js";
import { IndifferentMap, OrderedMap } from "../../src/index.js";
import { thrown } from "../helpers/helpers.js";

describe.each(Object.entries({ IndifferentMap, OrderedMap }))("%s", (_, Class) => {
  test("keeps a key's first spelling", () => {
    const map = new Class(null, { normalize: foldCase }).set("ETag", 1).set("etag", 2);
    expect([...map.set(Symbol("Age"), 3)]).toEqual([
      ["ETag", 2],
      ["Age", 3],
    ]);
  });

  test("defaults are for get alone, and are not stored", () => {
    const map = new Class({ a: undefined }, { default: 0 });
    expect([map.get("a"), map.get("x"), map.defaultFor("a"), map.size]).toEqual([
      undefined,
      0,
      0,
      1,
    ]);
    expect(thrown(() => map.fetch("x"))).toMatchObject({ name: "KeyError", key: "x" });
    expect([map.getOrInsert("y", 5), map.pull("z")]).toEqual([5, undefined]);
    const computed = new Class({ a: 1 }, { defaultFactory: (key, self) => key + self.size });
    expect(["a", "b"].map(computed.toFunction())).toEqual([1, "b1"]);
  });

  test("a source map hands on its options", () => {
    const source = new OrderedMap({ A: 1 }, { normalize: foldCase, defaultFactory: () => 0 });
    expect(new Class(source).valuesAt("a", "x")).toEqual([1, 0]);
    expect(new Class(source, { default: 9 }).valuesAt("a", "x")).toEqual([1, 9]);
    expect(new Class(source, { normalize: foldType }).get("a")).toBe(0);
  });

  test("conversions", () => {
    const [a, b] = [Symbol.for("a"), Symbol.for("b")];
    const map = new Class({ a: [{ b: 1 }] });
    expect(map.symbolizeKeys()).toStrictEqual({ [a]: [{ b: 1 }] });
    expect(map.deepSymbolizeKeys()).toStrictEqual({ [a]: [{ [b]: 1 }] });
    expect([...new Class({ a: "x", b: "y" }).invert()]).toEqual([
      ["x", "a"],
      ["y", "b"],
    ]);
    expect(JSON.stringify(new Class([["__proto__", 1]]).toObject())).toBe('{"__proto__":1}');
    expect(() =>
      new Class([
        [1, "a"],
        ["1", "b"],
      ]).toObject(),
    ).toThrow(/differ as text: 1/);
  });

  test.each(["text", 5, [1], [["a"]], ["ab"], new Date(), new Set([1])])("refuses %o", (source) => {
    expect(() => new Class(source)).toThrow(/expected a plain object, a Map or/);
  });

  // The last two do not leave a canonical key as it is.
  const normalizers = [
    foldSymbol,
    foldType,
    foldCase,
    foldStyle,
    String,
    (key) => `x${String(key)}`,
  ];
  test.each(normalizers)("behaves as a list searched with normaliser %#", (normalize) => {
    const key = fc.constantFrom(
      "a",
      "A",
      "xa",
      "a_b",
      "aB",
      "J\u030c",
      "\u01f0",
      "j\u030c",
      1,
      "1",
      Symbol("a"),
    );
    const step = fc.tuple(fc.constantFrom("set", "set", "delete", "get"), key, fc.integer());
    fc.assert(
      fc.property(fc.array(step, { size: "medium" }), (steps) => {
        const map = new Class(null, { normalize });
        const model = [];
        for (const [method, key, value] of steps) {
          const at = model.findIndex(([own]) => normalize(own) === normalize(key));
          expect([map.has(key), map.get(key)]).toEqual([at >= 0, model[at]?.[1]]);
          map[method](key, value);
          const shown = normalize(foldSymbol(key)) === normalize(key) ? foldSymbol(key) : key;
          if (method === "delete" && at >= 0) model.splice(at, 1);
          if (method === "set") (model[at] ?? model[model.push([shown]) - 1])[1] = value;
        }
        expect([...map]).toEqual(model);
      }),
    );
  });
});
