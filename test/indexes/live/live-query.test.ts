import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Index, IndexedSet, liveQuery, OrderedMap } from "../../../src/index.js";
import { HISTORY } from "../../../src/indexes/table-members.js";
import { boom } from "../../helpers/helpers.js";

const ordersOf = (...totals) =>
  new IndexedSet({ primaryKey: "id" })
    .index("total", { sorted: true })
    .addAll(totals.map((total, id) => ({ id, total })));
const topTwo = (orders) => orders.query({}, { orderBy: "total", descending: true, limit: 2 });
const totals = (rows) => rows.map(({ total }) => total).join();

/** What a listener has heard, as it looked at the time. */
function heardFrom(live, look = totals) {
  const heard = [];
  live.subscribe((value) => heard.push(look(value)));
  return heard;
}

function setUp() {
  const orders = ordersOf(10, 20, 30);
  const read = vi.fn(() => topTwo(orders));
  return { orders, read, top: liveQuery(orders, read) };
}

function loggedErrors() {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  return () => logged.mock.calls.map(([error]) => error.message);
}

const undone = (set, fn) => expect(() => set.transaction(() => (fn(), boom()))).toThrow("boom");

describe("get", () => {
  test("reads once, when first asked, also across subscribing and unsubscribing", () => {
    const { read, top } = setUp();
    const { get, subscribe } = top;
    expect(read).not.toHaveBeenCalled();
    const first = get();
    const unsubscribe = subscribe(() => {});
    expect(get()).toBe(first);
    unsubscribe();
    expect(get()).toBe(first);
    expect(read.mock.contexts).toEqual([undefined]);
  });

  test("with no listener, holds no subscription and takes any write for a change", () => {
    const { orders, top } = setUp();
    const first = top.get();
    top.subscribe(() => {})();
    expect(orders[HISTORY]().announcer.hasListeners).toBe(false);
    orders.add({ id: 3, total: 1 });
    top.subscribe(() => {});
    expect(top.get()).not.toBe(first);
    expect(top.get()).toEqual(first);
  });

  test("inside a transaction is the same until the next write, and keeps nothing", () => {
    const { orders, top } = setUp();
    const [first, heard] = [top.get(), heardFrom(top)];
    undone(orders, () => {
      expect(top.get()).toBe(first);
      orders.add({ id: 3, total: 40 });
      expect(totals(top.get())).toBe("40,30");
      expect(top.get()).toBe(top.get());
      undone(orders, () => expect(orders.delete(3) && totals(top.get())).toBe("30,20"));
      expect(totals(top.get())).toBe("40,30");
    });
    expect(top.get()).toBe(first);
    expect(heard).toEqual(["30,20"]);
  });

  test("sees what addAll has added so far", () => {
    const orders = ordersOf();
    const size = liveQuery(orders, () => orders.size);
    orders.addAll(
      (function* () {
        for (const id of [0, 1, 2]) yield { id, total: size.get() };
      })(),
    );
    expect(totals([...orders])).toBe("0,1,2");
  });

  test("is up to date inside a listener that comes before it", () => {
    const { orders, top } = setUp();
    const seen = [];
    orders.subscribe(() => seen.push(top.get()));
    const [first, heard] = [top.get(), heardFrom(top)];
    orders.add({ id: 3, total: 1 });
    orders.addOrUpdate(Object.assign(orders.get(2), { total: 31 }));
    expect(seen.map((rows) => rows === first)).toEqual([true, false]);
    expect(top.get()).toBe(seen[1]);
    expect(heard).toEqual(["30,20", "31,20"]);
  });

  test("can be what another live query reads", () => {
    const { orders, top } = setUp();
    const heard = heardFrom(liveQuery(orders, top.get));
    orders.add({ id: 3, total: 1 }).add({ id: 4, total: 40 });
    expect(heard).toEqual(["30,20", "40,30"]);
  });
});

