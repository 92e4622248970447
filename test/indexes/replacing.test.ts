import { describe, expect, test, vi } from "vitest";
import {
  IndexedSet,
  ObjectAlreadyInIndexError,
  ObjectNotInIndexError,
  UniqueConstraintError,
} from "../../src/index.js";
import { boom, cyclic, deepFreeze, nested } from "../helpers/helpers.js";

const rows = () => [
  { id: 1, seat: "a" },
  { id: 2, seat: "b" },
  { id: 3, seat: "c" },
];

function setUp(members = rows(), Class = IndexedSet) {
  const set = new Class({ primaryKey: "id" }).index("seat", { unique: true }).addAll(members);
  const listener = vi.fn();
  set.subscribe(listener);
  return { set, heard: () => listener.mock.calls.map(([changes]) => changes) };
}

class Ticket {
  id = 1;
}

describe("update", () => {
  test("puts a changed copy in the member's place, and tells what it replaced", () => {
    const { set, heard } = setUp(deepFreeze(rows()));
    const old = set.get(1);
    const next = set.update(1, ({ seat }) => ({ id: 1, seat: seat + seat }));
    expect([...set]).toEqual([{ id: 1, seat: "aa" }, ...rows().slice(1)]);
    expect(set.find("seat", "aa")).toBe(next);
    expect(heard()).toStrictEqual([{ added: [], updated: [next], removed: [] }]);
    expect(heard()[0].previous).toEqual([old]);
  });

  test("takes __proto__ for a field", () => {
    const next = setUp().set.update(1, JSON.parse('{"__proto__":{"admin":true}}'));
    expect([next.admin, Object.keys(next)]).toEqual([undefined, ["id", "seat", "__proto__"]]);
  });

  test("loses nothing that its function has written", () => {
    const { set } = setUp();
    expect(set.update(1, () => (set.update(1, { a: 1 }), { b: 2 }))).toMatchObject({ a: 1, b: 2 });
    expect(() => set.update(1, () => (set.delete(1), {}))).toThrow(ObjectNotInIndexError);
  });

  test.each([
    [9, {}, ObjectNotInIndexError],
    [1, { seat: "b" }, UniqueConstraintError],
    [1, { id: 9 }, /cannot change a primary key/],
    [1, { id: 2 }, /cannot change a primary key/],
    [1, { id: undefined }, /cannot change a primary key/],
    [1, undefined, /changes as a plain object/],
    [1, [], /changes as a plain object/],
    [1, new Map(), /changes as a plain object/],
    [1, async () => ({}), /changes as a plain object/],
    [1, boom, "boom"],
  ])("of %o with %o throws %o, and changes nothing", (id, changes, error) => {
    const { set, heard } = setUp();
    expect(() => set.update(id, changes)).toThrow(error);
    expect([[...set], heard()]).toEqual([rows(), []]);
  });

  test("needs a primary key and a plain member", () => {
    const member = {};
    expect(() => new IndexedSet().add(member).update(member, {})).toThrow(/option primaryKey/);
    expect(() => setUp([new Ticket()]).set.update(1, {})).toThrow(/pass it to addOrUpdate/);
  });
});

describe("replaceAll", () => {
  test("is one change, in which members keep their places and may swap unique keys", () => {
    const { set, heard } = setUp();
    const next = [
      { id: 4, seat: "b" },
      { id: 3, seat: "a" },
      { id: 1, seat: "c" },
    ];
    expect([...set.replaceAll(next.values())]).toEqual(next.toReversed());
    expect(heard()).toEqual([{ added: [next[0]], updated: next.slice(1), removed: [rows()[1]] }]);
    expect(heard()[0].previous).toEqual([rows()[2], rows()[0]]);
  });

  const shared = new Ticket();
  test.each([
    ["nested data", () => ({ a: [1, { b: null }], c: NaN })],
    ["a date", () => new Date(5)],
    ["a Map and a Set", () => new Map([["a", new Set([1])]])],
    ["the same instance", () => shared],
  ])("takes a copy with %s for no change", (_, make) => {
    const member = { id: 1, value: make() };
    const { set, heard } = setUp([member]);
    const { version } = set;
    expect(set.replaceAll([{ value: make(), id: 1 }]).get(1)).toBe(member);
    expect([heard(), set.version]).toEqual([[], version]);
  });

  class Tags extends Array {}
  test.each(
    [
      [{ a: undefined }, { b: undefined }],
      [{}, { a: undefined }],
      [[1], [1, undefined]],
      [new Date(5), new Date(6)],
      [new Date(5), [5]],
      [{}, new Map()],
      [[], new Set()],
      [new Set([1, 2]), new Set([2, 1])],
      [new Ticket(), new Ticket()],
      [new Tags(), new Tags()],
      [new URL("http://a/"), new URL("http://b/")],
      [cyclic(), cyclic()],
      [nested(2000), nested(2000)],
    ].map((pair, at) => [at, ...pair]),
  )("takes pair %i of values for an update", (_, old, value) => {
    const { set, heard } = setUp([{ id: 1, value: old }]);
    expect(set.replaceAll([{ id: 1, value }]).get(1).value).toBe(value);
    expect(heard()).toHaveLength(1);
  });

  test("takes an instance, and a member that is passed itself, for an update", () => {
    const { set, heard } = setUp([new Ticket(), { id: 2 }]);
    set.replaceAll([new Ticket(), set.get(2)]);
    expect(heard()[0].updated).toEqual([...set]);
  });

  test("indexes an equal copy whose keys are not those that the member is under", () => {
    const { set } = setUp();
    set.get(1).seat = "z";
    expect(set.replaceAll(structuredClone([...set])).find("seat", "z").id).toBe(1);
  });

  test("takes members whose primary keys were swapped in place", () => {
    const { set } = setUp();
    const [first, second] = set;
    [first.id, second.id] = [2, 1];
    set.replaceAll([first, second]);
    expect([set.get(1), set.get(2), set.size]).toEqual([second, first, 2]);
  });

  test("without a primary key, keeps the very objects", () => {
    const set = new IndexedSet().addAll(["a", "b"]);
    const { version } = set;
    expect(set.replaceAll(["b", "a"]).version).toBe(version);
    expect([...set.replaceAll(["c", "b"])]).toEqual(["b", "c"]);
  });

  test.each([
    [[{ id: 1 }, { id: 1 }], ObjectAlreadyInIndexError],
    [[...rows(), rows()[0]], ObjectAlreadyInIndexError],
    [[{ id: 9 }, { id: 9 }], ObjectAlreadyInIndexError],
    [[{ id: 2, seat: "a" }, rows()[0]], UniqueConstraintError],
    [[{ id: 1 }, {}], /no primary key/],
    [[null], /cannot hold null/],
    [Promise.resolve([]), /await it/],
    [undefined, /in an array/],
  ])("refuses %o, and leaves the set as it was", (objects, error) => {
    const { set, heard } = setUp();
    expect(() => set.replaceAll(objects)).toThrow(error);
    expect([[...set], set.find("seat", "b"), heard()]).toEqual([rows(), rows()[1], []]);
  });
});

test("both write through a subclass's own checks", () => {
  class Guarded extends IndexedSet {
    addOrUpdate(row) {
      return row.seat === "x" ? boom() : super.addOrUpdate(row);
    }
  }
  const { set } = setUp(rows(), Guarded);
  expect(() => set.update(1, { seat: "x" })).toThrow("boom");
  expect(() => set.replaceAll([{ id: 1, seat: "x" }])).toThrow("boom");
  expect([...set]).toEqual(rows());
});
