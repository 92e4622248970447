// Long random sequences of writes and queries, against a list that is scanned.

import fc from "fast-check";
import { expect, test } from "vitest";
import { foldCase, IndexedSet } from "../../src/index.js";
import { range } from "../helpers/helpers.js";

const byLength = (a, b) => a.length - b.length;
const natural = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const INDEXES = {
  code: { unique: true, sorted: true },
  team: {},
  score: { sorted: true },
  name: { sorted: true, normalize: foldCase },
  word: { sorted: byLength },
  tags: { multi: true, sorted: true },
  roles: { multi: true },
  place: { sorted: true, normalize: foldCase },
  day: { sorted: true },
};
const NAMES = Object.keys(INDEXES);
const ORDERED = ["code", "score", "name", "word", "place", "day"];

/** The model's form of a key: a number or text that is equal and sorts as the key does. */
function normalized(name, key) {
  if (name === "name") return key.toLowerCase();
  if (name === "day") return key.getTime();
  if (name !== "place") return key;
  const [country, size] = key;
  return `${country.toLowerCase()} ${size === undefined ? "" : 2000 + Number(size)}`;
}

function keysOf(name, row) {
  if (row[name] === undefined) return [];
  const keys = INDEXES[name].multi ? [...row[name]] : [row[name]];
  return [...new Set(keys.map((key) => normalized(name, key)))];
}

const compare = (name) => (name === "word" ? byLength : natural);

/** The members in order, and for each index its `[key, id]` pairs in the order filed. */
const emptyModel = () => ({ rows: [], filed: Object.fromEntries(NAMES.map((name) => [name, []])) });

/** The model once the member with this id is `row`, or none. It throws where the set must. */
function written({ rows, filed }, id, row) {
  if (row?.code !== undefined && rows.some((other) => other.id !== id && other.code === row.code))
    throw new Error("taken");
  const isMember = rows.some((other) => other.id === id);
  const refiled = (name) => {
    const keys = row ? keysOf(name, row) : [];
    const kept = filed[name].filter(([key, owner]) => owner !== id || keys.includes(key));
    const fresh = keys.filter(
      (key) => !kept.some(([other, owner]) => owner === id && other === key),
    );
    return [name, [...kept, ...fresh.map((key) => [key, id])]];
  };
  return {
    rows: isMember
      ? rows.flatMap((other) => (other.id === id ? (row ?? []) : other))
      : [...rows, ...(row ? [row] : [])],
    filed: Object.fromEntries(NAMES.map(refiled)),
  };
}

function added(model, row) {
  if (model.rows.some(({ id }) => id === row.id)) throw new Error("a member");
  return written(model, row.id, row);
}

const sortedPairs = (model, name) => model.filed[name].toSorted(([a], [b]) => compare(name)(a, b));

function meets(name, { exists = true, ...operators }, row) {
  const keys = keysOf(name, row);
  if (!exists) return keys.length === 0 && Object.keys(operators).length === 0;
  const passes = (key, [operator, operand]) => {
    if (operator === "in") return operand.some((one) => normalized(name, one) === key);
    const bound = normalized(name, operand);
    if (operator === "eq") return key === bound;
    if (operator === "prefix") return key.startsWith(bound);
    const order = compare(name)(key, bound);
    return { gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 }[operator];
  };
  return keys.some((key) => Object.entries(operators).every((entry) => passes(key, entry)));
}

function checkQuery(set, model, { conditions, orderBy, descending, offset, limit, filters }) {
  const all = model.rows.filter((row) =>
    Object.entries(conditions).every(([name, condition]) => meets(name, condition, row)),
  );
  expect(set.count(conditions)).toBe(all.length);
  const filter = filters ? (row) => row.id % 3 > 0 : undefined;
  const matches = filter ? all.filter(filter) : all;
  let expected = set.query(conditions, { orderBy, descending, filter });
  if (orderBy) {
    const keyed = sortedPairs(model, orderBy).flatMap(([, id]) =>
      matches.filter((row) => row.id === id),
    );
    const whole = [
      ...(descending ? keyed.reverse() : keyed),
      ...matches.filter((row) => row[orderBy] === undefined),
    ];
    expect(expected).toEqual(whole);
    expected = whole;
  } else {
    const ids = (rows) => rows.map(({ id }) => id).sort();
    expect(ids(expected)).toEqual(ids(matches));
  }
  expect(set.query(conditions, { orderBy, descending, filter, offset, limit })).toEqual(
    expected.slice(offset, offset + limit),
  );
}

