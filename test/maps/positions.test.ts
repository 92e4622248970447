import fc from "fast-check";
import { expect, test } from "vitest";
import { Positions } from "../../src/maps/positions.js";
import { range } from "../helpers/helpers.js";

test("behaves as an array through runs that split and empty nodes on three levels", () => {
  const run = fc.record({ adds: fc.boolean(), where: fc.nat(10), count: fc.nat(3000) });
  fc.assert(
    fc.property(fc.nat(6000), fc.array(run), (size, runs) => {
      const model = range(size);
      const positions = new Positions(model);
      for (const { adds, where, count } of runs) {
        for (let i = 0; i < count && (adds || model.length); i++) {
          const at = Math.floor(((model.length - (adds ? 0 : 1)) * where) / 10);
          if (adds) positions.insert(at, size);
          else positions.delete(model[at]);
          model.splice(at, adds ? 0 : 1, ...(adds ? [size++] : []));
        }
        expect([...positions.keys()].join()).toBe(model.join());
        expect(model.every((key, i) => positions.at(i) === key)).toBe(true);
        expect(model.every((key, i) => positions.indexOf(key) === i)).toBe(true);
      }
    }),
    { numRuns: 30 },
  );
});

test("takes NaN and -0 as Map does", () => {
  const positions = new Positions([1, NaN, -0]);
  expect([positions.indexOf(NaN), positions.indexOf(0), positions.at(2)]).toEqual([1, 2, 0]);
  positions.delete(NaN);
  expect([...positions.keys()]).toEqual([1, 0]);
});

test("an open iterator sees insertions ahead of it, and no key twice", () => {
  const positions = new Positions(["a", "b", "c"]);
  const keys = positions.keys();
  expect(keys.next().value).toBe("a");
  positions.insert(0, "behind");
  positions.insert(3, "ahead");
  positions.rename("a", "renamed");
  expect([...keys]).toEqual(["b", "ahead", "c"]);
});
