import assert from "node:assert";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { one, testEveryCollection } from "./helpers/collections.js";

const { Index, IndifferentMap, OrderedMap, Stash, StrongParameters } = library;

testEveryCollection(library);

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