function checkKeys(set, model, name) {
  const pairs = INDEXES[name].sorted ? sortedPairs(model, name) : model.filed[name];
  const counts = new Map();
  for (const [key] of pairs) counts.set(key, (counts.get(key) ?? 0) + 1);
  const actual = [...set.countBy(name)].map(([key, count]) => [normalized(name, key), count]);
  expect(INDEXES[name].sorted ? actual : new Map(actual)).toEqual(
    INDEXES[name].sorted ? [...counts] : counts,
  );
  for (const key of set.countBy(name).keys()) {
    expect(set.findAll(name, key).map(({ id }) => id)).toEqual(
      pairs.filter(([own]) => own === normalized(name, key)).map(([, id]) => id),
    );
  }
}

const text = fc.constantFrom("a", "A", "ab", "aB", "b", "ba", "abc", "");
const country = fc.constantFrom("fr", "FR", "de");
const size = fc.constantFrom(-5, 9, 9n, 50, 100, 100n);
const KEYS = {
  code: fc.nat(40),
  team: fc.nat(2),
  score: fc.nat(6),
  name: text,
  word: text,
  tags: fc.nat(5),
  roles: fc.nat(3),
  place: fc.tuple(country, size),
  day: fc.constantFrom(-8.64e15, -1, 0, 255, 256, 2 ** 32, 8.64e15).map((time) => new Date(time)),
};
const id = fc.nat(24);
const row = fc.record(
  {
    id,
    ...KEYS,
    tags: fc.array(KEYS.tags, { maxLength: 3 }),
    roles: fc.array(KEYS.roles, { maxLength: 3 }).map((roles) => new Set(roles)),
  },
  { requiredKeys: ["id"] },
);

function conditionFor(name) {
  const key = name === "place" ? fc.tuple(country, fc.oneof(size, size.map(String))) : KEYS[name];
  const ranges = INDEXES[name].sorted ? { gt: key, gte: key, lt: key, lte: key } : {};
  const operators = {
    eq: key,
    in: fc.array(key, { maxLength: 4 }),
    exists: fc.boolean(),
    ...ranges,
    ...(name === "name" && { prefix: key }),
    ...(name === "place" && { prefix: fc.oneof(key, fc.tuple(country)) }),
  };
  return someOf(operators, 1);
}

/** An object with up to two of these properties. */
function someOf(properties, minLength) {
  return fc
    .shuffledSubarray(Object.entries(properties), { minLength, maxLength: 2 })
    .chain((entries) => fc.record(Object.fromEntries(entries)));
}

const query = fc.record({
  kind: fc.constant("query"),
  conditions: someOf(Object.fromEntries(NAMES.map((name) => [name, conditionFor(name)])), 0),
  orderBy: fc.constantFrom(undefined, ...ORDERED),
  descending: fc.boolean(),
  offset: fc.nat(6),
  limit: fc.constantFrom(0, 1, 3, 10, Infinity),
  filters: fc.boolean(),
});

const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    { weight: 8, arbitrary: fc.record({ kind: fc.constantFrom("add", "addOrUpdate"), row }) },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant("delete"), id }) },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constant("addAll"),
        rows: fc.array(row, { maxLength: 4 }),
        clears: fc.nat(4),
      }),
    },
    { weight: 6, arbitrary: query },
    {
      weight: 1,
      arbitrary: fc.record({ kind: fc.constant("keys"), name: fc.constantFrom(...NAMES) }),
    },
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constant("transaction"),
        steps: fc.array(tie("step"), { maxLength: 6 }),
        fails: fc.boolean(),
      }),
    },
  ),
}));

/** Makes one write to both, which must refuse alike. */
function write(model, onModel, onSet) {
  let next;
  try {
    next = onModel();
  } catch {
    expect(onSet).toThrow(/already in the/);
    return model;
  }
  onSet();
  return next;
}

