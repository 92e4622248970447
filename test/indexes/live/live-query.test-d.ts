import { expectTypeOf, test } from "vitest";
import { Index, IndexedSet, liveQuery, type LiveQuery } from "../../../src/index.js";

type Order = { id: number; total: number };
const orders = new IndexedSet<Order, "id">({ primaryKey: "id" }).index("total", { sorted: true });
const names = new Index<{ name: string }>({ name: "name" });

test("a live query has the type of what it reads, from sources of any members", () => {
  expectTypeOf(liveQuery(orders, () => orders.query({}))).toEqualTypeOf<LiveQuery<Order[]>>();
  expectTypeOf(liveQuery([orders, names] as const, () => 1).get()).toEqualTypeOf<number>();
  // @ts-expect-error -- a Map announces nothing
  liveQuery(new Map(), () => 1);
});

test("a subclass can assign to version", () => {
  class Versioned extends IndexedSet<Order> {
    constructor() {
      super();
      this.version = 2;
    }
  }
  expectTypeOf(new Versioned().version).toEqualTypeOf<number>();
});

test("a live query is a source, and equals gets two results", () => {
  const all = orders.live({});
  const ids = liveQuery([all, names], () => all.get().map(({ id }) => id), {
    equals: (old, result) => old.join() === result.join(),
  });
  expectTypeOf(ids).toEqualTypeOf<LiveQuery<number[]>>();
  // @ts-expect-error -- the results are numbers
  liveQuery(all, () => 1, { equals: (a: string, b: string) => a === b });
});
