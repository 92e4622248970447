import { IndexedSet } from "../../dist/index.js";
import {
  BTreeIndex,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
} from "@tanstack/db";
import { createIndexes, createStore } from "tinybase";
import { range } from "../data.js";

const VIEWS = 500;
const PAGE = 20;
const UPDATES = 200;

/** No two totals are equal, so that all contenders give one order. */
const totalOf = (turn) => (turn * 7919) % 10_000_019;

function orders(count) {
  return range(count).map((id) => ({ id, customer: `c${id % VIEWS}`, total: totalOf(id) }));
}

/** Subscribes to each customer's largest orders. A run then gives some orders a new total, one at a time. */
const using = (create) => (all) => {
  const store = create(all);
  const shown = new Array(VIEWS);
  for (const view of range(VIEWS)) store.follow(`c${view}`, (ids) => (shown[view] = ids));
  let turn = all.length;
  return () => {
    for (let left = UPDATES; left > 0; left--, turn++) {
      store.setTotal((turn * 104_729) % all.length, totalOf(turn * 31) + 0.5);
    }
    return shown;
  };
};

function tinyBase(all) {
  const store = createStore().setTable(
    "orders",
    Object.fromEntries(all.map((order) => [order.id, order])),
  );
  const indexes = createIndexes(store).setIndexDefinition(
    "largest",
    "orders",
    "customer",
    "total",
    undefined,
    (a, b) => b - a,
  );
  return {
    follow(customer, show) {
      const listener = () =>
        show(indexes.getSliceRowIds("largest", customer).slice(0, PAGE).map(Number));
      indexes.addSliceRowIdsListener("largest", customer, listener);
      listener();
    },
    setTotal: (id, total) => store.setCell("orders", String(id), "total", total),
  };
}

function tanStack(all) {
  const table = createCollection(
    localOnlyCollectionOptions({ getKey: ({ id }) => id, initialData: all }),
  );
  table.createIndex((order) => order.customer, { indexType: BTreeIndex });
  table.createIndex((order) => order.total, { indexType: BTreeIndex });
  return {
    follow(customer, show) {
      const view = createLiveQueryCollection({
        startSync: true,
        query: (query) =>
          query
            .from({ order: table })
            .where(({ order }) => eq(order.customer, customer))
            .orderBy(({ order }) => order.total, "desc")
            .limit(PAGE),
      });
      const listener = () => show(view.toArray.map(({ id }) => id));
      view.subscribeChanges(listener);
      listener();
    },
    setTotal: (id, total) => table.update(id, (order) => void (order.total = total)),
  };
}

export default {
  target: { of: "TinyBase", atMost: 1 },
  shortScale: 0.02, // TanStack DB takes half a minute to set up the whole job.
  scales: false,
  input: (scale) => orders(50_000 * scale),
  contenders: {
    "keyed-collections": using((all) => {
      const set = new IndexedSet({ primaryKey: "id" })
        .index("customer")
        .index("total", { sorted: true })
        .addAll(all);
      const largest = { orderBy: "total", descending: true, limit: PAGE };
      return {
        follow: (customer, show) =>
          set
            .live({ customer: { eq: customer } }, largest)
            .subscribe((rows) => show(rows.map(({ id }) => id))),
        setTotal: (id, total) => set.update(id, { total }),
      };
    }),
    TinyBase: using(tinyBase),
    "TanStack DB": using(tanStack),
  },
};