describe("a change", () => {
  test("of an array is one of its members or their order", () => {
    const { orders, top } = setUp();
    const heard = heardFrom(top);
    orders.add({ id: 3, total: 1 }).addOrUpdate(orders.get(0)).delete(3);
    orders.addOrUpdate({ id: 1, total: 35 }).delete(2);
    orders.removeAll();
    expect(heard).toEqual(["30,20", "35,30", "35,10", ""]);
  });

  test.each(
    Object.entries({
      "an array": (order) => [order],
      "a Map's value": (order) => new Map([["a", order]]),
      "a Map's key": (order) => new OrderedMap([[order, 1]]),
      "a lone member": (order) => order,
    }),
  )("is an update in place of what %s holds", (_, wrap) => {
    const orders = ordersOf(10, 20);
    const heard = heardFrom(
      liveQuery(orders, () => wrap(orders.get(0))),
      Boolean,
    );
    orders.addOrUpdate(orders.get(1));
    expect(heard).toHaveLength(1);
    orders.addOrUpdate(orders.get(0));
    expect(heard).toHaveLength(2);
  });

  test("is a new primary key in place, or a member that left and came back unseen", () => {
    const { orders, top } = setUp();
    const order = orders.get(2);
    const heard = heardFrom(top, ([{ id }]) => id);
    orders.addOrUpdate(Object.assign(order, { id: 7 }));
    const stop = orders.subscribe(() => {
      stop();
      orders.remove(order).add(Object.assign(order, { id: 8 }));
    });
    orders.delete(0);
    expect(heard).toEqual([2, 7, 8]);
  });

  test("of a Map is one of its entries or their order", () => {
    const teams = new IndexedSet({ primaryKey: "id" }).index("team");
    const heard = heardFrom(
      liveQuery(teams, () => teams.countBy("team")),
      (counts) => [...counts].join(" "),
    );
    teams.add({ id: 1, team: "a" }).add({ id: 2 }).add({ id: 3, team: "a" });
    expect(heard).toEqual(["", "a,1", "a,2"]);
  });

  test.each([
    [NaN, NaN, false],
    [undefined, undefined, false],
    [0, -0, true],
    [{}, {}, true],
    [[1], 1, true],
    [[], new Map(), true],
    [[1, 2], new Map([[1, 2]]), true],
    [new Map([[1, [2]]]), new Map([[1, [2]]]), true],
  ])("from %o to %o: %s", (before, after, isChange) => {
    const orders = ordersOf();
    const heard = heardFrom(
      liveQuery(orders, () => (orders.size === 0 ? before : after)),
      Boolean,
    );
    orders.add({ id: 0 });
    expect(heard).toHaveLength(isChange ? 2 : 1);
  });

  test("is not what a user does to the result", () => {
    const { orders, top } = setUp();
    const heard = heardFrom(top);
    top.get().reverse();
    orders.delete(0);
    expect(heard).toEqual(["30,20"]);
  });
});

describe("several sources", () => {
  function joined() {
    const [orders, picked] = [ordersOf(10, 20), new Index({ name: "total" })];
    const live = liveQuery([orders, picked, orders], () => [...orders, ...picked]);
    return { orders, picked, heard: heardFrom(live) };
  }

  test("are each followed, once", () => {
    const { orders, picked, heard } = joined();
    picked.add({ total: 5 });
    orders.delete(0);
    expect(heard).toEqual(["10,20", "10,20,5", "20,5"]);
  });

  test("never show a transaction that one of them undoes", () => {
    const { orders, picked, heard } = joined();
    undone(orders, () => {
      orders.delete(0);
      picked.add({ total: 5 });
    });
    expect(heard).toEqual(["10,20", "10,20,5"]);
  });

  test("do not take a shown member that joins another source for an update", () => {
    const [orders, picked] = [ordersOf(10), ordersOf()];
    const heard = heardFrom(liveQuery([orders, picked], () => [...orders]));
    picked.add(orders.get(0));
    expect(heard).toEqual(["10"]);
  });
});

describe("equals", () => {
  const sameTotals = (a, b) => totals(a) === totals(b);

  test("keeps the old result where read makes new objects, with or without a listener", () => {
    const orders = ordersOf(10, 20, 30);
    const read = () => topTwo(orders).map(({ total }) => ({ total }));
    const live = liveQuery(orders, read, { equals: sameTotals });
    const first = live.get();
    orders.add({ id: 3, total: 1 });
    const heard = heardFrom(live);
    orders.delete(3);
    expect(live.get()).toBe(first);
    orders.delete(2);
    expect(heard).toEqual(["30,20", "20,10"]);
  });

  test("gets the old and the new result, and replaces our own test", () => {
    const orders = ordersOf(10);
    const equals = vi.fn(() => false);
    const heard = heardFrom(
      liveQuery(orders, () => orders.size, { equals }),
      String,
    );
    orders.add({ id: 1 }).update(1, { total: 5 });
    expect(heard).toEqual(["1", "2", "2"]);
    expect(equals.mock.calls).toEqual([
      [1, 2],
      [2, 2],
    ]);
  });

  test("must be a function", () => {
    expect(() => liveQuery(ordersOf(), () => 1, { equals: true })).toThrow(/option equals/);
  });
});

