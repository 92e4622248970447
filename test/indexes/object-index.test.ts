import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foldAccents, foldCase, foldStyle, Index } from "../../src/index.js";
import { boom, cyclic, range, thrown } from "../helpers/helpers.js";

test("the key is a property, a method, a list or a function", () => {
  const ada = Object.freeze(
    new (class {
      team = "a";
      role() {
        return "b";
      }
    })(),
  );
  const find = (options, key) => new Index({ name: "team", ...options }).add(ada).get(key);
  expect(find({}, "a")).toBe(ada);
  expect(find({ key: "role" }, "b")).toBe(ada);
  expect(find({ key: ["team", "role"], normalize: foldCase }, ["A", "B"])).toBe(ada);
  expect(find({ key: (user) => [user.team, 1] }, ["a", 1])).toBe(ada);
  expect(new Index({ name: "team" })).toMatchObject({ name: "team", key: "team", unique: false });
});

test("no two keys collide, and each comes back as given", () => {
  const [object, symbol] = [{}, Symbol("a")];
  const keys = () => [
    ["a,b", "c"],
    ["a", "b,c"],
    ['a","b', "c"],
    [1],
    ["1"],
    [1n],
    [[1]],
    [],
    1,
    "1",
    [true],
    ["true"],
    new Date(1),
    [new Date(1)],
    "\0[]",
    "\0date1",
    [object],
    [symbol],
    [Symbol.for("a")],
    ["a"],
    NaN,
    [NaN],
  ];
  const index = new Index({ name: "key", unique: true });
  for (const [i, key] of keys().entries()) index.add({ key, i });
  expect(keys().map((key) => index.get(key).i)).toEqual(range(keys().length));
  expect([...index.keys()]).toEqual(keys());
  expect([index.has([{}]), index.has([Symbol("a")])]).toEqual([false, false]);
});

test("an object without a key, or a part of one, is a member under none", () => {
  const index = new Index({ name: "key", unique: true });
  for (const key of [null, null, undefined, ["a", null], ["a", null]]) index.add({ key });
  expect([index.size, index.has(null), index.has(["a", null]), ...index.keys()]).toEqual([
    5,
    false,
    false,
  ]);
  expect([...new Index({ name: "toString" }).add({}).keys()]).toEqual([]);
});

test("remove finds an object whose key, date or primary key has changed", () => {
  const index = new Index({ name: "key", primaryKey: "id" });
  const event = { id: 1, key: [new Date(0)] };
  index.add(event);
  event.key[0].setTime(5);
  event.id = 2;
  expect([...index.keys()]).toEqual([[new Date(0)]]);
  expect(thrown(() => index.add(event))).toMatchObject({
    name: "ObjectAlreadyInIndexError",
    index: "key",
  });
  expect([index.remove(event).size, ...index.keys()]).toEqual([0]);
  expect(thrown(() => index.remove(event))).toMatchObject({
    name: "ObjectNotInIndexError",
    index: "key",
  });
});

test("a refused update leaves the object where it was", () => {
  const [ada, bob] = [{ email: "a" }, { email: "b" }];
  const index = new Index({ name: "email", unique: true, normalize: foldCase }).add(ada).add(bob);
  bob.email = "A";
  expect(thrown(() => index.addOrUpdate(bob))).toMatchObject({
    name: "UniqueConstraintError",
    index: "email",
    key: "A",
  });
  expect([index.get("a"), index.get("b")]).toEqual([ada, bob]);
});

test("unique and multi together refuse only another object's element", () => {
  const [ada, bob] = [{ names: ["a", "b", "a"] }, { names: ["c"] }];
  const index = new Index({ name: "names", unique: true, multi: true }).add(ada).add(bob);
  index.addOrUpdate(Object.assign(bob, { names: ["d", "c"] }));
  expect(thrown(() => index.add({ names: ["e", "b"] })).key).toBe("b");
  expect([..."abcde"].map((name) => index.get(name))).toEqual([ada, ada, bob, bob, undefined]);
});

test("a replacement keeps its place", () => {
  const index = new Index({ name: "k", primaryKey: "id" })
    .add({ id: 1, k: 0 })
    .add({ id: 2, k: 0 });
  index.addOrUpdate({ id: 1, k: 0, fresh: true });
  expect(index.objects(0)).toEqual([
    { id: 1, k: 0, fresh: true },
    { id: 2, k: 0 },
  ]);
  expect(JSON.stringify(index)).toBe(JSON.stringify(index.objects(0)));
  expect([index.removeAll().size, index.has(0)]).toEqual([0, false]);
});

test("bad input changes nothing", () => {
  const index = new Index({ name: "k", primaryKey: "id" });
  const loop = [];
  loop.push(loop);
  expect(() => index.add({ k: 1 })).toThrow(/primary key/);
  expect(() => index.add(null)).toThrow(TypeError);
  expect(() => index.add({ id: 1, k: boom })).toThrow("boom");
  expect(thrown(() => index.add({ id: 1, k: loop })).limit).toBe("maxDepth");
  expect(index.add({ id: 1, k: cyclic() }).size).toBe(1);
  for (const options of [
    undefined,
    {},
    { name: "a", key: [] },
    { name: "a", key: {} },
    { name: "a", normalize: 1 },
  ]) {
    expect(() => new Index(options)).toThrow(TypeError);
  }
});

