import fc from "fast-check";
import { expect, test } from "vitest";
import { foldCase, IndexedSet } from "../../src/index.js";
import { boom, range } from "../helpers/helpers.js";

test("when the second unique index refuses an object, the first does not hold it", () => {
  const set = new IndexedSet().index("a", { unique: true }).index("b", { unique: true });
  const first = Object.freeze({ a: 1, b: 1 });
  expect(() => set.add(first).add({ a: 2, b: 1 })).toThrow(/unique index b/);
  expect([set.find("a", 2), set.size, set.get(first), set.has({ ...first })]).toEqual([
    undefined,
    1,
    first,
    false,
  ]);
});

test("a new index covers the objects there, or is not added", () => {
  const set = new IndexedSet().addAll([{ a: 1 }, { a: 1 }]);
  expect(() => set.index("a", { unique: true })).toThrow(/unique index a/);
  expect(() => set.index("a", { key: boom })).toThrow("boom");
  expect(() => set.find("a", 1)).toThrow(TypeError);
  expect(set.add({ a: 1 }).index("a").findAll("a", 1)).toHaveLength(3);
  expect(() => set.index("a")).toThrow(/a new index name, not a/);
  expect(() => set.where({ b: 1 })).toThrow(/index name \(a\), not b/);
  expect([set.where({}).length, set.where({ a: undefined }).length]).toEqual([3, 0]);
});

test("addAll adds none if its iterable throws", () => {
  const set = new IndexedSet();
  function* broken() {
    yield {};
    boom();
  }
  expect(() => set.addAll(broken())).toThrow("boom");
  expect(set.size).toBe(0);
});

test("answers as a linear scan does, through accepted and refused writes", () => {
  const user = fc.record({
    id: fc.nat(9),
    email: fc.option(fc.constantFrom(..."abcdefABC")),
    team: fc.nat(2),
    day: fc.nat(1),
    tags: fc.array(fc.nat(3), { maxLength: 3 }),
    broken: fc.nat(15).map((n) => n === 15),
  });
  const method = fc.constantFrom(
    ..."add add addAll addOrUpdate change change remove remove removeAll".split(" "),
  );
  const email = (row) => row.email?.toLowerCase();

  /** The rows after a write, or the name of its error. */
  const put = (rows, row, replaces) => {
    const others = rows.filter(({ id }) => id !== row.id);
    if (!replaces && others.length < rows.length) return "ObjectAlreadyInIndexError";
    if (row.email && others.some((other) => email(other) === email(row)))
      return "UniqueConstraintError";
    if (row.broken) return "Error";
    return others.length < rows.length
      ? rows.map((old) => (old.id === row.id ? row : old))
      : [...rows, row];
  };
  const model = {
    add: (rows, row) => put(rows, row),
    addAll: (rows, ...all) =>
      all.reduce((now, row) => (typeof now === "string" ? now : put(now, row)), rows),
    addOrUpdate: (rows, row) => put(rows, row, true),
    change: (rows, row) => put(rows, row, true),
    remove: (rows, { id }) =>
      rows.some((row) => row.id === id)
        ? rows.filter((row) => row.id !== id)
        : "ObjectNotInIndexError",
    removeAll: () => [],
  };

  fc.assert(
    fc.property(
      fc.array(fc.tuple(method, user, user), { maxLength: 100, size: "max" }),
      (steps) => {
        const set = new IndexedSet({ primaryKey: "id" })
          .index("email", { unique: true, normalize: foldCase })
          .index("team")
          .index("shift", { key: (row) => (row.broken ? boom() : [row.team, new Date(row.day)]) })
          .index("tags", { multi: true });
        let rows = [];
        for (const [name, one, two] of steps) {
          const expected = model[name](rows, one, two);
          let refusal;
          try {
            if (name === "change") set.addOrUpdate(Object.assign(set.get(one.id) ?? {}, one));
            else set[name](name === "addAll" ? [{ ...one }, { ...two }] : { ...one });
            rows = expected;
          } catch (error) {
            refusal = error.name;
          }
          expect(refusal).toBe(typeof expected === "string" ? expected : undefined);

          const ids = (list) =>
            list
              .map(({ id }) => id)
              .sort()
              .join();
          const { team, day } = two;
          expect([
            [...set].map(({ id }) => id).join(),
            ids(range(10).flatMap((id) => set.get(id) ?? [])),
            set.find("email", two.email)?.id,
            ids(set.findAll("shift", [team, new Date(day)])),
            ids(set.where({ team, tags: day })),
          ]).toEqual([
            rows.map(({ id }) => id).join(),
            ids(rows),
            rows.find((row) => row.email && email(row) === email(two))?.id,
            ids(rows.filter((row) => row.team === team && row.day === day)),
            ids(rows.filter((row) => row.team === team && row.tags.includes(day))),
          ]);
        }
      },
    ),
  );
});
