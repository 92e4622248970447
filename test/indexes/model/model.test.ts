// Long random sequences of writes and queries, against a list that is scanned.

import fc from "fast-check";
import { expect, test } from "vitest";
import { IndexedSet, liveQuery } from "../../../src/index.js";
import { range } from "../../helpers/helpers.js";
import { query, step } from "./commands.js";
import {
  added,
  emptyModel,
  INDEXES,
  keysOf,
  matchesOf,
  NAMES,
  normalized,
  replaced,
  sorted,
  sortedPairs,
  written,
} from "./model.js";

const idsOf = (rows) => rows.map(({ id }) => id);
const areSame = (a, b) => a.length === b.length && a.every((row, at) => row === b[at]);

function optionsOf({ orderBy, descending, offset, limit, filters }) {
  const filter = filters ? (row) => (row.id + (row.unindexed ?? 0)) % 3 > 0 : undefined;
  return { orderBy, descending, offset, limit, filter };
}

function checkQuery(set, model, command) {
  const { conditions, countedBy } = command;
  const { offset, limit, ...options } = optionsOf(command);
  const { filter, orderBy = [] } = options;
  const all = matchesOf(model, conditions);
  const matches = filter ? all.filter(filter) : all;
  expect([set.count(conditions), set.count(conditions, { filter })]).toEqual([
    all.length,
    matches.length,
  ]);

  const counts = new Map();
  for (const key of all.flatMap((row) => keysOf(countedBy, row)))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  const counted = [...set.countBy(countedBy, conditions)];
  expect(new Map(counted.map(([key, count]) => [normalized(countedBy, key), count]))).toEqual(
    counts,
  );

  const whole = idsOf(set.query(conditions, options));
  if (orderBy.length > 0 || Array.isArray(conditions))
    expect(whole).toEqual(idsOf(sorted(model, matches, options)));
  else expect(whole.toSorted()).toEqual(idsOf(matches).sort());
  expect(idsOf(set.query(conditions, { ...options, offset, limit }))).toEqual(
    whole.slice(offset, offset + limit),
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

/** What `replaceAll` gets: each member copied, itself, left out, or with its neighbour's unique key. */
function replacementsFor(members, { fates, rows }) {
  const next = members.map((member) => structuredClone(member));
  const fateAt = (at) => fates[at % fates.length];
  next.forEach((row, at) => {
    const other = next[at + 1];
    if (fateAt(at) === "swap" && other) [row.code, other.code] = [other.code, row.code];
  });
  const kept = next.flatMap((row, at) => {
    if (fateAt(at) === "drop") return [];
    return fateAt(at) === "same" ? members[at] : row;
  });
  return [...structuredClone(rows), ...kept.reverse()];
}

/** No transaction puts the fields of an object back, so its owner has to. */
const repairs = [];

function repairSince(count) {
  for (const repair of repairs.splice(count).reverse()) repair();
}

function change(set, model, { kind, member: position, row, fields }) {
  const member = set.get(model.rows[position % model.rows.length]?.id);
  if (!member) return model;
  const changes = Object.fromEntries(fields.map((name) => [name, row[name]]));
  const onModel = () => written(model, member.id, { ...member, ...changes });
  if (kind === "update") return write(model, onModel, () => set.update(member.id, changes));
  const [old, count] = [{ ...member }, repairs.length];
  repairs.push(() => fields.forEach((name) => (member[name] = old[name])));
  const next = write(model, onModel, () => set.addOrUpdate(Object.assign(member, changes)));
  if (next === model) repairSince(count);
  return next;
}

/** `afterEach` is called after each command, also inside a transaction. */
function run(set, model, command, afterEach) {
  const next = runOne(set, model, command, afterEach);
  afterEach?.();
  return next;
}

function runOne(set, model, command, afterEach) {
  const { kind, row, rows, id } = command;
  if (kind === "update" || kind === "changeInPlace") return change(set, model, command);
  if (kind === "replaceAll") {
    const objects = replacementsFor([...set], command);
    return write(
      model,
      () => replaced(model, structuredClone(objects)),
      () => set.replaceAll(objects),
    );
  }
  if (kind === "add")
    return write(
      model,
      () => added(model, row),
      () => set.add({ ...row }),
    );
  if (kind === "addOrUpdate")
    return write(
      model,
      () => written(model, row.id, row),
      () => set.addOrUpdate({ ...row }),
    );
  if (kind === "addAll") {
    const start = command.clears === 0 ? (set.removeAll(), emptyModel()) : model;
    return write(
      start,
      () => rows.reduce(added, start),
      () => set.addAll(structuredClone(rows)),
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
  const count = repairs.length;
  try {
    return set.transaction(() => {
      const next = command.steps.reduce((current, one) => run(set, current, one, afterEach), model);
      expect([...set]).toEqual(next.rows);
      if (command.fails) throw failure;
      return next;
    });
  } catch (error) {
    if (error !== failure) throw error;
    repairSince(count);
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
        set.subscribe(({ added, updated, removed, previous }) => {
          faults.push(
            ...updated.filter(({ id }, at) => replay.get(id) !== previous[at]),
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

test("live agrees with query, and its listeners hear of each change and of nothing else", () => {
  const view = fc.record({
    query,
    listensFrom: fc.nat(3),
    togglesEvery: fc.constantFrom(7, 99, 99),
  });
  const steps = fc.array(step, { minLength: 1, maxLength: 60, size: "max" });
  fc.assert(
    fc.property(steps, fc.array(view, { minLength: 6 }), fc.boolean(), (commands, specs, peeks) => {
      const set = create();
      const updated = new Set();
      const views = specs.map((spec) => {
        const options = optionsOf(spec.query);
        const live = set.live(spec.query.conditions, options);
        const expected = () => set.query([spec.query.conditions].flat(), options);
        const equals = (a, b) => String(a) === String(b);
        const ids = liveQuery(live, () => idsOf(live.get()), { equals });
        return { ...spec, live, ids, expected, heard: [], heardIds: [], stops: [] };
      });
      const checkAll = () => {
        for (const { live, ids, expected } of views) {
          expect(areSame(live.get(), expected())).toBe(true);
          expect(live.get()).toBe(live.get());
          expect(ids.get()).toEqual(idsOf(expected()));
        }
      };
      set.subscribe((changes) => changes.updated.forEach((member) => updated.add(member)));

      commands.reduce((model, command, turn) => {
        for (const { live, ids, heard, heardIds, stops, listensFrom, togglesEvery } of views) {
          if ((turn - listensFrom) % togglesEvery !== 0) continue;
          if (stops.length > 0) stops.splice(0).forEach((stop) => stop());
          else
            stops.push(
              live.subscribe((rows) => heard.push(rows)),
              ids.subscribe((all) => heardIds.push(all)),
            );
        }
        const before = views.map(({ expected }) => expected());
        for (const { heard, heardIds } of views) heard.length = heardIds.length = 0;
        updated.clear();
        const act = () => run(set, model, command, peeks ? checkAll : undefined);
        // To clear the set and then add to it would be two changes.
        const next = command.kind === "addAll" ? set.transaction(act) : act();

        views.forEach(({ expected, heard, heardIds, stops }, at) => {
          const [old, rows] = [before[at], expected()];
          const isChange = !areSame(old, rows) || rows.some((row) => updated.has(row));
          const hasOtherIds = !areSame(idsOf(old), idsOf(rows));
          expect(heard.map((one) => areSame(one, rows))).toEqual(
            stops.length > 0 && isChange ? [true] : [],
          );
          expect(heardIds).toEqual(stops.length > 0 && hasOtherIds ? [idsOf(rows)] : []);
        });
        if (turn % 3 === 0) checkAll();
        return next;
      }, emptyModel());
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});

test("a set that is large enough for a tree of three levels agrees with a scan", () => {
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
      const set = create().addAll(structuredClone(rows));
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
      const set = create().addAll(structuredClone(rows));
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
        expect(iterator.next().value).toEqual(next);
        if (!next) break;
        seen.add(next.id);
      }
    }),
  );
});
