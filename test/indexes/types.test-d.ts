import { expectTypeOf, test } from "vitest";
import {
  ConstantLibrary,
  foldCase,
  Index,
  IndexedSet,
  type ConstantIndex,
  type IndexedSetIndexOptions,
  type StashArray,
} from "../../src/index.js";

interface User {
  id: number;
  email?: string;
  team: "a" | "b";
  tags: string[];
  joined(): Date;
}

test("IndexedSet checks index names and key types", () => {
  const users = new IndexedSet<User, "id">({ primaryKey: "id" })
    .index("email", { unique: true, normalize: foldCase })
    .index("team")
    .index("joined")
    .index("tags", { multi: true })
    .index("pair", { key: ["team", "id"] })
    .index("even", { key: (user) => user.id % 2 === 0 });
  expectTypeOf(users.where).parameter(0).toEqualTypeOf<{
    email?: string;
    team?: "a" | "b";
    joined?: Date;
    tags?: string;
    pair?: readonly ["a" | "b", number];
    even?: boolean;
  }>();
  expectTypeOf(users.get).parameter(0).toEqualTypeOf<number>();
  expectTypeOf(users.removeAll().find("pair", ["a", 1])).toEqualTypeOf<User | undefined>();
  expectTypeOf(new IndexedSet<User>({ primaryKey: "id" }).get)
    .parameter(0)
    .toBeUnknown();
  // @ts-expect-error No such index.
  users.find("name", "x");
  // @ts-expect-error Not a team.
  users.findAll("team", "c");
  // @ts-expect-error No such property.
  users.index("name");
  // @ts-expect-error No such property.
  new Index<User>({ name: "x", key: "name" });
});

test("a ConstantLibrary's views", () => {
  const words = new ConstantLibrary<string>("one");
  expectTypeOf(words.indexBy("a", (word) => word.length).getAll(3)).toEqualTypeOf<string[]>();
  expectTypeOf(words.indexBy("a", (word) => [word, word.length]).getAll("one")).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(words.collect("a", (word) => [word, word.length])[0]).toEqualTypeOf<
    string | StashArray<string> | undefined
  >();
});

test("a query checks names, key types, and which indexes are sorted", () => {
  const users = new IndexedSet<User, "id">({ primaryKey: "id" })
    .index("team")
    .index("id", { sorted: true })
    .index("email", { sorted: (a, b) => a.localeCompare(b), normalize: foldCase })
    .index("tags", { multi: true, sorted: true })
    .index("pair", { key: ["team", "id"], sorted: true })
    .index("size", { key: (user) => user.tags.length, sorted: (a, b) => b - a });
  const conditions = {
    team: { in: ["a"] },
    id: { gte: 1, lt: 5 },
    tags: { prefix: "x" },
    pair: { prefix: ["a"] },
    email: { gt: "a" },
  } as const;
  expectTypeOf(
    users.query(conditions, { orderBy: "size", filter: (user) => user.id > 1 }),
  ).toEqualTypeOf<User[]>();
  expectTypeOf(users.countBy("team")).toEqualTypeOf<Map<"a" | "b", number>>();
  expectTypeOf(users.transaction(() => 5)).toBeNumber();
  users.subscribe(({ added }) => expectTypeOf(added).toEqualTypeOf<User[]>());
  // @ts-expect-error Not sorted.
  users.query({ team: { gt: "a" } });
  // @ts-expect-error Not sorted.
  users.query({}, { orderBy: "team" });
  // @ts-expect-error An object has several places in it.
  users.query({}, { orderBy: "tags" });
  // @ts-expect-error Sorted by a function.
  users.query({ email: { prefix: "a" } });
  // @ts-expect-error A number has no prefix.
  users.query({ id: { prefix: 1 } });
  // @ts-expect-error Not a number.
  users.count({ id: { gt: "1" } });
  // @ts-expect-error Empty.
  users.query({ id: {} });
  // @ts-expect-error Forgotten.
  users.query({ id: { eq: undefined } });
  // @ts-expect-error No condition.
  users.query({ id: 1 });
  // @ts-expect-error No such operator.
  users.query({ id: { gt: 1, ne: 2 } });
  // @ts-expect-error It takes no objects.
  users.removeAll([]);

  expectTypeOf(users).toExtend<IndexedSet<User, "id", { team: "a" | "b" }>>();
  const named: IndexedSet<User, "id", { id: number }, "id"> = new IndexedSet<User, "id">().index(
    "id",
    { sorted: true },
  );
  const unsorted: IndexedSet<User, "id", { id: number }> = named;
  // @ts-expect-error Not sorted.
  const wrong: typeof named = new IndexedSet<User, "id">().index("id");
  expectTypeOf([unsorted, wrong]).toBeArray();
});

test("an Index and a set without types take any condition", () => {
  new Index<User>({ name: "id", sorted: (a: number, b: number) => a - b }).range(
    { gte: 1 },
    { limit: 1 },
  );
  expectTypeOf(
    new IndexedSet().index("n", { sorted: true }).query({ n: { prefix: "a" } }, { orderBy: "n" }),
  ).toBeArray();
});

test("keys can be given where the objects' type is generic", () => {
  function read<T extends { id: string; n: number }>(id: string, own: T) {
    const set = new IndexedSet<T, "id">({ primaryKey: "id" }).index("n", { sorted: true });
    set.delete(id);
    return [set.get(id), set.get(own.id), set.find("n", 5), ...set.query({ n: { gt: own.n } })];
  }
  expectTypeOf(read("a", { id: "a", n: 1 })).toEqualTypeOf<
    ({ id: string; n: number } | undefined)[]
  >();
});

test("a unique index of constants gives one value", () => {
  const plain: ConstantIndex<unknown, string> = new ConstantLibrary("a").indexBy(
    "n",
    (word) => word.length,
  );
  expectTypeOf(plain.get(1)).toEqualTypeOf<string | StashArray<string> | undefined>();
  const library = new ConstantLibrary<{ codes: string[] }>();
  expectTypeOf(
    library.indexBy("a", ({ codes }) => codes, { multi: true, unique: true }).get("x"),
  ).toEqualTypeOf<{ codes: string[] } | undefined>();
  expectTypeOf(
    library.indexByAttribute("codes", { unique: true, nilValue: null }).get("x"),
  ).toEqualTypeOf<{ codes: string[] } | null>();
});

test("an index's options can come from a variable", () => {
  const indexed = (options: IndexedSetIndexOptions<false, undefined>) =>
    new IndexedSet<User>().index("id", options);
  expectTypeOf(indexed({ sorted: true }).find("id", 1)).toEqualTypeOf<User | undefined>();
});
