import { enableMapSet, original, produce } from "immer";
import * as library from "keyed-collections";
import lodash from "lodash";
import { cloneDeep } from "lodash-es";
import { autorun, createAtom, observable, observableRef } from "mobx";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { effect, isProxy, reactive, readonly, ref, toRaw } from "vue";
import { subclassesOf, testEveryCollection } from "../helpers/collections.js";

const {
  AllowList,
  ConstantLibrary,
  foldCase,
  Index,
  IndexedSet,
  IndifferentMap,
  LogFilter,
  OrderedMap,
  ParameterFilter,
  Stash,
  StrongParameters,
} = library;

describe("inside reactive()", () => testEveryCollection(library, reactive));

test("Vue leaves alone the classes that are no maps", () => {
  const objects = [
    new Index({ name: "a" }),
    new IndexedSet(),
    new ConstantLibrary(),
    new ParameterFilter(),
    new LogFilter(),
    new StrongParameters(),
    new AllowList([]),
  ];
  expect(objects.filter((object) => isProxy(ref(object).value))).toEqual([]);
});

const any = () => true;
const CALLS = {
  toString: [],
  get: ["A"],
  has: ["A"],
  set: ["n", { x: 1 }],
  delete: ["a"],
  forEach: [any],
  defaultFor: ["z"],
  fetch: ["A"],
  valuesAt: ["a", "z"],
  fetchValues: ["b"],
  dig: ["z"],
  assoc: ["A"],
  hasValue: [1],
  equals: [{ b: { x: [2] }, a: 1 }],
  assertValidKeys: ["a", "b"],
  slice: ["A"],
  except: ["A"],
  filter: [any],
  reject: [any],
  merge: [{ A: 2 }, (_, a, b) => a + b],
  deepMerge: [{ b: { y: 1 } }],
  reverseMerge: [{ z: 1 }],
  transformKeys: [(key) => key + key],
  transformValues: [Boolean],
  deepTransformKeys: [(key) => key + key],
  deepTransformValues: [String],
  getOrInsert: ["n", 1],
  getOrInsertComputed: ["n", any],
  update: [{ A: 2 }, (_, a, b) => a + b],
  replace: [{ z: 1 }],
  deleteIf: [any],
  keepIf: [any],
  pull: ["A"],
  extract: ["A", "B"],
  at: [0],
  keyAt: [-1],
  entryAt: [0],
  indexOf: ["A"],
  insertAt: [0, "n", 1],
  insertBefore: ["A", "n", 1],
  insertAfter: ["B", "n", 1],
  move: ["A", 0],
  rename: ["B", "c"],
  getAll: ["A"],
  stash: ["A", 2],
  unstash: ["A", 1],
};

/** Every method and getter of a class, with those that it inherits from ours. */
function membersOf(Class) {
  const own = Object.getOwnPropertyNames(Class.prototype).filter((name) => name !== "constructor");
  return Class === Map ? own : [...new Set([...own, ...membersOf(Object.getPrototypeOf(Class))])];
}

describe.each(Object.entries({ IndifferentMap, OrderedMap, Stash }))(
  "on Vue's proxy of %s",
  (_, Class) => {
    const make = () =>
      new Class(
        [
          ["b", { x: [2] }],
          ["a", 1],
        ],
        { normalize: foldCase, ...(Class !== Stash && { default: 0 }) },
      );
    const plain = (value) =>
      JSON.stringify(value, (_, child) =>
        child?.next ? [...child] : typeof child === "function" ? child("z") : child,
      );
    const use = (map, name) =>
      plain(typeof map[name] === "function" ? map[name](...(CALLS[name] ?? [])) : map[name]);

    test.each(membersOf(Class))(
      "%s does what it does on the map, and a change reruns an effect",
      (name) => {
        const [map, proxy] = [make(), reactive(make())];
        let seen;
        effect(() => (seen = plain([...proxy])));
        expect(use(proxy, name)).toBe(use(map, name));
        expect([seen, plain([...toRaw(proxy)])]).toEqual([plain([...map]), plain([...map])]);
      },
    );
  },
);

