import fc from "fast-check";
import { expect, test } from "vitest";
import { foldCase, Stash, StashArray } from "../../src/index.js";

test("groups later values, and takes a plain array for one", () => {
  const stash = new Stash([["a", [1]]]).stash("b", 1).stash("b", [2]);
  expect(stash.get("a")).toStrictEqual([1]);
  expect(stash.getAll("a")).toStrictEqual([[1]]);
  expect(stash.get("b")).toStrictEqual(StashArray.of(1, [2]));
  expect(stash.get("b").map((value) => value)).toStrictEqual([1, [2]]);
  expect(stash.getAll("b")).not.toBe(stash.getAll("b"));
});

test("nilValue stands for a missing key and cannot be stashed", () => {
  const stash = new Stash(null, { nilValue: null }).stash("a", undefined).stash("a", 1);
  expect([stash.nilValue, stash.get("x"), stash.getAll("x")]).toEqual([null, null, []]);
  expect(stash.getAll("a")).toEqual([undefined, 1]);
  expect(() => stash.stash("a", null)).toThrow(TypeError);
  expect(() => stash.stash("b", stash.get("a"))).toThrow(/StashArray/);
  expect(() => new Stash([["a", undefined]])).toThrow(/nilValue/);
  expect(stash.size).toBe(1);
});

test("a copy shares no group", () => {
  const stash = new Stash([
    ["a", 1],
    ["a", 2],
  ]);
  expect(new Stash(stash).stash("a", 3).getAll("a")).toEqual([1, 2, 3]);
  expect(new Stash().set("a", stash.get("a")).stash("a", 4).getAll("a")).toEqual([1, 2, 4]);
  expect(stash.getAll("a")).toEqual([1, 2]);
});

test("getOrInsert normalises", () => {
  const stash = new Stash([["A", 1]], { normalize: foldCase });
  expect([stash.getOrInsert("a", 2), stash.getOrInsert("b", 3), stash.size]).toEqual([1, 3, 2]);
});

test("behaves as a list of pairs", () => {
  const step = fc.tuple(fc.boolean(), fc.constantFrom("a", "A", "b"), fc.constantFrom(1, 2, NaN));
  fc.assert(
    fc.property(fc.array(step, { size: "medium" }), (steps) => {
      const stash = new Stash(null, { normalize: foldCase });
      const model = { a: [], b: [] };
      for (const [adds, key, value] of steps) {
        const list = model[key.toLowerCase()];
        const at = list.findIndex((other) => Object.is(other, value));
        if (adds) list.push(stash.stash(key, value) && value);
        else expect(stash.unstash(key, value)).toBe(at >= 0 && !!list.splice(at, 1));
        expect(stash.get(key)).toStrictEqual(list.length > 1 ? StashArray.from(list) : list[0]);
        expect(stash.has(key)).toBe(list.length > 0);
      }
    }),
  );
});

test("its JSON has a pair for each value, and makes the same stash again", () => {
  const stash = new Stash().stash("a", [1, 2]).stash(7, "x").stash(7, "y").set("none", undefined);
  expect(JSON.stringify(stash)).toBe('[["a",[1,2]],[7,"x"],[7,"y"]]');
  stash.delete("none");
  expect(new Stash(JSON.parse(JSON.stringify(stash)))).toStrictEqual(stash);
});
