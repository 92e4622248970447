import { foldCase, IndexedSet } from "keyed-collections";

type Order = { id: number; customer: string; total: number };

const orders = new IndexedSet<Order, "id">({ primaryKey: "id" })
  .index("customer", { normalize: foldCase })
  .index("total", { sorted: true });

orders.addAll([
  { id: 1, customer: "Ada", total: 120 },
  { id: 2, customer: "Grace", total: 80 },
  { id: 3, customer: "ADA", total: 45 },
  { id: 4, customer: "Alan", total: 300 },
]);

// This index ignores case.
orders.query({ customer: { eq: "ada" } });

// The two largest orders of 50 or more.
orders.query({ total: { gte: 50 } }, { orderBy: "total", descending: true, limit: 2 });