describe("a live query as a source", () => {
  test("runs read only when its result has changed, and is let go with the last listener", () => {
    const { orders, read, top } = setUp();
    const sum = vi.fn(() => top.get().reduce((all, { total }) => all + total, 0));
    const heard = [];
    const stop = liveQuery({ ...top }, sum).subscribe((value) => heard.push(value));
    orders.add({ id: 3, total: 1 }).add({ id: 4, total: 40 });
    expect([heard, sum.mock.calls.length]).toEqual([[50, 70], 2]);
    stop();
    read.mockClear();
    orders.delete(4);
    expect(read).not.toHaveBeenCalled();
  });

  test("without a listener, still runs no read for a number that is the same", () => {
    const orders = ordersOf(10);
    const size = liveQuery(orders, () => orders.size);
    const label = liveQuery(size, () => [`${size.get()} orders`]);
    const first = label.get();
    orders.update(0, { total: 11 });
    expect(label.get()).toBe(first);
  });

  test("hands on a change in place", () => {
    const { orders, top } = setUp();
    const heard = heardFrom(liveQuery(top, () => top.get().slice(0, 1)));
    orders.addOrUpdate(Object.assign(orders.get(1), { total: 21 }));
    orders.addOrUpdate(Object.assign(orders.get(2), { total: 31 }));
    expect(heard).toEqual(["30", "31"]);
  });

  test("never shows two states at once, even where a listener writes", () => {
    const orders = ordersOf(10, 20);
    const [small, large] = [{ lt: 15 }, { gte: 15 }].map((total) => orders.live({ total }));
    small.subscribe((rows) => rows.length === 0 && orders.update(1, { total: 1 }));
    const both = liveQuery([small, large], () => `${totals(small.get())}|${totals(large.get())}`);
    const heard = heardFrom(both, String);
    orders.update(0, { total: 30 });
    orders.update(0, { total: 2 });
    expect(heard).toEqual(["10|20", "1|30", "2,1|"]);
  });

  test("waits for a transaction that does not touch it", () => {
    const [orders, others] = [ordersOf(10), ordersOf(5)];
    const [all, none] = [orders.live({}), others.live({ total: { eq: 0 } })];
    const heard = heardFrom(liveQuery([all, none], () => [...all.get(), ...none.get()]));
    others.transaction(() => {
      orders.add({ id: 1, total: 20 });
      expect(heard).toEqual(["10"]);
    });
    expect(heard).toEqual(["10", "10,20"]);
  });

  test("is read once for each change, however many ways lead to it", () => {
    const orders = ordersOf();
    let layer = [liveQuery(orders, () => orders.size)];
    const reads = vi.fn((sources) => Math.max(...sources.map(({ get }) => get())));
    for (let depth = 0; depth < 40; depth++) {
      const sources = layer;
      layer = [0, 1].map(() => liveQuery(sources, () => reads(sources)));
    }
    const heard = heardFrom(layer[0], Number);
    reads.mockClear();
    orders.add({ id: 0 });
    expect([heard, reads.mock.calls.length]).toEqual([[0, 1], 79]);
  });
});

describe("a listener", () => {
  test("has as many subscriptions as it asks for, and each ends once", () => {
    const { orders, top } = setUp();
    const listener = vi.fn();
    const [stop] = [top.subscribe(listener), top.subscribe(listener)];
    stop();
    stop();
    orders.delete(2);
    expect(listener).toHaveBeenCalledTimes(3);
  });

  test("that writes is never called inside itself, and all hear the results in order", () => {
    const { orders, top } = setUp();
    const first = [];
    top.subscribe((rows) => {
      if (rows[0].total % 10 === 0) orders.addOrUpdate({ id: 9, total: rows[0].total + 1 });
      first.push(totals(rows));
    });
    const second = heardFrom(top);
    orders.add({ id: 3, total: 40 });
    expect(first).toEqual(["30,20", "31,30", "40,31", "41,40"]);
    expect(second).toEqual(first.slice(1));
  });

  test("can end another's subscription, and begin one", () => {
    const { orders, top } = setUp();
    const ended = vi.fn();
    let begun;
    top.subscribe(() => {
      if (orders.has(2)) return;
      stop();
      begun = heardFrom(top);
    });
    const stop = top.subscribe(ended);
    orders.delete(2);
    expect([ended.mock.calls.length, begun]).toEqual([1, ["20,10"]]);
  });

  test("that throws stops nothing", () => {
    const errors = loggedErrors();
    const { orders, top } = setUp();
    top.subscribe(boom);
    const heard = heardFrom(top);
    orders.delete(2);
    expect(heard).toEqual(["30,20", "20,10"]);
    expect(errors()).toEqual(["boom", "boom"]);
  });

  test("that began inside a transaction hears that it was undone", () => {
    const { orders, top } = setUp();
    let heard;
    undone(orders, () => {
      orders.delete(2);
      heard = heardFrom(top);
    });
    expect(heard).toEqual(["20,10", "30,20"]);
  });
});