function run(set, model, command) {
  const { kind, row, rows, id } = command;
  if (kind === "add")
    return write(
      model,
      () => added(model, row),
      () => set.add(row),
    );
  if (kind === "addOrUpdate")
    return write(
      model,
      () => written(model, row.id, row),
      () => set.addOrUpdate(row),
    );
  if (kind === "addAll") {
    const start = command.clears === 0 ? (set.removeAll(), emptyModel()) : model;
    return write(
      start,
      () => rows.reduce(added, start),
      () => set.addAll(rows),
    );
  }
  if (kind === "delete") {
    expect(set.delete(id)).toBe(model.rows.some((member) => member.id === id));
    return written(model, id, undefined);
  }
  if (kind === "query") checkQuery(set, model, command);
  if (kind === "keys") checkKeys(set, model, command.name);
  if (kind !== "transaction") return model;
  const failure = new Error("on purpose");
  try {
    return set.transaction(() => {
      const next = command.steps.reduce((current, one) => run(set, current, one), model);
      expect([...set]).toEqual(next.rows);
      if (command.fails) throw failure;
      return next;
    });
  } catch (error) {
    if (error !== failure) throw error;
    return model;
  }
}

const create = () =>
  NAMES.reduce((set, name) => set.index(name, INDEXES[name]), new IndexedSet({ primaryKey: "id" }));

test("a set agrees with a scan, and its changes replay on a Map", () => {
  const steps = fc.array(step, { minLength: 1, maxLength: 80, size: "max" });
  fc.assert(
    fc.property(steps, fc.boolean(), (commands, listens) => {
      const set = create();
      const replay = new Map();
      const faults = []; // What a listener throws would only be logged.
      if (listens) {
        set.subscribe(({ added, updated, removed }) => {
          faults.push(
            ...added.filter(({ id }) => replay.has(id)),
            ...[...updated, ...removed].filter(({ id }) => !replay.has(id)),
          );
          for (const { id } of removed) replay.delete(id);
          for (const member of [...added, ...updated]) replay.set(member.id, member);
        });
      }
      let model = emptyModel();
      for (const command of commands) {
        const { version } = set;
        const next = run(set, model, command);
        expect([...set]).toEqual(next.rows);
        if (next === model) expect(set.version).toBe(version);
        else if (String(next.rows.map(({ id }) => id)) !== String(model.rows.map(({ id }) => id)))
          expect(set.version).toBeGreaterThan(version);
        model = next;
      }
      for (const name of NAMES) checkKeys(set, model, name);
      expect(faults).toEqual([]);
      if (listens) expect(replay).toEqual(new Map(model.rows.map((member) => [member.id, member])));
    }),
  );
});

test("so does one that is large enough for a tree of three levels", () => {
  const rows = range(4000).map((i) => ({
    id: 100 + i,
    score: (i * 7919) % 7,
    team: i % 3,
    name: `${"aAb"[i % 3]}${(i * 31) % 500}`,
  }));
  const pairs = (name) =>
    rows.flatMap((member) => keysOf(name, member).map((key) => [key, member.id]));
  const start = { rows, filed: Object.fromEntries(NAMES.map((name) => [name, pairs(name)])) };
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 10 }), (commands) => {
      const set = create().addAll(rows);
      commands.reduce((model, command) => run(set, model, command), start);
    }),
    { numRuns: 4 },
  );
});

test("an iteration gives the next member that it has not seen, whatever is written or undone", () => {
  const small = fc.nat(7);
  const write = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({ kind: fc.constant("addOrUpdate"), row: fc.record({ id: small }) }),
    },
    { weight: 5, arbitrary: fc.record({ kind: fc.constant("delete"), id: small }) },
    { weight: 1, arbitrary: fc.constant({ kind: "addAll", rows: [], clears: 0 }) },
  );
  const transaction = fc.record({
    kind: fc.constant("transaction"),
    steps: fc.array(write, { maxLength: 8 }),
    fails: fc.boolean(),
  });
  const between = fc.array(fc.oneof(write, transaction), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(between, { maxLength: 12 }), (rounds) => {
      const rows = range(6).map((id) => ({ id }));
      const set = create().addAll(rows);
      let model = rows.reduce(added, emptyModel());
      const iterator = set[Symbol.iterator]();
      // A member that leaves for good and is added again is a new one.
      const seen = new Set();
      const forget = ({ kind, id, steps, fails }) => {
        if (kind === "delete") seen.delete(id);
        if (kind === "addAll") seen.clear();
        if (kind === "transaction" && !fails) steps.forEach(forget);
      };
      for (const commands of rounds) {
        model = commands.reduce((current, command) => run(set, current, command), model);
        commands.forEach(forget);
        const next = model.rows.find(({ id }) => !seen.has(id));
        expect(iterator.next().value).toBe(next);
        if (!next) break;
        seen.add(next.id);
      }
    }),
  );
});
