import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { foldAccents, foldCase, foldStyle, Index, IndexedSet } from "../../src/index.js";
import { Table } from "../../src/indexes/table.js";
import {
  KeySelection,
  PresenceSelection,
  RangeSelection,
} from "../../src/indexes/query/selections.js";
import { range } from "../helpers/helpers.js";

const ids = (rows) => rows.map(({ id }) => id);

describe("the natural order", () => {
  const KEYS = [
    false,
    true,
    -Infinity,
    -1n,
    0.5,
    2 ** 53,
    2n ** 53n + 1n,
    new Date(-1),
    new Date(5),
    "",
    "\0",
    "Z",
    "a",
    "😀",
    "\uffff",
    [],
    [1],
    [1, "a"],
    [2],
    ["a"],
  ];
  const rows = KEYS.map((key, id) => ({ id, key }));

  test("is the same for objects that are loaded or added one by one", () => {
    const shuffled = [...rows.slice(9).reverse(), ...rows.slice(0, 9)];
    const loaded = new IndexedSet().addAll(shuffled).index("key", { sorted: true });
    const added = shuffled.reduce(
      (index, row) => index.add(row),
      new Index({ name: "key", sorted: true }),
    );
    expect([loaded.query({}, { orderBy: "key" }), added.range({ exists: true })]).toEqual([
      rows,
      rows,
    ]);
    expect([[...loaded.countBy("key").keys()], [...added.keys()]]).toEqual([KEYS, KEYS]);
    expect(added.range({ prefix: [1] }).map(({ key }) => key)).toEqual([[1], [1, "a"]]);
    expect(
      added.range({ prefix: "" }, { descending: true, offset: 1, limit: 2 }).map(({ key }) => key),
    ).toEqual(["😀", "a"]);
  });

  test.each([[NaN], [{}], [Symbol("s")], [new Date(NaN)], [[1, NaN]]])(
    "has no place for %o",
    (key) => {
      const set = new IndexedSet().index("id").index("key", { sorted: true });
      expect(() =>
        set.addAll([
          { id: 1, key: 1 },
          { id: 2, key },
        ]),
      ).toThrow(/^The index key cannot sort/);
      expect(() => set.query({ key: { gt: key } })).toThrow(/cannot sort/);
      expect([set.size, set.count({ id: { exists: true } }), set.version]).toEqual([0, 0, 0]);
    },
  );

  test("keeps the key that was filed, whatever becomes of the date", () => {
    const late = { at: new Date(9) };
    const index = new Index({ name: "at", sorted: true }).add(late).add({ at: new Date(5) });
    late.at.setTime(0);
    expect(index.range({ gt: new Date(6) })).toEqual([late]);
  });
});

describe("a prefix is normalised as the start of a key", () => {
  const found = (normalize, keys, condition, options) =>
    keys
      .reduce(
        (index, key) => index.add({ key }),
        new Index({ name: "key", sorted: true, normalize }),
      )
      .range(condition, options)
      .map(({ key }) => key);

  describe.each([
    ["foldCase", foldCase],
    ["foldStyle", foldStyle],
    ["foldAccents", foldAccents],
    ["a function that lowers the case", (key) => key.toLowerCase()],
  ])("under %s", (_, normalize) => {
    test.each(["ΚΟΣ", "κος", "κοσ"])("%s has either sigma", (prefix) => {
      const keys = ["ΚΟΤΑ", "ΚΟΣΜΟΣ", "ΚΟΣ", "ΚΟΡΗ"];
      expect(found(normalize, keys, { prefix })).toEqual(["ΚΟΣ", "ΚΟΣΜΟΣ"]);
    });

    test("a sigma before a dot has either form, and the keys between the two are left out", () => {
      const keys = ["Ε.Σ.Υ.", "Ε.Σ.", "Ε.Σ", "Ε.Σ1", "Ε.Σ'Α", "Ε.ΣΑ"];
      const prefix = "Ε.Σ.";
      expect(found(normalize, keys, { prefix })).toEqual(["Ε.Σ.", "Ε.Σ.Υ."]);
      expect(found(normalize, keys, { prefix }, { descending: true, limit: 1 })).toEqual([
        "Ε.Σ.Υ.",
      ]);
      expect(found(normalize, keys, { gt: prefix, prefix })).toEqual(["Ε.Σ.Υ."]);
      expect(found(normalize, keys, { prefix, in: ["Ε.Σ1", prefix] })).toEqual([prefix]);
    });

    test("each start of a key finds it", () => {
      const letters = fc.array(fc.constantFrom(..."ΑΣσςάaÉİ1 _-.'"), { maxLength: 6 });
      fc.assert(
        fc.property(letters, letters, (start, rest) => {
          const prefix = start.join("");
          const key = prefix + rest.join("");
          expect(found(normalize, [key], { prefix })).toEqual([key]);
        }),
      );
    });
  });

  test.each(["new ", "NEW_", "new - "])(
    "foldStyle ignores the separators that end %o",
    (prefix) => {
      const keys = ["New York", "Nevada", "new_delhi", "_new york"];
      expect(found(foldStyle, keys, { prefix })).toEqual(["new_delhi", "New York"]);
    },
  );

  test("separators and sigmas count where the normaliser keeps them", () => {
    expect(found(foldStyle, ["_id", "id"], { prefix: "_" })).toEqual(["_id"]);
    expect(found(foldCase, ["New York", "Newark"], { prefix: "new " })).toEqual(["New York"]);
    expect(found(undefined, ["κος", "κοσμος"], { prefix: "κοσ" })).toEqual(["κοσμος"]);
  });

  test("the parts of a compound prefix are whole", () => {
    const keys = [
      ["ΚΟΣ", "a"],
      ["ΚΟΣΜΟΣ", "a"],
    ];
    expect(found(foldCase, keys, { prefix: ["κος"] })).toEqual([keys[0]]);
  });
});

