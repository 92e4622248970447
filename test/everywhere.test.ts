import assert from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { deepFreeze } from "./support/helpers.js";

const { ConstantLibrary, Index, IndexedSet, IndifferentMap, OrderedMap, Stash } = library;
const { StrongParameters } = library;

const rows = (pairs) => pairs.map(([key, value]) => Object.freeze({ key, value }));
const indexed = (pairs) => rows(pairs).reduce((i, row) => i.add(row), new Index({ name: "key" }));
const constants = (pairs) => ConstantLibrary.from(rows(pairs));

/** Each collection, from pairs. */
const collections = {
  Stash: (pairs) => new Stash(pairs),
  StashArray: (pairs) => library.StashArray.from(pairs),
  IndifferentMap: (pairs) => new IndifferentMap(pairs),
  OrderedMap: (pairs) => new OrderedMap(pairs),
  "OrderedMap with positions": (pairs) => new OrderedMap(pairs).move(pairs[0][0], 0),
  StrongParameters: (pairs) => new StrongParameters(new Map(pairs)).permitAll(),
  Index: indexed,
  IndexedSet: (pairs) => new IndexedSet().index("key").addAll(rows(pairs)),
  ConstantLibrary: constants,
  ConstantIndex: (pairs) => constants(pairs).indexByAttribute("key"),
  ConstantCollection: (pairs) => constants(pairs).collect("all", (row) => row),
};

const one = deepFreeze([
  ["colour", "teal"],
  ["shape", "round"],
]);

describe.each(Object.entries(collections))("%s", (_, make) => {
  test("iterates and counts", () => {
    const collection = make(one);
    expect([...collection]).toHaveLength(2);
    expect(Array.isArray(collection) ? collection.length : collection.size).toBe(2);
  });

  test.each([inspect, String])("prints its content, and no internals", (print) => {
    expect(print(make(one))).toMatch(/colour[^]*teal[^]*shape[^]*round/);
    expect(print(make(one))).not.toMatch(/Symbol|Getter|\[object/);
    expect(
      print(
        make([
          ["a", Symbol("s")],
          ["b", Object.create(null)],
        ]),
      ),
    ).toContain("Symbol(s)");
  });

  test("prints a cycle", () => {
    const list = new Set();
    const collection = make([["list", list]]);
    list.add(collection);
    expect(String(collection)).toContain("list");
    expect(inspect(collection, { depth: null }).length).toBeLessThan(500);
  });

  test("equals the same content, and no other", () => {
    expect(make(one)).toEqual(make(one));
    assert.deepStrictEqual(make(one), make(one));
    for (const other of [[one[0]], [one[0], ["shape", "flat"]], [one[0], ["form", "round"]]]) {
      expect(make(one)).not.toEqual(make(other));
      assert.notDeepStrictEqual(make(one), make(other));
    }
  });

  test("takes any key as data", () => {
    const pairs = ["constructor", "toString", "__proto__"].map((key) => [key, { polluted: 1 }]);
    const collection = make(pairs);
    expect(collection.size ?? collection.length).toBe(3);
    expect(String(collection)).toContain("__proto__");
    expect({}.polluted).toBeUndefined();
  });
});

describe.each(Object.entries({ IndifferentMap, OrderedMap, Stash }))("%s equality", (_, Class) => {
  test("ignores order and options", () => {
    const other = new Class(one.toReversed(), { default: 0, normalize: library.foldCase });
    expect(new Class(one)).toEqual(other);
    assert.deepStrictEqual(new Class(one), other);
  });

  test("is not fooled by a default that equals the value", () => {
    const make = (key) => new Class().set(key, 0);
    const withDefault = (key) => new Class(null, { default: 0, nilValue: 0 }).set(key, 0);
    assert.notDeepStrictEqual(make("a"), withDefault("b"));
    expect(withDefault("a")).not.toEqual(withDefault("b"));
  });

  test("survives structuredClone", () => {
    expect(structuredClone(new Class(one, { normalize: library.foldCase }))).toEqual(new Map(one));
  });
});

test("String() shows values whose content is private", () => {
  const values = [new Date(0), new URL("http://a/"), new Error("b"), /c/, 1n];
  expect(String(new OrderedMap({ values }))).toBe(
    'OrderedMap {"values": ["1970-01-01T00:00:00.000Z", "http://a/", Error: b, /c/, 1]}',
  );
});

test("Node compares unpermitted parameters by content, not by flag", () => {
  const make = (a) => new StrongParameters({ user: { a } });
  assert.deepStrictEqual(make(1), make(1).permitAll());
  assert.notDeepStrictEqual(make(1), make(2));
});

const fastifyQuery = Object.create(Object.create(null));
test.each([
  ["a null-prototype object", Object.assign(Object.create(null), { a: "1" })],
  ["another realm's object", runInNewContext('({ a: "1" })')],
  ["Fastify's query", Object.assign(fastifyQuery, { a: "1" })],
])("%s is plain", (_, object) => {
  const input = { n: object };
  expect(new IndifferentMap(input).get("n").get("a")).toBe("1");
  expect(new OrderedMap(object).at(0)).toBe("1");
  expect(new StrongParameters(input).expect({ n: ["a"] })).toStrictEqual({ a: "1" });
  expect(new library.AllowList(["a"]).parse(object)).toStrictEqual({ a: "1" });
  expect(library.toQuery(input)).toBe("n%5Ba%5D=1");
  expect(new library.ParameterFilter(["a"]).filter(input)).toEqual({ n: { a: "[FILTERED]" } });
});

test("a polluted Object.prototype adds no data", () => {
  const results = [];
  Object.prototype.admin = "yes";
  try {
    results.push(
      new StrongParameters({}).permit("admin").toObject(),
      new library.AllowList([{ admin: Boolean }]).parse({}),
      new IndifferentMap({}).toObject(),
      new library.ParameterFilter(["admin"]).filter({}),
      [...new Index({ name: "admin" }).add({}).keys()],
    );
  } finally {
    delete Object.prototype.admin;
  }
  expect(results).toEqual([{}, {}, {}, {}, []]);
});
