import { describe, expect, onTestFinished, test, vi } from "vitest";
import { foldCase, IndexedSet } from "../../../src/index.js";
import { View } from "../../../src/indexes/live/view.js";
import { boom, range } from "../../helpers/helpers.js";

const ids = (rows) => rows.map(({ id }) => id).join();

/** Ten customers with ten orders each, whose totals are their ids. */
const create = () =>
  new IndexedSet({ primaryKey: "id" })
    .index("customer")
    .index("status")
    .index("total", { sorted: true })
    .addAll(range(100).map((id) => ({ id, customer: id % 10, status: "open", total: id })));

function heardFrom(live) {
  const heard = [];
  live.subscribe((rows) => heard.push(ids(rows)));
  return heard;
}

/** How many rows a write shows to views, and how many queries it runs. */
function workOf(write) {
  const spies = ["notice", "read"].map((method) => vi.spyOn(View.prototype, method));
  write();
  const [notices, queries] = spies.map((spy) => spy.mock.calls.length);
  spies.forEach((spy) => spy.mockRestore());
  return { notices, queries };
}

const TOP = { orderBy: "total", descending: true, limit: 2 };

test("is in the order added, where query follows an index", () => {
  const orders = create();
  orders.update(1, { total: -5 });
  expect(ids(orders.query({ total: { lt: 3 } }))).toBe("1,0,2");
  expect(ids(orders.live({ total: { lt: 3 } }).get())).toBe("0,1,2");
  expect(ids(orders.live({ total: { lt: 3 } }, { descending: true }).get())).toBe("2,1,0");
});

describe("a write", () => {
  test.each([
    ["eq", (eq) => ({ customer: { eq } })],
    ["in", (key) => ({ customer: { in: [key, -1] } })],
    ["an eq that all share, and their own", (eq) => ({ status: { eq: "open" }, customer: { eq } })],
    ["an array", (eq) => [{ customer: { eq } }, { status: { eq: "late" } }]],
  ])("is not shown to the views whose keys it lacks: %s", (_, conditionsFor) => {
    const orders = create();
    for (const customer of range(1000)) heardFrom(orders.live(conditionsFor(customer), TOP));
    const { notices, queries } = workOf(() => orders.update(93, { customer: 4 }));
    expect(notices).toBeLessThanOrEqual(4);
    expect(queries).toBe(2);
  });

  test.each([
    ["fails another condition", (orders) => orders.update(3, { note: 1 })],
    ["stays behind a full page", (orders) => orders.update(23, { total: 24 })],
    ["leaves from behind a full page", (orders) => orders.delete(23)],
    ["is refused by the filter", (orders) => orders.update(93, { total: 500 })],
  ])("runs no query for an object that %s", (_, write) => {
    const orders = create();
    const filter = ({ id }) => id !== 93;
    const live = orders.live({ customer: { eq: 3 }, total: { gt: 5 } }, { ...TOP, filter });
    const [heard, first] = [heardFrom(live), live.get()];
    expect(workOf(() => (write(orders), live.get())).queries).toBe(0);
    expect(live.get()).toBe(first);
    expect(heard).toEqual(["83,73"]);
  });

  test("is not shown to a view whose last listener has gone", () => {
    const orders = create();
    const views = [orders.live({}), orders.live({ customer: { eq: 3 } }, TOP)];
    const stops = views.flatMap((live) => [live.subscribe(() => {}), live.subscribe(() => {})]);
    for (const stop of [...stops, ...stops]) stop();
    expect(workOf(() => orders.delete(93))).toEqual({ notices: 0, queries: 0 });
    expect(ids(views[1].get())).toBe("83,73");
  });
});

test("keeps its result from one listener to the next", () => {
  const orders = create();
  const live = orders.live({ customer: { eq: 3 } });
  const first = live.get();
  const stop = live.subscribe(() => {});
  orders.delete(4);
  stop();
  expect(live.get()).toBe(first);
  live.subscribe(() => {});
  expect(live.get()).toBe(first);
});

test("ignores what becomes of its arguments and its result", () => {
  const orders = create();
  const conditions = { customer: { in: new Set([3]) } };
  const options = { ...TOP, orderBy: ["total"], filter: () => true };
  const live = orders.live(conditions, options);
  conditions.customer.in.add(4);
  options.orderBy.pop();
  options.limit = 1;
  const heard = heardFrom(live);
  live.get().length = 0;
  orders.delete(93);
  expect(heard).toEqual(["93,83", "83,73"]);
});

test("follows a bound whose meaning changes with the types of the index's keys", () => {
  const set = new IndexedSet({ primaryKey: "id" })
    .index("team")
    .index("place", { sorted: true, normalize: foldCase })
    .add({ id: 1, team: "a", place: ["FR", 50] });
  const conditions = { team: { eq: "a" }, place: { lte: ["fr", "9"] } };
  const heard = heardFrom(set.live(conditions));
  set.add({ id: 2, team: "b", place: ["FR", "z"] });
  expect([heard, ids(set.query(conditions))]).toEqual([["", "1"], "1"]);
});

test("a filter that throws or writes fails the view, and not the write", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const orders = create();
  const filter = ({ act }) => (act?.(), true);
  const heard = heardFrom(orders.live({ customer: { eq: 3 } }, { ...TOP, filter }));
  orders.update(93, { act: boom });
  orders.update(93, { act: undefined });
  orders.update(93, { act: () => orders.delete(0) });
  expect([orders.has(0), heard]).toEqual([false, ["93,83", "93,83"]]);
  expect(logged.mock.calls[0][0].message).toBe("boom");
});

test("refuses wrong options at once", () => {
  const orders = create();
  expect(() => orders.live({}, { orderby: "total" })).toThrow(/has no option orderby/);
  expect(() => orders.live({}, { descending: "false" })).toThrow(/takes a boolean/);
  expect(() => orders.live({}, { orderBy: [{ name: "total", desc: true }] })).toThrow(
    /no option desc/,
  );
  expect([{ total: { lt: 2 } }].map(orders.live, orders).map(({ get }) => ids(get()))).toEqual([
    "0,1",
  ]);
});
