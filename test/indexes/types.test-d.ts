import { expectTypeOf, test } from "vitest";
import {
  ConstantLibrary,
  foldCase,
  Index,
  IndexedSet,
  type ConstantIndex,
  type IndexChanges,
  type IndexedSetIndexOptions,
  type LiveQuery,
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
  users.query({ id: { gt: 1, not: 2 } });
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

interface Order {
  id: number;
  status: "open" | "done";
  total: number;
  note?: string | undefined;
}
const orders = new IndexedSet<Order, "id">({ primaryKey: "id" })
  .index("status")
  .index("id", { sorted: true })
  .index("total", { sorted: true });

test("arrays of conditions and of orders are checked like single ones", () => {
  const found = orders.query([{ status: { ne: "done" } }, { total: { gte: 5, notIn: [7] } }], {
    orderBy: ["id", { name: "total", descending: true }],
    filter: ({ total }) => total > 1,
  });
  expectTypeOf(found).toEqualTypeOf<Order[]>();
  expectTypeOf(orders.live([{}], { orderBy: ["id"] })).toEqualTypeOf<LiveQuery<Order[]>>();
  expectTypeOf(orders.count([{}], { filter: ({ total }) => total })).toBeNumber();
  expectTypeOf(orders.countBy("status", [{ id: { gt: 1 } }])).toEqualTypeOf<
    Map<Order["status"], number>
  >();
  // @ts-expect-error Not a status.
  orders.query([{ status: { ne: "late" } }]);
  // @ts-expect-error Not sorted.
  orders.live({}, { orderBy: ["total", { name: "status" }] });
  // @ts-expect-error No such index.
  orders.countBy("status", { note: { eq: "a" } });
  // @ts-expect-error A count has no page.
  orders.count({}, { limit: 1 });
});

test("the released parameters are not widened", () => {
  expectTypeOf<Extract<Parameters<typeof orders.query>[0], readonly unknown[]>>().toBeNever();
  expectTypeOf<NonNullable<Parameters<typeof orders.query>[1]>["orderBy"]>().toEqualTypeOf<
    "id" | "total" | undefined
  >();
  expectTypeOf<Parameters<typeof orders.count>["length"]>().toEqualTypeOf<0 | 1>();
  expectTypeOf<Parameters<Parameters<typeof orders.subscribe>[0]>[0]>().toEqualTypeOf<
    IndexChanges<Order>
  >();
  orders.subscribe(({ previous }) => expectTypeOf(previous).toEqualTypeOf<Order[]>());
});

test("update takes the fields of a member, and nothing that a field cannot hold", () => {
  const patch: Partial<Order> = {};
  expectTypeOf(orders.update(1, { status: "done", note: undefined })).toEqualTypeOf<Order>();
  orders.update(1, patch);
  orders.update(1, ({ total }) => ({ total: total + 1, status: "open" }));
  orders.update(1, (order) => (order.total > 1 ? { status: "done" } : {}));
  // @ts-expect-error Not an id.
  orders.update("1", {});
  // @ts-expect-error Not a status.
  orders.update(1, { status: "late" });
  // @ts-expect-error Every order has a total.
  orders.update(1, { total: undefined });
  // @ts-expect-error No such field.
  orders.update(1, { total: 1, totl: 1 });
  // @ts-expect-error No such field.
  orders.update(1, () => ({ total: 1, totl: 1 }));
  // @ts-expect-error Not a number.
  orders.update(1, () => ({ total: "1" }));
  // @ts-expect-error It cannot wait.
  orders.update(1, async () => ({ total: 1 }));
  // @ts-expect-error Not an order.
  orders.replaceAll([{ id: 1 }]);

  function patchIn<T extends { id: string }>(set: IndexedSet<T, "id">, changes: Partial<T>) {
    return set.update("a", changes);
  }
  expectTypeOf(patchIn<{ id: string }>).returns.toEqualTypeOf<{ id: string }>();
});
