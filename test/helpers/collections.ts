// The suite that every collection passes: as it is, as a subclass, and inside Vue's `reactive()`.

import assert from "node:assert";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { boom, deepFreeze } from "./helpers.js";

/** Subclasses whose `set` converts numbers, keeps three entries, or throws for one value. */
export const subclassesOf = (Base) => ({
  Scaling: class extends Base {
    set(key, value) {
      return super.set(key, typeof value === "number" ? value * 10 : value);
    }
  },
  Evicting: class extends Base {
    set(key, value) {
      super.set(key, value);
      if (this.size > 3) this.delete([...this.keys()][0]);
      return this;
    }
  },
  Refusing: class extends Base {
    set(key, value) {
      return value === "refused" ? boom() : super.set(key, value);
    }
  },
});

/** Each of a library's collections, from pairs. */
export function collectionsOf(library) {
  const {
    ConstantLibrary,
    Index,
    IndexedSet,
    IndifferentMap,
    OrderedMap,
    Stash,
    StrongParameters,
  } = library;
  const rows = (pairs) => pairs.map(([key, value]) => Object.freeze({ key, value }));
  const indexed = (pairs) => rows(pairs).reduce((i, row) => i.add(row), new Index({ name: "key" }));
  const constants = (pairs) => ConstantLibrary.from(rows(pairs));

  const subclasses = Object.entries({ IndifferentMap, OrderedMap, Stash }).flatMap(([name, Base]) =>
    Object.entries(subclassesOf(Base)).map(([kind, Class]) => [
      `${kind} ${name}`,
      (pairs) => pairs.reduce((map, pair) => map.set(...pair), new Class()),
    ]),
  );
  return {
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
    ...Object.fromEntries(subclasses),
  };
}

export const one = deepFreeze([
  ["colour", "teal"],
  ["shape", "round"],
]);

/** `wrap` gives what stands for a collection in the tests. */
export function testEveryCollection(library, wrap = (collection) => collection) {
  describe.each(Object.entries(collectionsOf(library)))("%s", (_, create) => {
    const make = (pairs) => wrap(create(pairs));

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
        assert.notDeepStrictEqual(create(one), create(other)); // Node cannot see into a map's proxy.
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
}
