import { IndexedSet } from "../../dist/index.js";
import { range } from "../data.js";

/** Subscribes to the open orders of some customers, and then updates the orders of others. */
const among = (views) => (count) => {
  const set = new IndexedSet({ primaryKey: "id" })
    .index("status")
    .index("customer")
    .addAll(range(count).map((id) => ({ id, status: "open", customer: -1 - id, total: 0 })));
  for (const eq of range(views))
    set.live({ status: { eq: "open" }, customer: { eq } }).subscribe(() => {});
  return () =>
    range(count).map((id) => set.update(id, ({ total }) => ({ total: total + 1 })).total);
};

export default {
  target: { of: "the same beside 10 views", atMost: 1.2 },
  input: (scale) => 1000 * scale,
  contenders: { "keyed-collections": among(10_000), "the same beside 10 views": among(10) },
};
