import { expectTypeOf, test } from "vitest";
import { foldCase, IndifferentMap, OrderedMap, Stash, type StashArray } from "../../src/index.js";

test("IndifferentMap's types say what is converted", () => {
  const map = new IndifferentMap({ rows: [{ n: 1 }], at: new Date() }, { normalize: foldCase });
  expectTypeOf(map.get(Symbol("rows"))).toEqualTypeOf<
    IndifferentMap<string, number>[] | Date | undefined
  >();
  expectTypeOf(map.set("more", [{ n: 2 }])).toEqualTypeOf(map);
  expectTypeOf(map.transformValues(() => ({ s: "" })).fetch("a")).toEqualTypeOf<
    IndifferentMap<string, string>
  >();
  expectTypeOf(new IndifferentMap<string, number>()).toExtend<Map<string, number>>();
  // @ts-expect-error Not a value of this map.
  map.set("a", 1);
});

test("copies keep the subclass", () => {
  class Scores extends OrderedMap<string, number> {
    total = 0;
  }
  const scores = new Scores({ a: 1 });
  expectTypeOf(
    scores
      .slice("a")
      .merge({ b: 2 }, (_, a, b) => a + b)
      .toSorted(),
  ).toEqualTypeOf<Scores>();
  expectTypeOf(scores.fetch("a", () => "none")).toEqualTypeOf<number | string>();
  expectTypeOf(scores.fetchValues("a")).toEqualTypeOf<number[]>();
  expectTypeOf(scores.shift()).toEqualTypeOf<[string, number] | undefined>();
  expectTypeOf(scores.invert()).toEqualTypeOf<OrderedMap<number, string>>();
  expectTypeOf(scores).toExtend<Map<string, number>>();
  // @ts-expect-error Not a key of this map.
  scores.get(1);
});

test("a map fits the general type of its class", () => {
  expectTypeOf(new OrderedMap({ a: 1 })).toExtend<OrderedMap>();
  expectTypeOf(new IndifferentMap({ a: { b: 1 } })).toExtend<IndifferentMap>();
  expectTypeOf(new Stash([["a", 1]])).toExtend<Stash>();
});

test("keys and values are inferred", () => {
  expectTypeOf(OrderedMap.of("a", 1, "b", 2)).toEqualTypeOf<OrderedMap<string, number>>();
  expectTypeOf(new OrderedMap([[1, "a"]])).toEqualTypeOf<OrderedMap<number, string>>();
  expectTypeOf(new OrderedMap({ a: 1 }, { default: 0 })).toEqualTypeOf<
    OrderedMap<string, number>
  >();
  expectTypeOf(new Stash([["a", 1]], { nilValue: null }).get("a")).toEqualTypeOf<
    number | StashArray<number> | null
  >();
  // @ts-expect-error An object's keys are not numbers.
  new OrderedMap<number, string>({ 1: "a" });
});
