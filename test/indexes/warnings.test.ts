import { expect, test } from "vitest";
import { warningsOf } from "../helpers/warnings.js";

const DAY = new Date("2026-03-01");
const order = { id: 2, code: "7", total: 5, at: DAY, big: 9n, owner: { id: 1 }, parent: null };

/** What a call warns of, given the library and a set and an index that each hold the order. */
const warningsFrom = (call) =>
  warningsOf((library) => {
    const set = new library.IndexedSet({ primaryKey: "id" })
      .index("code", { sorted: true })
      .index("total", { sorted: true })
      .index("at", { sorted: true })
      .index("big", { sorted: (a, b) => Number(a) - Number(b) })
      .index("owner")
      .index("parent")
      .index("pair", { key: ["code", "total"], sorted: true })
      .index("folded", { key: ["code", "total"], sorted: true, normalize: library.foldCase })
      .add(order);
    const index = new library.Index({ name: "total", sorted: true }).add(order);
    return call({ ...library, set, index });
  });

const OTHER_TYPE = "would with a key of another type";

test.each([
  [
    "new IndexedSet",
    "no option primarykey",
    ({ IndexedSet }) => new IndexedSet({ primarykey: "id" }),
  ],
  ["new IndexedSet", "options as an object", ({ IndexedSet }) => new IndexedSet([order])],
  ["IndexedSet#index", "no option uniqe", ({ set }) => set.index("a", { uniqe: true })],
  ["IndexedSet#index", "options as an object", ({ set }) => set.index("a", () => 1)],
  ["IndexedSet#query", "a boolean", ({ set }) => set.query({}, { descending: "false" })],
  [
    "IndexedSet#query",
    "no option desc",
    ({ set }) => set.query({}, { orderBy: [{ name: "at", desc: 1 }] }),
  ],
  ["IndexedSet#count", "options as an object", ({ set }) => set.count({}, [])],

  ["IndexedSet#query", "bound for lte", ({ set }) => set.query({ total: { lte: "5" } })],
  ["IndexedSet#query", "bound for prefix", ({ set }) => set.query({ total: { prefix: "5" } })],
  ["IndexedSet#count", "bound for gt", ({ set }) => set.count({ at: { gt: 5 } })],
  ["IndexedSet#count", "bound for gt", ({ set }) => set.count({ big: { gt: "5" } })],
  [
    "IndexedSet#countBy",
    "bound for gt",
    ({ set }) => set.countBy("at", { pair: { gt: ["7", "5"] } }),
  ],
  ["Index#range", "bound for lt", ({ index }) => index.range({ lt: DAY })],
  [
    "IndexedSet#live",
    "bound for lt",
    ({ set }) => {
      set
        .removeAll()
        .live({ total: { lt: "9" } })
        .subscribe(() => {});
      set.add(order);
    },
  ],

  ["IndexedSet#get", OTHER_TYPE, ({ set }) => set.get("2")],
  ["IndexedSet#get", OTHER_TYPE, ({ set }) => set.add({ id: "a" }).get("2")],
  ["IndexedSet#has", OTHER_TYPE, ({ set }) => set.has("2")],
  ["IndexedSet#update", OTHER_TYPE, ({ set }) => expect(() => set.update("2", {})).toThrow()],
  ["IndexedSet#find", OTHER_TYPE, ({ set }) => set.find("code", 7)],
  ["IndexedSet#find", OTHER_TYPE, ({ set }) => set.find("big", "9")],
  ["IndexedSet#findAll", OTHER_TYPE, ({ set }) => set.findAll("at", DAY.toJSON())],
  ["IndexedSet#findAll", OTHER_TYPE, ({ set }) => set.findAll("at", DAY.getTime())],
  ["IndexedSet#findAll", OTHER_TYPE, ({ set }) => set.findAll("total", new Date(5))],
  ["IndexedSet#findAll", OTHER_TYPE, ({ set }) => set.findAll("pair", [7, "5"])],
  ["IndexedSet#where", OTHER_TYPE, ({ set }) => set.where({ code: "7", total: "5" })],
  ["IndexedSet#query", OTHER_TYPE, ({ set }) => set.query({ total: { in: [1, "5"] } })],
  ["IndexedSet#query", OTHER_TYPE, ({ set }) => set.query({ total: { ne: "5" } })],
  ["Index#get", OTHER_TYPE, ({ index }) => index.get("5")],
  ["Index#has", OTHER_TYPE, ({ index }) => index.has("5")],
  ["Index#objects", "got a member", ({ index }) => index.objects(order)],
  ["IndexedSet#delete", "got a member", ({ set }) => set.delete(order)],
  ["IndexedSet#delete", "got a member", ({ set }) => set.delete({ ...order })],
  ["IndexedSet#where", "got a condition", ({ set }) => set.where({ total: { gt: 1 } })],
  ["IndexedSet#where", "got a condition", ({ set }) => set.where({ owner: { eq: order.owner } })],
  ["IndexedSet#get", "no primary key", ({ IndexedSet }) => new IndexedSet().add(order).get(2)],

  ["IndexedSet#index", "object.owner.id", ({ set }) => set.index("owner.id")],
  ["IndexedSet#index", "object.owner.id", ({ set }) => set.index("a", { key: ["id", "owner.id"] })],
  [
    "ConstantLibrary#indexByAttribute",
    "object.owner.id",
    ({ ConstantLibrary }) => new ConstantLibrary(order).indexByAttribute("owner.id"),
  ],
  ["new Index", "object.owner.id", ({ Index }) => new Index({ name: "owner.id" }).add(order)],
])("%s warns once: %s", async (call, advice, mistake) => {
  const warnings = await warningsFrom(mistake);
  expect(warnings).toEqual([expect.stringContaining(advice)]);
  expect(warnings[0]).toMatch(new RegExp(`^keyed-collections: ${call} `));
});

