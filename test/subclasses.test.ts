// A user's subclass may have had a member of its own before the library took its name.

import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { boom } from "./helpers/helpers.js";

const { AllowList, ConstantLibrary, Index, IndexedSet, ParameterFilter, Stash } = library;

/** The getters that every release has had, and that no subclass can thus have assigned to. */
const READ_ONLY = ["size", "values", "indices", "collections", "permitted", "nilValue"];

function namesOf(prototype) {
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...namesOf(Object.getPrototypeOf(prototype))];
}

const classes = Object.entries(library).filter(([name]) => /^(?!.*Error$)[A-Z][a-z]/.test(name));

test.each(classes.filter(([, Class]) => Class.prototype))(
  "a subclass of %s can assign to the name of any other member",
  (_, { prototype }) => {
    const names = namesOf(prototype).filter((name) => !READ_ONLY.includes(name));
    if (!(prototype instanceof Map)) names.push(Symbol.toStringTag);
    for (const name of names) {
      const object = Object.create(prototype);
      object[name] = 1;
      expect(Object.getOwnPropertyDescriptor(object, name)).toEqual(
        Object.getOwnPropertyDescriptor({ own: 1 }, "own"),
      );
    }
  },
);

describe("no older method calls a newer one", () => {
  const hiding = (object, names) =>
    Object.assign(object, Object.fromEntries(names.split(" ").map((name) => [name, boom])));
  const ada = { id: 1, team: "core" };

  test("of IndexedSet", () => {
    const set = hiding(
      new IndexedSet(),
      "version subscribe query count countBy delete transaction update replaceAll live",
    );
    set.index("team").addAll([ada]).addOrUpdate(ada);
    expect(() => set.addAll([{ id: 2 }, ada])).toThrow(library.ObjectAlreadyInIndexError);
    expect([set.where({ team: "core" }), set.findAll("team", "core")]).toEqual([[ada], [ada]]);
    expect([set.remove(ada).add(ada).removeAll().size, set.version]).toEqual([0, boom]);
  });

  test("of Index", () => {
    const index = hiding(new Index({ name: "team" }), "version subscribe range");
    expect(index.add(ada).addOrUpdate(ada).objects("core")).toEqual([ada]);
    expect([index.remove(ada).add(ada).removeAll().size, index.version]).toEqual([0, boom]);
  });

  test("of the other classes", () => {
    const list = hiding(new AllowList(["id"]), "validate asSchema");
    expect(list.parse(ada)).toEqual({ id: 1 });
    expect(list["~standard"].validate(ada)).toEqual({ value: { id: 1 } });
    const filter = hiding(new ParameterFilter(["team"]), "stringify");
    expect(filter.filter(ada)).toEqual({ id: 1, team: "[FILTERED]" });
    expect([...hiding(new ConstantLibrary(), "named includes")]).toEqual([]);
    expect(String(hiding(new Stash([["a", 1]]), "toJSON"))).toBe('Stash {"a": 1}');
  });
});
