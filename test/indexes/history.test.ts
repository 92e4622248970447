import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Index, IndexedSet } from "../../src/index.js";
import { boom, range, thrown } from "../helpers/helpers.js";

const usersOf = (...emails) =>
  new IndexedSet({ primaryKey: "id" })
    .index("email", { unique: true })
    .addAll(emails.map((email, id) => ({ id, email })));

function heardBy(collection) {
  const listener = vi.fn();
  collection.subscribe(listener);
  return () => listener.mock.calls.map(([changes]) => changes);
}
const change = (parts) => ({ added: [], updated: [], removed: [], ...parts });

describe("a transaction", () => {
  test("that is undone leaves an iteration where it was", () => {
    const set = new IndexedSet({ primaryKey: "id" }).addAll([1, 2, 3, 4].map((id) => ({ id })));
    const seen = [];
    for (const { id } of set) {
      seen.push(id);
      if (id !== 3) continue;
      set.delete(3);
      expect(() => set.transaction(() => set.delete(4) && boom())).toThrow();
    }
    expect(seen).toEqual([1, 2, 3, 4]);
  });

  test("swaps two unique keys, as one change, and returns its result", () => {
    const users = usersOf("a", "b");
    const heard = heardBy(users);
    const swapped = [
      { id: 0, email: "b" },
      { id: 1, email: "a" },
    ];
    expect(
      users.transaction(() => (users.delete(0), users.delete(1), users.addAll(swapped).size)),
    ).toBe(2);
    expect(heard()).toEqual([change({ updated: swapped })]);
  });

  test("puts back the filed keys of an object that was changed, even its primary key", () => {
    const users = usersOf("a", "b");
    const first = users.get(0);
    thrown(() =>
      users.transaction(
        () => (users.addOrUpdate(Object.assign(first, { id: 5, email: "c" })), boom()),
      ),
    );
    expect([users.get(0), users.find("email", "a"), users.has(5), [...users][0]]).toEqual([
      first,
      first,
      false,
      first,
    ]);
    expect(users.remove(first).size).toBe(1);
  });

  test("keeps the order of a set without primary keys", () => {
    const set = new IndexedSet().addAll(["a", "b", "c"]);
    thrown(() => set.transaction(() => (set.remove("a").add("d"), set.removeAll(), boom())));
    expect([...set.add("e")]).toEqual(["a", "b", "c", "e"]);
  });

  test("that fails inside a loop over the set lets that visit each member once", () => {
    const users = usersOf(...range(5));
    const visited = [];
    for (const { id } of users) {
      if (visited.push(id) > 9) break;
      thrown(() => users.transaction(() => (users.delete(id), users.delete(id + 1), boom())));
      if (id === 1) users.add({ id: 9 }).delete(3);
    }
    expect(visited).toEqual([0, 1, 2, 4, 9]);
  });

  test("that has failed leaves an order which a loop can drain and refill", () => {
    const users = usersOf(...range(4));
    thrown(() => users.transaction(() => (users.delete(0), boom())));
    const visited = [];
    for (const { id } of users) {
      visited.push(id);
      users.delete(id);
      if (id < 20) users.add({ id: id + 4 });
    }
    expect([visited, users.size]).toEqual([range(24), 0]);
  });

  test("refuses to wait, and refuses a new index", () => {
    const users = usersOf();
    const add = () => users.add({ id: 1 });
    for (const fn of [
      async () => add(),
      function* () {
        yield add();
      },
      () => (add(), Promise.reject(new Error("late"))),
      () => add().index("id"),
      5,
    ]) {
      expect(() => users.transaction(fn)).toThrow(TypeError);
    }
    expect([users.size, users.version]).toEqual([0, 0]);
  });
});

describe("listeners", () => {
  test("hear of each write to an Index, detached, until they unsubscribe", () => {
    const index = new Index({ name: "n" });
    const { subscribe } = index;
    const listener = vi.fn();
    const unsubscribe = subscribe(listener);
    const row = { n: 1 };
    index.add(row).addOrUpdate(row).removeAll().removeAll();
    unsubscribe();
    expect(index.add(row).version).toBe(4);
    expect(listener.mock.calls.flat()).toEqual(
      ["added", "updated", "removed"].map((part) => change({ [part]: [row] })),
    );
    expect(index.subscribe).toBe(subscribe);
  });

  test("hear nothing of what comes to nothing", () => {
    const users = usersOf("a");
    const heard = heardBy(users);
    users.transaction(() => users.add({ id: 1 }).delete(1));
    users.addAll([]).delete(7);
    thrown(() => users.addAll([{ id: 2 }, { id: 3, email: "a" }]));
    expect([heard(), users.version]).toEqual([[], 1]);
  });

  test("hear of a changed primary key as a removal and an addition", () => {
    const users = usersOf("a");
    const heard = heardBy(users);
    const user = Object.assign(users.get(0), { id: 1 });
    users.addOrUpdate(user);
    expect(heard()).toEqual([change({ added: [user], removed: [user] })]);
  });

  test("hear of another's writes after this round, whatever that one throws", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const users = usersOf();
    users.subscribe(({ added }) => (added.pop().id === 0 && users.add({ id: 1 }), boom()));
    const heard = heardBy(users);
    users.add({ id: 0 });
    expect(heard()).toEqual([0, 1].map((id) => change({ added: [{ id }] })));
    expect(logged).toHaveBeenCalledTimes(2);
  });
});

test("a loaded set still knows a member whose primary key has changed", () => {
  for (const act of [
    (users, user) => expect(() => users.add(user)).toThrow(/already/),
    (users, user) => expect([...users.remove(user)]).toEqual([{ id: 1, email: "b" }]),
  ]) {
    const users = usersOf("a", "b");
    act(users, Object.assign(users.get(0), { id: 1 }));
  }
});