describe("a reactive OrderedMap", () => {
  /** The values that an effect has seen. */
  function watched(read) {
    const seen = [];
    effect(() => seen.push(read()));
    return seen;
  }

  test("reruns once, and only, what a move concerns, and calls no override", () => {
    const map = reactive(new (subclassesOf(OrderedMap).Scaling)({ a: 1, b: 2, c: 3 }));
    const effects = [
      () => [...map.keys()].join(""),
      () => map.at(0),
      () => map.indexOf("a"),
      () => map.get("b"),
    ].map(watched);
    map.move("c", 0);
    expect(effects).toEqual([["abc", "cab"], [1, 3], [0, 1], [2]]);
    expect(Object.hasOwn(toRaw(map), "delete")).toBe(false);
  });

  test("tells the readers of both keys about a new name", () => {
    const map = reactive(new OrderedMap({ a: 1 }));
    const effects = [() => map.get("a"), () => map.get("b")].map(watched);
    map.rename("a", "b");
    expect(effects).toEqual([
      [1, undefined],
      [undefined, 1],
    ]);
  });

  test("shows what a failed update has put back", () => {
    const map = reactive(new (subclassesOf(OrderedMap).Refusing)({ a: 1 }));
    const effects = [() => map.get("a"), () => map.has("b")].map(watched);
    expect(() => map.update({ a: 2, b: 3, c: "refused" })).toThrow("boom");
    expect(() => map.replace({ c: "refused" })).toThrow("boom");
    expect(effects.map((seen) => seen.at(-1))).toEqual([1, false]);
  });

  test("keeps objects as its keys, and hands out reactive values", () => {
    const key = {};
    const map = reactive(
      new OrderedMap([
        [key, { n: 1 }],
        ["b", 2],
      ]),
    );
    const seen = watched(() => map.at(map.indexOf(key)).n);
    map.move([...map.keys()][0], 1).at(1).n++;
    expect([seen.at(-1), map.filter(any).has(key), map.sort(() => -1).size]).toEqual([2, true, 2]);
  });

  test("that is read-only is not reordered", () => {
    const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warned.mockRestore());
    const map = readonly(reactive(new OrderedMap({ b: 1, a: 2 })));
    expect([...map.sort().move("a", 0).rename("a", "c").keys()]).toEqual(["b", "a"]);
  });
});

describe("what docs/front-end.md says of other libraries", () => {
  const map = () => new OrderedMap({ a: 1, B: 2 }, { normalize: foldCase }).move("b", 0);
  const set = () => new IndexedSet({ primaryKey: "id" }).add({ id: 1 });

  test("Immer makes a plain Map of a map that it drafts, and does not draft a set", () => {
    enableMapSet();
    const state = { steps: map(), orders: set() };
    const drafted = produce(state, ({ steps }) => void steps.set("c", 3));
    expect([drafted.steps.constructor, drafted.steps.get("b")]).toEqual([Map, undefined]);
    expect(produce(state, ({ orders }) => void orders.add({ id: 2 }))).toBe(state);
    const next = produce(
      state,
      (draft) => void (draft.steps = original(draft.steps).clone().move("a", 0)),
    );
    expect([next.steps.keyAt(0), next.steps.get("b"), state.steps.keyAt(0)]).toEqual(["a", 2, "B"]);
  });

  test("MobX refuses a map, unless it holds it by reference, and can follow a set", () => {
    expect(() => observable({ steps: map() })).toThrow(/inherit from Map/);
    expect(observable({ steps: map() }, { steps: observableRef }).steps.get("b")).toBe(2);
    const [orders, atom, sizes] = [set(), createAtom("orders"), []];
    orders.subscribe(() => atom.reportChanged());
    autorun(() => (atom.reportObserved(), sizes.push(orders.size)));
    orders.add({ id: 2 });
    expect(sizes).toEqual([1, 2]);
  });

  test("lodash loses a map's options or throws, and does not copy a set", () => {
    expect(lodash.cloneDeep(map()).get("b")).toBeUndefined();
    expect(() => cloneDeep(map())).toThrow(TypeError);
    const orders = set();
    expect(Object.keys(cloneDeep(orders))).toEqual([]);
    expect(cloneDeep({ orders }).orders).toBe(orders);
  });

  test("structuredClone gives a plain Map without the moves, and nothing of a set", () => {
    expect([...structuredClone(map()).keys()]).toEqual(["a", "B"]);
    expect([...structuredClone(new Map(map())).keys()]).toEqual(["B", "a"]);
    expect(structuredClone(set())).toStrictEqual({});
  });
});
