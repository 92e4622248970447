import { describe, expect, test } from "vitest";
import { foldCase, IndifferentMap, OrderedMap, StrongParameters } from "../../src/index.js";
import { subclassesOf } from "../helpers/collections.js";
import { boom } from "../helpers/helpers.js";

describe.each(Object.entries({ IndifferentMap, OrderedMap, StrongParameters }))(
  "a subclass of %s",
  (_, Base) => {
    const { Scaling, Evicting, Refusing } = subclassesOf(Base);
    const pairs = (map) => [...map.entries()];

    test("has update and replace pass each new value through set once, and copies too", () => {
      const map = new Scaling({ a: 1 });
      expect(pairs(map.update({ b: 2 }, { a: 3 }, (_, old, value) => old + value))).toEqual([
        ["a", 40],
        ["b", 20],
      ]);
      expect(pairs(map.replace({ c: 1 }))).toEqual([["c", 10]]);
      expect(map.merge({ d: 1 }).get("d")).toBe(10);
    });

    test("may call methods that work in place from its constructor", () => {
      let made = 0;
      class Filled extends Base {
        constructor(...args) {
          super(...args);
          made++;
          this.replace({ b: 1 }).update({ a: 2 }).keepIf(Boolean).sort?.();
        }
      }
      expect([new Filled().size, made]).toEqual([2, 1]);
    });

    test("is as it was after a set that throws, also one that has evicted", () => {
      class Both extends Evicting {
        set(key, value) {
          return value === "refused" ? boom() : super.set(key, value);
        }
      }
      for (const Class of [Refusing, Both]) {
        const map = new Class({ B: 1, a: 2, c: 3 }, { normalize: foldCase });
        map.move?.("c", 0);
        const before = pairs(map);
        for (const method of ["update", "replace"]) {
          expect(() => map[method]({ b: 9, x: 1, y: 2, z: "refused" })).toThrow("boom");
          expect([pairs(map), map.get("b"), map.has("X")]).toEqual([before, 1, false]);
        }
      }
    });

    test("is as it was after a delete that throws", () => {
      class Guarded extends Base {
        delete(key) {
          return key === "b" ? boom() : super.delete(key);
        }
      }
      const map = new Guarded({ a: 1, b: 2 });
      expect(() => map.deleteIf(() => true)).toThrow("boom");
      expect(pairs(map)).toEqual([
        ["a", 1],
        ["b", 2],
      ]);
    });
  },
);

test("reordering and renaming call no override", () => {
  class Frozen extends OrderedMap {
    set = boom;
    delete = boom;
    clear = boom;
  }
  const map = new Frozen({ c: 3, a: 1, b: 2 }).sort();
  expect([...structuredClone(map).keys()]).toEqual(["a", "b", "c"]);
  expect([...map.move("a", -1).reverse().rename("c", "d")]).toEqual([
    ["a", 1],
    ["d", 3],
    ["b", 2],
  ]);
});

test("an insertion lands in its place although set evicts", () => {
  const { Evicting } = subclassesOf(OrderedMap);
  const full = () => new Evicting({ a: 1, b: 2, c: 3 });
  const maps = [
    full().insertAt(3, "x", 0),
    full().insertAt(-2, "x", 0),
    full().insertBefore("c", "x", 0),
    full().insertAfter("a", "x", 0),
  ];
  expect(maps.map((map) => [...map.keys()].join(""))).toEqual(["bcx", "bxc", "bxc", "bcx"]);
});

test("IndifferentMap.from is the constructor of the class that it is called on", () => {
  class Config extends IndifferentMap {}
  const config = Config.from({ DB: { Size: 5 } }, { normalize: foldCase });
  expect([config instanceof Config, config.dig("db", "size")]).toEqual([true, 5]);
});
