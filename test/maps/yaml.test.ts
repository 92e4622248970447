import { readFileSync } from "node:fs";
import fc from "fast-check";
import { load, YAML11_SCHEMA } from "js-yaml";
import { describe, expect, test } from "vitest";
import YAML from "yaml";
import { OrderedMap } from "../../src/index.js";
import { cyclic, thrown } from "../helpers/helpers.js";

const readers = {
  yaml: (text) => YAML.parse(text),
  "yaml as 1.1": (text) => YAML.parse(text, { version: "1.1" }),
  "js-yaml": (text) => load(text, { schema: YAML11_SCHEMA }),
};

describe.each(Object.entries(readers))("read by %s", (_, read) => {
  const back = (map) => [...OrderedMap.fromOmap(read(map.toYAML()))];

  test("any text stays text", () => {
    const tricky = [
      "no",
      "~",
      "1:30",
      "0x1",
      "*a",
      "!!set",
      "a: b\n- c",
      "# x",
      "<<",
      "__proto__",
      "",
    ];
    const text = fc.oneof(
      fc.constantFrom(...tricky, "\x7f\x85\u2028\ufeff\uffff", "k".repeat(2000), "\0".repeat(200)),
      fc.string({ unit: "binary" }),
    );
    const value = fc.oneof(text, fc.array(text), fc.jsonValue({ maxDepth: 2 }));
    fc.assert(
      fc.property(fc.array(fc.tuple(text, value)), (pairs) => {
        const map = new OrderedMap(pairs);
        expect(back(map)).toEqual([...map]);
      }),
    );
  });

  test("numbers and dates keep their type", () => {
    const map = new OrderedMap({ n: [NaN, -Infinity, -0, 1e21, 1e-7, 1.5e300], d: new Date(1) });
    expect(back(map)).toEqual([...map]);
  });
});

test("nested maps and keys that are not text come back through yaml", () => {
  const map = OrderedMap.of(2, [OrderedMap.of("9", 1, "1", new OrderedMap())], null, [{ a: 1 }]);
  const back = OrderedMap.fromOmap(YAML.parse(map.toYAML()));
  expect(back.equals(map)).toBe(true);
  expect(back.get(2)[0]).toBeInstanceOf(OrderedMap);
  expect(back.get(null)).toStrictEqual([{ a: 1 }]);
  expect(OrderedMap.fromOmap(YAML.parse(OrderedMap.of([1], 2).toYAML())).keyAt(0)).toEqual([1]);
});

test("refuses what it would garble", () => {
  for (const parsed of [null, { a: 1 }, [{ a: 1, b: 2 }], [{}], [["a", 1]], [{ a: 1 }, { a: 2 }]]) {
    expect(() => OrderedMap.fromOmap(parsed)).toThrow(TypeError);
  }
  for (const a of [() => {}, new Set([1]), new Date(NaN)]) {
    expect(() => new OrderedMap({ a }).toYAML()).toThrow(TypeError);
  }
  expect(thrown(() => new OrderedMap(cyclic()).toYAML()).limit).toBe("maxDepth");
});

// Users have stored these. The files never change; a new format adds new ones.
describe("format 1", () => {
  const stored = (type) =>
    readFileSync(new URL(`../fixtures/stored/ordered-map-1.${type}`, import.meta.url), "utf8");
  const map = OrderedMap.of(
    "2",
    "two",
    1,
    { a: [true, null] },
    "inner",
    OrderedMap.of("z", 1.5, "no", "1:30"),
  );

  test("is what is written", () => {
    expect([map.toYAML(), `${JSON.stringify(map)}\n`]).toEqual([stored("yaml"), stored("json")]);
  });

  test("opens", () => {
    expect(OrderedMap.fromOmap(YAML.parse(stored("yaml"))).equals(map)).toBe(true);
    const read = new OrderedMap(JSON.parse(stored("json")));
    expect(read.set("inner", new OrderedMap(read.get("inner"))).equals(map)).toBe(true);
  });
});