test.each([foldCase, foldStyle, foldAccents])(
  "bounds on a compound key under %o keep numbers",
  (normalize) => {
    const set = new IndexedSet()
      .index("id")
      .index("size", { key: ["country", "id"], sorted: true, normalize })
      .addAll([100, 9, 50].flatMap((id) => ["FR", "GB"].map((country) => ({ id, country }))));
    const large = { prefix: ["fr"], gte: ["fr", 50] };
    expect(ids(set.query({ size: large }))).toEqual([50, 100]);
    expect(ids(set.query({ size: { gte: ["Fr"], lt: ["Fr", 100] } }))).toEqual([9, 50]);
    expect(ids(set.query({ size: { prefix: ["fr", 9] } }))).toEqual([9]);
    expect([9, 100].map((eq) => set.count({ id: { eq }, size: large }))).toEqual([0, 1]);
  },
);

test("a page of matches that lie late in an order is that of a full sort", () => {
  const rows = range(3000).map((id) => {
    const turn = (id * 7919) % 3000;
    return {
      id,
      isOpen: Math.abs(turn - 1500) < 150 || turn % 400 === 0,
      at: id % 9 ? turn >> 2 : undefined,
    };
  });
  const set = new IndexedSet().index("isOpen").index("at", { sorted: true }).addAll(rows);
  const open = rows.filter(({ isOpen }) => isOpen);
  const keyed = open.filter(({ at }) => at !== undefined).sort((a, b) => a.at - b.at);
  const keyless = open.filter(({ at }) => at === undefined);
  const page = fc.record({
    descending: fc.boolean(),
    offset: fc.oneof(fc.nat(5), fc.nat(320)),
    limit: fc.constantFrom(1, 2, 7, 40, Infinity),
  });
  fc.assert(
    fc.property(page, fc.constantFrom(1, 4, 100), ({ descending, offset, limit }, every) => {
      const filter = ({ id }) => id % every === 0;
      const all = [...(descending ? keyed.toReversed() : keyed), ...keyless].filter(filter);
      const options = { orderBy: "at", descending, offset, limit, filter };
      expect(ids(set.query({ isOpen: { eq: true } }, options))).toEqual(
        ids(all.slice(offset, offset + limit)),
      );
    }),
  );
});

test("a comparator that throws refuses the write", () => {
  const set = new IndexedSet({ primaryKey: "id" })
    .index("team")
    .index("name", { sorted: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()) });
  set.addAll([
    { id: 1, name: "b", team: 1 },
    { id: 2, name: "A", team: 1 },
  ]);
  expect(() => set.addOrUpdate({ id: 1, name: 5, team: 2 })).toThrow(TypeError);
  expect(ids(set.query({ team: { eq: 1 } }, { orderBy: "name" }))).toEqual([2, 1]);
});