test("files objects in the order that a list of pairs does", () => {
  const step = fc.tuple(fc.boolean(), fc.nat(5), fc.array(fc.option(fc.nat(3)), { maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(step, { size: "medium" }), (steps) => {
      const index = new Index({ name: "tags", multi: true });
      const objects = range(6).map((id) => ({ id }));
      let filed = [];
      for (const [removes, id, tags] of steps) {
        const object = objects[id];
        index.addOrUpdate(Object.assign(object, { tags }));
        if (removes) index.remove(object);
        filed = filed.filter(
          ([tag, other]) => other !== object || (!removes && tags.includes(tag)),
        );
        for (const tag of removes ? [] : tags) {
          if (!filed.some((pair) => pair[0] === tag && pair[1] === object))
            filed.push([tag, object]);
        }
        for (const tag of range(4)) {
          expect(index.objects(tag)).toEqual(
            filed.filter((pair) => pair[0] === tag).map((pair) => pair[1]),
          );
        }
      }
    }),
  );
});

function indexOf(keys, options) {
  const index = new Index({ name: "key", sorted: true, ...options });
  for (const key of keys) index.add({ key });
  return index;
}
const keysIn = (index, condition) => index.range(condition).map(({ key }) => key);

test("dates sort by time, after numbers and before any text, and come back as they were", () => {
  const dates = fc.uniqueArray(fc.date({ noInvalidDate: true }), { selector: Number });
  fc.assert(
    fc.property(dates, (all) => {
      const texts = ["", "\0", "\0t", "\0[", "a"].sort();
      const keys = [true, Infinity, ...all.toSorted((a, b) => a - b), ...texts];
      const index = indexOf(keys.toReversed());
      expect([...index.keys()]).toEqual(keys);
      expect(keysIn(index, { prefix: "" })).toEqual(texts);
      expect(keysIn(index, { prefix: "\0" })).toEqual(texts.slice(1, -1));
      const compound = keys.map((key) => [key, [key]]);
      expect([...indexOf(compound.toReversed()).keys()]).toEqual(compound);
      const unsorted = [...keys, new Date(NaN), ...compound];
      expect([...indexOf(unsorted, { sorted: false }).keys()]).toEqual(unsorted);
    }),
  );
});

test.each([
  ["dates", (n) => new Date(n)],
  ["compound keys", (n) => ["a", n]],
  ["numbers", (n) => n],
])("keys skips %s that are removed meanwhile", (_, keyFor) => {
  for (const sorted of [true, false, () => 0]) {
    const index = indexOf([1, 2, 3].map(keyFor), { sorted });
    const keys = index.keys();
    expect(keys.next().value).toEqual(keyFor(1));
    index.remove(index.get(keyFor(2)));
    expect([...keys]).toEqual([keyFor(3)]);
  }
});

test("multi takes a Set as it takes an array", () => {
  const post = { key: new Set(["a", "B"]) };
  const index = indexOf([], { multi: true, normalize: foldCase }).add(post);
  expect(index.objects("b")).toEqual([post]);
  post.key.delete("a");
  expect([...index.addOrUpdate(post).keys()]).toEqual(["B"]);
});

describe.each([foldCase, foldStyle, foldAccents])("numbers under normaliser %$", (normalize) => {
  const huge = 2n ** 64n + 1n;
  const places = [-10, -2, 9, 10n, 50.5, 100, huge].map((size) => ["FR", size]);

  test("keep their order in a compound key, at any depth and under multi", () => {
    const index = indexOf(places.toReversed(), { normalize });
    expect([...index.keys()]).toEqual(places);
    expect(keysIn(index, { prefix: ["fr"], gte: ["fr", 50] })).toEqual(places.slice(4));
    const nested = places.map((place) => [place]);
    expect([...indexOf(nested.toReversed(), { normalize }).keys()]).toEqual(nested);
    expect([...indexOf([places.toReversed()], { normalize, multi: true }).keys()]).toEqual(places);
  });

  test("are found by their text, and find text", () => {
    const index = indexOf(places, { normalize });
    expect(index.get(["fr", "100"]).key).toEqual(["FR", 100]);
    expect(keysIn(index, { gte: ["fr", "50"] })).toEqual(places.slice(4));
    expect(keysIn(index, { prefix: ["fr", String(huge)] })).toEqual([["FR", huge]]);
    const texts = indexOf(
      [
        ["9", "a"],
        ["100", "a"],
      ],
      { normalize },
    );
    expect([...texts.keys()].map(([first]) => first)).toEqual(["100", "9"]);
    expect(keysIn(texts, { prefix: [9] })).toEqual([["9", "a"]]);
  });

  test("share a place with their text, which the first spelling decides", () => {
    const index = indexOf([[9], [100], ["9"]], { normalize });
    expect(keysIn(index, { exists: true })).toEqual([[9], ["9"], [100]]);
  });

  test("are text as a single key, and for a comparator", () => {
    expect([...indexOf([9, 100], { normalize }).keys()]).toEqual([100, 9]);
    const seen = [];
    indexOf([[9], [100]], { normalize, sorted: (a, b) => seen.push(...a, ...b) });
    expect(new Set(seen)).toEqual(new Set(["9", "100"]));
  });
});
