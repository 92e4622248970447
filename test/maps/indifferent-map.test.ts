import { expect, test } from "vitest";
import { foldCase, IndifferentMap, OrderedMap, StrongParameters } from "../../src/index.js";
import { cyclic, nested, thrown } from "../helpers/helpers.js";

const data = { list: [[{ Deep: 1 }]] };
const make = (source) => new IndifferentMap(source, { normalize: foldCase });

test.each([
  ["the constructor", () => make(data)],
  ["set", () => make().set("list", data.list)],
  ["update", () => make().update(data)],
  ["replace", () => make().replace(data)],
  ["reverseMerge", () => make().reverseMerge(data)],
  ["a resolver", () => make({ list: 1 }).merge({ list: 2 }, () => data.list)],
  ["transformValues", () => make({ list: 1 }).transformValues(() => data.list)],
  ["permitted parameters", () => make(new StrongParameters(data).permitAll())],
])("converts nested objects that come through %s", (_, build) => {
  const list = build().get("LIST");
  expect(list).not.toBe(data.list);
  expect(list[0][0]).toBeInstanceOf(IndifferentMap);
  expect(list[0][0].get("deep")).toBe(1);
});

test("folds symbols, but not numbers", () => {
  const map = new IndifferentMap({ [Symbol("a")]: 1, 0: 2 });
  expect(map.valuesAt("a", Symbol.for("a"), "0", 0)).toEqual([1, 1, 2, undefined]);
});

test("stores other objects as they are", () => {
  for (const value of [new OrderedMap(), new Map(), new Date(), new (class {})(), make()]) {
    expect(make({ value }).get("value")).toBe(value);
  }
  expect(JSON.stringify(make({ o: OrderedMap.of("2", 1, "1", 2) }))).toBe(
    '{"o":[["2",1],["1",2]]}',
  );
});

test("holds 1,000 levels, and refuses more without a change", () => {
  const map = make(nested(1000));
  expect(map.deepClone().equals(map.toObject())).toBe(true);
  for (const value of [nested(1000), cyclic()]) {
    const error = thrown(() => map.update({ b: 1, c: value }));
    expect([error.name, error.status, map.size]).toEqual(["LimitError", undefined, 1]);
  }
});

test("get gives what a defaultFactory has stored, so that a change to it is kept", () => {
  const storing = (make) => ({
    defaultFactory(key, map) {
      const value = make();
      map.set(key, value);
      return value;
    },
  });
  const lists = new IndifferentMap(
    {},
    storing(() => []),
  );
  lists.get("a").push(1);
  lists.valuesAt("b")[0].push(2);
  expect(lists.toObject()).toEqual({ a: [1], b: [2] });
  const objects = new IndifferentMap(
    {},
    storing(() => ({})),
  );
  objects.get("a").set("n", 1);
  expect(objects.toObject()).toEqual({ a: { n: 1 } });
});