test("a call then does what it did before, and its warning shows no key", async () => {
  const warnings = await warningsFrom(({ set }) => {
    set.add({ id: 918273 });
    expect([
      set.get("918273"),
      set.get("918273"),
      set.query({ total: { lte: "0918273" } }),
    ]).toEqual([undefined, undefined, [order]]);
  });
  expect(warnings).toHaveLength(2);
  expect(warnings.join()).not.toContain("918273");
});

test.each(
  Object.entries({
    "keys that are not there": ({ set }) => [
      set.get(3),
      set.get("3"),
      set.get(undefined),
      set.find("code", ""),
    ],
    "an empty set": ({ set }) => [set.removeAll().get("2"), set.query({ total: { lte: "5" } })],
    "a bigint among numbers": ({ set }) => [
      set.query({ total: { gt: 1n }, big: { gt: 1 } }),
      set.get(2n),
    ],
    "an index of several types": ({ set }) =>
      set.add({ id: 3, total: "x" }).query({ total: { lte: "5" } }),
    "what a normaliser forgives": ({ set }) => set.query({ folded: { gte: [7, "5"] } }),
    "the first parts of a key": ({ set }) =>
      set.query({ pair: { gte: ["7"], lte: ["7", 5, Infinity] } }),
    "a member as a key among objects": ({ set }) => [
      set.findAll("owner", order),
      set.findAll("parent", order),
    ],
    "a set without a primary key": ({ IndexedSet }) => [
      new IndexedSet().get(1),
      new IndexedSet().add(order).has({}),
      new IndexedSet().add("a").has("b"),
    ],
    "a name with a dot that is one": ({ Index }) => [
      new Index({ name: "owner.id" }).add({ ...order, "owner.id": 1 }).add(order),
      new Index({ name: "a.b" }).add(order),
    ],
    "a callback of map": ({ set, index }) => [
      [{}].map(set.query, set),
      [{}].map(set.count, set),
      ["a"].map(set.index, set),
      ["code"].map(set.countBy, set),
      [{ gt: 1 }].map(index.range, index),
    ],
    "a subclass's own options": ({ IndexedSet, Index }) =>
      [IndexedSet, Index].map((Base) => new (class extends Base {})({ name: "a", own: 1 })),
  }),
)("no warning for %s", async (_, call) => {
  expect(await warningsFrom(call)).toEqual([]);
});