describe("a read that fails", () => {
  test("fails get, is logged after a write, and loses neither subscription nor update", () => {
    const errors = loggedErrors();
    const orders = ordersOf(10);
    const live = liveQuery(orders, () => (orders.has(1) ? boom() : [...orders]));
    const heard = heardFrom(live);
    orders.add({ id: 1 }).addOrUpdate(Object.assign(orders.get(0), { total: 11 }));
    expect(live.get).toThrow("boom");
    orders.delete(1);
    expect(heard).toEqual(["10", "11"]);
    expect(errors()).toEqual(["boom", "boom"]);
  });

  test("fails subscribe, which then holds nothing", () => {
    const orders = ordersOf();
    expect(() => liveQuery(orders, boom).subscribe(() => {})).toThrow("boom");
    expect(orders[HISTORY]().announcer.hasListeners).toBe(false);
  });

  test("because it writes is not run for ever", () => {
    const errors = loggedErrors();
    const orders = ordersOf();
    const live = liveQuery(orders, () => orders.size && orders.addOrUpdate({ id: 0 }).size);
    live.subscribe(() => {});
    orders.add({ id: 0 });
    expect(errors()).toEqual([expect.stringMatching(/must not write/)]);
    expect(live.get).toThrow(/must not write/);
  });
});

test("wrong arguments are TypeErrors that say what to pass", () => {
  for (const source of [undefined, new Map(), [ordersOf(), {}], { get() {}, subscribe() {} }]) {
    expect(() => liveQuery(source, () => 1)).toThrow(/follows an IndexedSet, an Index or an array/);
  }
  expect(() => liveQuery(ordersOf(), [])).toThrow(/second argument of liveQuery must be a func/);
  expect(() => setUp().top.subscribe()).toThrow(/listener must be a function/);
});

test("follows a subclass that has its own version and subscribe", () => {
  const orders = Object.assign(ordersOf(10), { version: "v2", subscribe: boom });
  const heard = heardFrom(liveQuery(orders, () => [...orders]));
  orders.delete(0);
  expect(heard).toEqual(["10", ""]);
});

test("agrees with a model under any writes, transactions and subscriptions", () => {
  const write = fc.record({
    kind: fc.constantFrom("replace", "mutate", "delete"),
    side: fc.nat(1),
    id: fc.nat(3),
    total: fc.nat(5),
  });
  const step = fc.record({
    writes: fc.array(write, { maxLength: 3 }),
    isUndone: fc.boolean(),
    togglesListener: fc.nat(4).map((n) => n === 0),
    peeks: fc.boolean(),
  });
  const areSame = (a, b) => a.length === b.length && a.every((row, i) => row === b[i]);

  fc.assert(
    fc.property(fc.array(step, { maxLength: 12, size: "max" }), (steps) => {
      const sets = [ordersOf(1, 2, 3), ordersOf(1, 2, 3)];
      const read = () => sets.flatMap(topTwo);
      const version = () => sets[0].version + sets[1].version;
      const live = liveQuery(sets, read);
      let stop, peeked;
      for (const set of sets) set.subscribe(() => peeked?.push(areSame(live.get(), read())));
      const heard = [];

      for (const { writes, isUndone, togglesListener, peeks } of steps) {
        if (togglesListener) stop = stop ? stop() : live.subscribe((rows) => heard.push(rows));
        const [before, versionBefore, updated] = [live.get(), version(), new Set()];
        heard.length = 0;
        peeked = peeks ? [] : undefined;
        const writeAll = () => {
          for (const { kind, side, id, total } of writes) {
            const [set, member] = [sets[side], sets[side].get(id)];
            if (kind === "delete") set.delete(id);
            else if (kind === "replace" || !member || isUndone) set.addOrUpdate({ id, total });
            else updated.add(set.addOrUpdate(Object.assign(member, { total })).get(id));
            peeked?.push(areSame(live.get(), read()));
          }
        };
        if (isUndone) undone(sets[0], () => sets[1].transaction(() => (writeAll(), boom())));
        else sets[0].transaction(() => sets[1].transaction(writeAll));

        const isChange = stop
          ? !areSame(before, read()) || before.some((row) => updated.has(row))
          : version() !== versionBefore;
        expect(areSame(live.get(), read())).toBe(true);
        expect(live.get() !== before).toBe(isChange);
        expect(heard.map((rows) => rows === live.get())).toEqual(stop && isChange ? [true] : []);
        expect(peeked ?? []).not.toContain(false);
      }
    }),
  );
});
