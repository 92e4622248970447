import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { foldCase, foldType, OrderedMap } from "../../src/index.js";
import { boom, range, thrown } from "../helpers/helpers.js";

const abc = () => new OrderedMap({ a: 1, b: 2, c: 3 });

test("of", () => {
  expect([...OrderedMap.of("a", [1], 2, 3)]).toEqual([
    ["a", [1]],
    [2, 3],
  ]);
  expect(() => OrderedMap.of("a")).toThrow(TypeError);
});

test("no position is no entry, whatever the default", () => {
  const map = new OrderedMap({ a: 1 }, { default: 0 });
  for (const at of [1, -2, 0.5, NaN]) expect(map.at(at)).toBeUndefined();
  expect(() => map.at("0")).toThrow(TypeError);
});

test("every view follows the positions", () => {
  const map = abc().move("c", 0);
  const visited = [];
  map.forEach((_, key) => visited.push(key));
  const views = [
    visited,
    map.keys(),
    Object.keys(map.toObject()),
    map.toJSON().map(([key]) => key),
  ];
  const copies = [map.clone(), map.deepClone(), map.merge({}), new Map(map), new OrderedMap(map)];
  for (const keys of [...views, ...copies.map((copy) => copy.keys())]) {
    expect([...keys]).toEqual(["c", "a", "b"]);
  }
  expect([...map.values()]).toEqual([3, 1, 2]);
  expect(String(map)).toBe('OrderedMap {"c": 3, "a": 1, "b": 2}');
  expect(inspect(map)).toBe("OrderedMap { 'c' => 3, 'a' => 1, 'b' => 2 }");
  expect([map.equals(abc()), map.equals({ c: 3, a: 1, b: 2 })]).toEqual([false, true]);
});

test("rename changes a spelling", () => {
  const map = new OrderedMap({ a: 1, b: 2 }, { normalize: foldCase }).rename("A", "A");
  expect([...map.keys()]).toEqual(["A", "b"]);
  expect(thrown(() => map.rename("a", "B"))).toMatchObject({ name: "KeyError", key: "B" });
});

test("sorts stably, numbers by size, and not at all if the comparison throws", () => {
  const mixed = new OrderedMap(["b", 10, Symbol.for("s"), 9, "B"].map((key) => [key, 0]));
  expect([...mixed.toSorted().keys()]).toEqual([9, 10, "B", Symbol.for("s"), "b"]);
  expect([
    ...abc()
      .sort((x, y) => (x[1] % 2) - (y[1] % 2))
      .keys(),
  ]).toEqual(["b", "a", "c"]);
  const map = abc();
  expect(() => map.sort(boom)).toThrow("boom");
  expect([...map.toReversed().keys(), ...map.keys()].join("")).toBe("cbaabc");
});

/** Each operation on an array of entries. It gives the result, or the name of the error. */
function modelOf(list) {
  const find = (key) => list.findIndex(([own]) => `${own}` === `${key}`);
  const take = (key) => (find(key) < 0 ? key : list.splice(find(key), 1)[0][0]);
  const insertAt = (i, key, value) => {
    const size = list.length + (find(key) < 0 ? 1 : 0);
    if (i >= size || i < -size) return "RangeError";
    const entry = [take(key), value];
    list.splice(i < 0 ? i + size : i, 0, entry);
  };
  const beside = (side) => (anchor, key, value) => {
    if (find(anchor) < 0) return "KeyError";
    if (find(anchor) === find(key)) return void (list[find(key)][1] = value);
    const entry = [take(key), value];
    list.splice(find(anchor) + side, 0, entry);
  };
  return {
    set: (key, value) => void ((list[find(key)] ?? list[list.push([key]) - 1])[1] = value),
    delete: (key) => find(key) >= 0 && take(key) !== undefined,
    shift: () => list.shift(),
    pop: () => list.pop(),
    at: (i) => list.at(i)?.[1],
    keyAt: (i) => list.at(i)?.[0],
    entryAt: (i) => list.at(i),
    indexOf: find,
    insertAt,
    insertBefore: beside(0),
    insertAfter: beside(1),
    move: (key, i) => (find(key) < 0 ? "KeyError" : insertAt(i, key, list[find(key)][1])),
    rename(from, to) {
      if (find(from) < 0 || (find(to) >= 0 && find(to) !== find(from))) return "KeyError";
      list[find(from)][0] = to;
    },
    sort: () =>
      void list.sort(([a], [b]) => (typeof a).localeCompare(typeof b) || (a < b ? -1 : 1)),
    reverse: () => void list.reverse(),
    clear: () => void (list.length = 0),
  };
}

test("behaves as an array under every operation", () => {
  const key = fc.oneof(fc.nat(12), fc.nat(12).map(String));
  const [i, value] = [fc.integer({ min: -12, max: 12 }), fc.integer()];
  const call = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(" ")), ...args);
  const step = fc.oneof(
    { weight: 6, arbitrary: call("set", key, value) },
    { weight: 3, arbitrary: call("insertAt", i, key, value) },
    { weight: 3, arbitrary: call("insertBefore insertAfter", key, key, value) },
    call("delete indexOf", key),
    call("at keyAt entryAt", i),
    call("move", key, i),
    call("rename", key, key),
    call("shift shift pop pop sort reverse reverse clear"),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 300, size: "max" }), (steps) => {
      const [map, list] = [new OrderedMap(null, { normalize: foldType }), []];
      const model = modelOf(list);
      for (const [method, ...args] of steps) {
        let result;
        try {
          result = map[method](...args);
        } catch (error) {
          result = error.name;
        }
        expect(result === map ? undefined : result).toEqual(model[method](...args));
        expect(JSON.stringify([map.size, ...map])).toBe(JSON.stringify([list.length, ...list]));
      }
    }),
  );
});

test("iterates as Map does while keys are deleted, appended and cleared", () => {
  const step = fc.tuple(
    fc.constantFrom(..."next next next set delete delete".split(" ")),
    fc.nat(150),
  );
  const rare = fc.oneof({ weight: 200, arbitrary: step }, fc.constant(["clear"]));
  fc.assert(
    fc.property(fc.array(rare, { maxLength: 400, size: "max" }), fc.boolean(), (steps, early) => {
      const native = new Map(range(130).map((key) => [key, key]));
      const map = new OrderedMap(native);
      if (early) map.at(0);
      const [ours, theirs] = [map.entries(), native.entries()];
      map.at(0);
      for (const [method, key] of steps) {
        if (method === "next") expect(ours.next()).toEqual(theirs.next());
        else for (const one of [map, native]) one[method](key, -key);
      }
      expect([...ours]).toEqual([...theirs]);
    }),
  );
});