describe("wrong use is a TypeError", () => {
  const set = new IndexedSet()
    .index("team")
    .index("n", { sorted: true })
    .index("word", { sorted: (a, b) => a - b })
    .index("tags", { sorted: true, multi: true })
    .add({ n: 1 });

  test.each([
    [undefined],
    [{ team: undefined }],
    [{ team: "core" }],
    [{ team: {} }],
    [{ team: { eq: undefined } }],
    [{ team: { eq: null } }],
    [{ team: { eq: [1, null] } }],
    [{ team: { in: [1, undefined] } }],
    [{ team: { in: "ab" } }],
    [{ team: { exists: undefined } }],
    [{ team: { not: 1 } }],
    [{ team: { ne: undefined } }],
    [{ team: { ne: null } }],
    [{ team: { notIn: [1, null] } }],
    [{ team: { notIn: "ab" } }],
    [[{ team: { eq: 1 } }, undefined]],
    [new Array(1)],
    [[[]]],
    [{ team: { gt: 1 } }],
    [{ n: { gt: 1, lt: undefined } }],
    [{ n: { prefix: 1 } }],
    [{ n: { prefix: new Date(0) } }],
    [{ word: { prefix: "a" } }],
    [{ other: { eq: 1 } }],
  ])("the conditions %o", (conditions) => {
    expect(() => set.query(conditions)).toThrow(TypeError);
    expect(() => set.live(conditions)).toThrow(TypeError);
  });

  test.each([
    [{ orderBy: "team" }],
    [{ orderBy: "tags" }],
    [{ orderBy: "other" }],
    [{ orderBy: ["n", "team"] }],
    [{ orderBy: ["n", { name: "tags" }] }],
    [{ orderBy: [{ descending: true }] }],
    [{ orderBy: ["n", undefined] }],
    [{ limit: -1 }],
    [{ limit: NaN }],
    [{ limit: null }],
    [{ offset: "1" }],
    [{ filter: true }],
  ])("the options %o", (options) => {
    expect(() => set.query({}, options)).toThrow(TypeError);
    expect(() => set.live({}, options)).toThrow(TypeError);
  });

  test("a filter that writes, a range without an order, an unknown order, and removeAll with objects", () => {
    const other = new IndexedSet().add({});
    expect(() => other.query({}, { filter: () => other.add({}) })).toThrow(/must not write/);
    expect(() => new Index({ name: "n" }).range({ gt: 1 })).toThrow(/sorted: true/);
    expect(() => new Index({ name: "n", sorted: "asc" })).toThrow(/option sorted/);
    for (const objects of [[...set], new Set()])
      expect(() => set.removeAll(objects)).toThrow(/takes no objects/);
    expect(set.size).toBe(1);
  });
});

describe("among 20,000 objects", () => {
  const compare = vi.fn((a, b) => a - b);
  const orders = new IndexedSet({ primaryKey: "id" })
    .index("customer")
    .index("total", { sorted: compare })
    .index("day", { key: ({ id }) => Math.floor(id / 4), sorted: compare })
    .addAll(
      range(20_000).map((id) => ({
        id,
        total: id % 1000 === 1 ? undefined : id,
        customer: id < 5 ? "rare" : id < 200 ? "early" : id % 2,
      })),
    );

  /** How many keys a call compares, members it tests against an index, and objects it fetches. */
  function readsOf(call) {
    const spies = [
      vi.spyOn(Table.prototype, "objectIn"),
      vi.spyOn(KeySelection.prototype, "holds"),
      vi.spyOn(PresenceSelection.prototype, "holds"),
      vi.spyOn(RangeSelection.prototype, "holds"),
    ];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    compare.mockClear();
    const result = call();
    return {
      result,
      reads: [compare, ...spies].reduce((sum, spy) => sum + spy.mock.calls.length, 0),
    };
  }

  const dearest = { orderBy: "total", descending: true, limit: 3 };
  test.each([
    ["a top three", {}, dearest, [19_999, 19_998, 19_997], 3],
    [
      "a far page of a range",
      { total: { gte: 10_002 } },
      { offset: 900, limit: 2 },
      [10_902, 10_903],
      20,
    ],
    ["the last three added", {}, { descending: true, limit: 3 }, [19_999, 19_998, 19_997], 3],
    ["a common key's top three", { customer: { eq: 0 } }, dearest, [19_998, 19_996, 19_994], 12],
    [
      "a rare key in another's order",
      { customer: { eq: "rare" } },
      { orderBy: "total" },
      [0, 2, 3, 4, 1],
      20,
    ],
    [
      "a key whose members all lie at the far end",
      { customer: { eq: "early" } },
      dearest,
      [199, 198, 197],
      600,
    ],
    [
      "a narrow range with a common key",
      { customer: { eq: 0 }, total: { gt: 500, lt: 505 } },
      {},
      [502, 504],
      100,
    ],
    ["a top three without a key", { customer: { ne: 1 } }, dearest, [19_998, 19_996, 19_994], 12],
    [
      "a far page by two indexes",
      {},
      { orderBy: ["day", { name: "total", descending: true }], offset: 10_406, limit: 3 },
      [10_405, 10_404, 10_411],
      60,
    ],
    [
      "either of two narrow conditions",
      [{ total: { gt: 19_997 } }, { customer: { eq: "rare" } }],
      {},
      [0, 1, 2, 3, 4, 19_998, 19_999],
      30,
    ],
  ])("%s reads few", (_, conditions, options, expected, most) => {
    const { result, reads } = readsOf(() => orders.query(conditions, options));
    expect(ids(result)).toEqual(expected);
    expect(reads).toBeLessThanOrEqual(most);
  });

  test("a count reads no member", () => {
    const { result, reads } = readsOf(() =>
      [{ total: { gte: 10_000 } }, { customer: { eq: 0 } }, { total: { exists: false } }].map(
        (conditions) => orders.count(conditions),
      ),
    );
    expect(result).toEqual([9990, 9900, 20]);
    expect(reads).toBeLessThan(20);
  });
});
